"""One piece of the caller's data as a file, with the labels that its items have in Python."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from mmvc._columns import Columns, as_frame, bits, columns_of, is_fingerprint, save, texts, typed
from mmvc._errors import InputError


@dataclass
class Source:
    path: str
    size: int
    labels: Any = None
    """A pandas index or a list. None if the items go by their positions."""
    names: list[str] = field(default_factory=list)
    """What Java calls each row. Empty for an array, whose rows it numbers."""
    columns: Columns = field(default_factory=dict)
    frame: Any = None
    is_graph: bool = False
    implied: dict[str, Any] = field(default_factory=dict)
    """Options that follow from the data's type."""

    def name(self, position: int) -> str:
        return self.names[position] if self.names else str(position)


def names_of(labels: Any, size: int) -> list[str]:
    """The labels as text, for messages and files; positions if that would not tell them apart."""
    names = [] if labels is None else [str(label) for label in labels]
    usable = all(name and name.isprintable() and name == name.strip() for name in names)
    return names if usable and len(set(names)) == size else [str(at) for at in range(size)]


def source_of(
    path: Path, data: Any, key: str, options: Mapping[str, Any], used: Mapping[int, int]
) -> Source:
    """The key is the name of the column that names the rows. The bits are those in use."""
    if hasattr(data, "is_directed") and hasattr(data, "edges"):
        return _of_graph(path, data)
    if hasattr(data, "tocoo"):
        return _of_sparse(path, data)
    if (frame := as_frame(data)) is not None:
        return _of_table(path, columns_of(frame), getattr(data, "index", None), key, frame)
    source = _of_rows(path, data, options, used)
    if hasattr(data, "iloc") and np.load(source.path, mmap_mode="r").ndim == 2:
        implied = source.implied
        source = _of_table(path, {"vector": np.load(source.path)}, data.index, key, None)
        source.implied = implied
    elif hasattr(data, "iloc") and data.index.nlevels > 1:
        raise InputError("this series has the pairs in its index; give data.reset_index()")
    return source


def _of_table(path: Path, columns: Columns, index: Any, key: str, frame: Any) -> Source:
    if not columns:
        raise InputError("the frame has no columns")
    size = len(next(iter(columns.values())))
    if key in columns:
        names = [cell.decode() if isinstance(cell, bytes) else str(cell) for cell in columns[key]]
        return Source(save(path, columns), size, index, names, columns, frame)
    names = names_of(index, size)
    return Source(save(path, {key: texts(names), **columns}), size, index, names, columns, frame)


def _of_rows(path: Path, rows: Any, options: Mapping[str, Any], used: Mapping[int, int]) -> Source:
    implied = {}
    if isinstance(rows, np.ma.MaskedArray):
        rows, implied = np.where(rows.mask, np.nan, rows.data), {"missing": "nan"}
    if not hasattr(rows, "__array__") or np.asarray(rows).dtype == object:
        rows = list(rows) if not hasattr(rows, "__array__") else list(np.asarray(rows))
        if any(map(is_fingerprint, rows)):
            rows, implied = bits(rows, used), {"metric": "tanimoto"}
    try:
        values = np.asarray(rows)
        if values.dtype.kind in "Mm":
            raise TypeError("these are times")
        if values.dtype.kind == "c":
            raise TypeError("these are complex")
        if values.dtype.kind not in "biufV" or values.dtype.char == "g":
            values = values.astype(np.float64)
    except (TypeError, ValueError) as error:
        raise InputError(f"the data must be numbers, in rows of one length: {error}") from None
    if "columns" in options and values.ndim == 2:
        values = values[:, list(options["columns"])]
        implied["columns"] = ""
    with path.open("wb") as file:
        np.save(file, values)
    is_condensed = values.ndim < 2 and not values.dtype.names
    size = round((1 + (1 + 8 * values.size) ** 0.5) / 2) if is_condensed else len(values)
    return Source(str(path), size, implied=implied)


def _of_sparse(path: Path, matrix: Any) -> Source:
    if matrix.format == "bsr":
        raise InputError("a block matrix stores zeros that are no values; convert it to CSR first")
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    with path.open("wb") as file:
        parts = {"row": entries.row, "col": entries.col, "data": entries.data}
        np.savez(file, format=b"coo", shape=entries.shape, **parts)
    return Source(str(path), entries.shape[0])


def _of_graph(path: Path, graph: Any) -> Source:
    nodes = list(graph.nodes)
    names = names_of(nodes, len(nodes))
    name_of = dict(zip(nodes, names, strict=True))
    edges = list(graph.edges(data=True))
    ends = {"source": 0, "target": 1}
    table = {end: texts([name_of[edge[side]] for edge in edges]) for end, side in ends.items()}
    values = _attributes([each for *_, each in edges]) if edges else {"weight": np.zeros(0)}
    table.update({name: column for name, column in values.items() if name not in ends})
    columns = _attributes([each for _, each in graph.nodes(data=True)])
    source = Source(save(path, table), len(nodes), nodes, names, columns, is_graph=True)
    source.implied["columns"] = list(ends)
    if "weight" in values:
        source.implied["value"] = "weight"
    return source


def _attributes(records: list[Mapping[Any, Any]]) -> Columns:
    names = dict.fromkeys(name for record in records for name in record)
    return {str(name): typed([record.get(name) for record in records]) for name in names}
