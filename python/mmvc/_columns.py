"""Typed columns, and the NumPy file of records that carries them. Java decides what they mean."""

import datetime
import hashlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import narwhals.stable.v1 as nw
import numpy as np
from numpy.typing import NDArray

from mmvc._errors import InputError

Array = NDArray[Any]
Columns = dict[str, Array]

# Each cell takes the room of its column's longest, so very long texts in a large table are cut.
_MOST_BYTES_OF_TEXT = 1 << 29
_LEAST_BYTES_KEPT = 256


def as_frame(data: Any) -> Any:
    """The narwhals view of a frame of any library, or None if the data is no frame."""
    try:
        frame = nw.from_native(data, pass_through=True)
    except Exception as error:
        raise InputError(f"the frame cannot be read: {error}") from None
    if isinstance(frame, nw.LazyFrame):
        return frame.collect()
    return frame if isinstance(frame, nw.DataFrame) else None


def columns_of(frame: Any) -> Columns:
    columns = {str(name): _of_series(frame.get_column(name)) for name in frame.columns}
    if len(columns) < len(frame.columns):
        raise InputError("two columns have the same name")
    return columns


def _of_series(series: Any) -> Array:
    dtype = series.dtype
    if dtype == nw.Datetime and dtype.time_zone:
        moments = series.dt.convert_time_zone("UTC").dt.replace_time_zone(None).to_numpy()
        texts = np.char.add(np.datetime_as_string(moments), "Z")
        return np.where(np.isnat(moments), "", texts)
    if dtype.is_float():
        return np.asarray(series.to_numpy(), dtype="f4" if dtype == nw.Float32 else "f8")
    if dtype == nw.Datetime or (dtype.is_integer() and not series.null_count()):
        return typed(np.asarray(series.to_numpy()))
    if dtype in (nw.List, nw.Array) and not series.null_count():
        return typed(series.to_numpy())
    return typed(series.to_list())


def typed(values: Any) -> Array:
    """A value for each item, as an array that a record can hold."""
    if (series := nw.from_native(values, series_only=True, pass_through=True)) is not values:
        return _of_series(series)
    if isinstance(values, np.ndarray) and values.dtype.kind in "biufMSU":
        return values.astype("f8") if values.dtype.char == "g" else values
    cells = [None if _is_missing(cell) else cell for cell in values]
    given = [cell for cell in cells if cell is not None]
    if given and all(map(is_fingerprint, given)):
        return bits(cells, None)
    if given and all(isinstance(cell, list | tuple | np.ndarray) for cell in given):
        try:
            blank = np.full(len(given[0]), np.nan)
            rows = np.array([blank if cell is None else cell for cell in cells])
            if rows.ndim == 2 and rows.size and rows.dtype.kind in "biuf":
                return rows
        except ValueError:
            pass  # Lists of other lengths go on as text, as they would in CSV.
    return texts([text(cell) for cell in cells])


def _is_missing(cell: Any) -> bool:
    if isinstance(cell, float):
        return cell != cell
    return cell is None or type(cell).__name__ in ("NAType", "NaTType")


def text(cell: Any) -> str:
    if isinstance(cell, datetime.date):
        return cell.isoformat()
    if isinstance(cell, datetime.timedelta):
        return f"PT{cell.total_seconds()}S"
    if isinstance(cell, np.ndarray):
        return str(cell.tolist())
    return "" if cell is None else str(cell)


def texts(cells: Sequence[str]) -> Array:
    most = max(_LEAST_BYTES_KEPT, _MOST_BYTES_OF_TEXT // max(1, len(cells)))
    encoded = [cell.encode(errors="replace") for cell in cells]
    return np.array([cell if len(cell) <= most else _cut(cell, most) for cell in encoded], "S")


def _cut(cell: bytes, most: int) -> bytes:
    digest = hashlib.sha256(cell).hexdigest()[:16]
    return (cell[: most - 20].decode(errors="ignore") + "... " + digest).encode()


def is_fingerprint(cell: object) -> bool:
    return hasattr(cell, "GetOnBits")


def bits(prints: Sequence[Any], used: Mapping[int, int] | None) -> Array:
    """RDKit's fingerprints as rows of bits. Sparse ones get a column for each bit that is used."""
    for position, each in enumerate(prints):
        if not is_fingerprint(each):
            raise InputError(f"item {position} is {each!r}, and not a fingerprint")
    lengths = {each.GetNumBits() for each in prints}
    if len(lengths) > 1:
        raise InputError(f"the fingerprints have different lengths: {sorted(lengths)}")
    if not is_sparse(prints[0]):
        joined = "".join(each.ToBitString() for each in prints).encode()
        return np.asarray(np.frombuffer(joined, np.uint8).reshape(len(prints), -1) == ord("1"))
    used = used or used_bits(prints)
    rows = np.zeros((len(prints), max(1, len(used))), bool)
    for row, each in zip(rows, prints, strict=True):
        row[[used[bit] for bit in each.GetOnBits()]] = True
    return rows


def is_sparse(cell: object) -> bool:
    return type(cell).__name__ == "SparseBitVect"


def used_bits(prints: Sequence[Any]) -> dict[int, int]:
    used = sorted({bit for each in prints for bit in each.GetOnBits()})
    return {bit: column for column, bit in enumerate(used)}


def save(path: Path, columns: Columns) -> str:
    # A field must have a name, and Java strips it.
    fields = [(name or " ", each.dtype, each.shape[1:]) for name, each in columns.items()]
    records = np.zeros(len(next(iter(columns.values()))), fields)
    for (name, *_), column in zip(fields, columns.values(), strict=True):
        records[name] = column
    with path.open("wb") as file:
        np.lib.format.write_array(file, records, version=(3, 0))
    return str(path)
