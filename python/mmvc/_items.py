"""The caller's data as arrays, with its labels and columns."""

import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mmvc._errors import InputError
from mmvc._options import THRESHOLDS

Array = NDArray[Any]

_AXES = (
    ("lat|latitude|decimal_?latitude", "lon|lng|long|longitude|decimal_?longitude"),
    ("x|easting", "y|northing", "z"),
    ("x|easting", "y|northing"),
)
_IDENTIFIER = re.compile(r"(?i)(.*[_. -])?(id|index|name|label|class|target)|Unnamed: 0")


@dataclass
class Items:
    """What a .npz file is written from. Without labels, the items go by their positions."""

    arrays: dict[str, Array]
    size: int
    labels: Any = None
    columns: Any = field(default_factory=dict)
    """Each name's values, one for each item: a mapping or a frame."""
    options: dict[str, Any] = field(default_factory=dict)
    """What the data implies."""
    are_points: bool = False
    weights: Hashable = None
    """The column that holds weights unless the caller names another."""


def items_of(data: Any, options: Mapping[str, Any], other_uses: Sequence[Hashable]) -> Items:
    if hasattr(data, "is_directed") and hasattr(data, "edges"):
        return _of_graph(data, options)
    if hasattr(data, "tocoo"):
        matrix = data.tocoo()
        arrays = _sparse("coo", matrix.shape, matrix.row, matrix.col, matrix.data)
        return Items(arrays, matrix.shape[0], are_points="metric" in options)
    if hasattr(data, "iloc") and hasattr(data, "columns"):
        return _of_frame(data, options, other_uses)
    items = _of_rows(data, options)
    items.labels = data.index if hasattr(data, "iloc") else None
    if "columns" in options:
        items.arrays["values"] = items.arrays["values"][:, list(options["columns"])]
    return items


def _of_rows(rows: Any, options: Mapping[str, Any]) -> Items:
    implied = {}
    if not hasattr(rows, "__array__") or getattr(rows, "dtype", None) == np.dtype(object):
        rows = list(rows)
        if any(hasattr(row, "ToBitString") for row in rows):
            rows = [_bits(row, position) for position, row in enumerate(rows)]
            implied = {"metric": options.get("metric", "tanimoto")}
    try:
        values = np.asarray(rows)
        values = values if values.dtype.kind in "biuf" else values.astype(np.float64)
    except (TypeError, ValueError) as error:
        raise InputError(f"the data must be numbers, in rows of one length: {error}") from None
    values = values.astype(np.float64) if values.dtype.itemsize > 8 else values
    are_points = bool(implied) or "metric" in options or "range" in options
    condensed = round((1 + (1 + 8 * values.size) ** 0.5) / 2)
    size = len(values) if values.ndim > 1 else condensed
    return Items({"values": values}, size, options=implied, are_points=are_points)


def _bits(fingerprint: Any, position: int) -> Array:
    if not hasattr(fingerprint, "ToBitString"):
        raise InputError(f"item {position} is {fingerprint!r}, and not a fingerprint")
    return np.asarray(np.frombuffer(fingerprint.ToBitString().encode(), np.uint8) == ord("1"))


def _sparse(
    kind: str, shape: Iterable[int], rows: Any, columns: Any, data: Any
) -> dict[str, Array]:
    parts = {"format": kind.encode(), "shape": shape, "row": rows, "col": columns, "data": data}
    return {name: np.asarray(part) for name, part in parts.items()}


def _pairs(size: int, first: Any, second: Any, values: Mapping[Any, Any]) -> dict[str, Array]:
    data = np.empty((len(first), len(values)))
    for position, column in enumerate(values.values()):
        data[:, position] = column
    arrays = _sparse("pairs", (size, size), first, second, data)
    return {**arrays, "columns": np.array([str(name).encode() for name in values], dtype="S")}


def _tested(options: Mapping[str, Any], present: Any, usual: Sequence[Hashable]) -> list[Hashable]:
    """The columns that the thresholds name, or the usual ones for a threshold that names none."""
    names: list[Hashable] = []
    for limit in (options[keyword] for keyword in THRESHOLDS if keyword in options):
        if isinstance(limit, str) and "=" in limit:
            limit = {limit.rpartition("=")[0]: None}
        for name in limit if isinstance(limit, Mapping) else usual:
            names += [name] if name in present else str(name).split(",")
    _require(names, present, "the pairs have")
    return names


def _require(names: Iterable[Hashable], present: Any, subject: str) -> None:
    for name in names:
        if name not in present:
            raise InputError(f"{subject} no column {name!r}; there are {list(present)[:24]}")


def _of_graph(graph: Any, options: Mapping[str, Any]) -> Items:
    position = {node: at for at, node in enumerate(graph.nodes)}
    edges = list(graph.edges(data=True))
    known = list(dict.fromkeys(name for *_, attributes in edges for name in attributes))
    tested = _tested(options, known, ["weight"] if "weight" in known else known) if edges else []
    values = {name: [each.get(name, np.nan) for *_, each in edges] for name in tested}
    first, second = ([position[edge[side]] for edge in edges] for side in (0, 1))
    nodes = [attributes for _, attributes in graph.nodes(data=True)]
    names = {name for attributes in nodes for name in attributes}
    columns = {name: [each.get(name) for each in nodes] for name in names}
    arrays = _pairs(len(position), first, second, values)
    weights = "weight" if "weight" in names else None
    return Items(arrays, len(position), list(position), columns, weights=weights)


def _of_frame(frame: Any, options: Mapping[str, Any], other_uses: Sequence[Hashable]) -> Items:
    named = options.get("columns", [])
    named = [named] if isinstance(named, str) else list(named)
    _require(named, frame.columns, "the frame has")
    axes = _axes(frame, named)
    is_limit = not isinstance(options.get("at_most", options.get("below", {})), Mapping)
    if "metric" in options:
        items = _of_vectors(frame, named, other_uses, options)
    elif "range" in options or (axes and is_limit):
        items = _of_sites(frame, named, axes)
    elif not named and frame.index.equals(frame.columns):
        items = _of_rows(frame.to_numpy(), options)
    else:
        return _of_pairs(frame, named or list(frame.columns[:2]), options)
    items.labels, items.columns = frame.index, frame
    return items


def _numeric(frame: Any) -> list[Hashable]:
    return [name for name, dtype in frame.dtypes.items() if dtype.kind in "biuf"]


def _numbers(part: Any) -> Array:
    kinds = set(part.dtypes)
    plain = len(kinds) == 1 and all(isinstance(k, np.dtype) and k.kind in "biuf" for k in kinds)
    try:
        return np.asarray(part.to_numpy() if plain else part.astype("Float64").astype(float))
    except (TypeError, ValueError) as error:
        raise InputError(
            f"the columns {list(part.columns)[:24]} must be numbers: {error}"
        ) from None


def _of_vectors(
    frame: Any, named: list[Hashable], other_uses: Sequence[Hashable], options: Mapping[str, Any]
) -> Items:
    cells = frame[named].head(1) if named else frame.head(1)
    nested = [name for name, first in cells.items() if len(first) and _is_vector(first.iloc[0])]
    if len(nested) > 1:
        raise InputError(f"several columns hold vectors; choose among {nested} with columns")
    if nested:
        return _of_rows(frame[nested[0]], options)
    features = named or [
        name
        for name in _numeric(frame)
        if name not in other_uses and not _IDENTIFIER.fullmatch(str(name))
    ]
    items = _of_rows(_numbers(frame[features]), options)
    items.options["features"] = features
    return items


def _is_vector(cell: object) -> bool:
    return isinstance(cell, list | tuple | np.ndarray) or hasattr(cell, "ToBitString")


def _axes(frame: Any, named: list[Hashable]) -> list[Hashable]:
    """The columns of the coordinates in their usual order, if their names tell."""
    for patterns in _AXES:
        matches = [
            [name for name in named or frame.columns if re.fullmatch(pattern, str(name), re.I)]
            for pattern in patterns
        ]
        if all(len(each) == 1 for each in matches) and len(named) in (0, len(patterns)):
            return [each[0] for each in matches]
    return []


def _of_sites(frame: Any, named: list[Hashable], axes: list[Hashable]) -> Items:
    if not axes:
        raise InputError(
            "sites need one column each for x and y, or for latitude and longitude, under those "
            f"names; there are {named or list(frame.columns)[:24]}"
        )
    costs = [name for name in frame.columns if str(name).lower() in ("weight", "cost")]
    items = Items({"values": _numbers(frame[axes])}, len(frame), are_points=True)
    items.weights = costs[0] if costs else None
    items.options["sites"] = True
    if re.fullmatch(_AXES[0][0], str(axes[0]), re.I):
        items.options["columns"] = ["latitude", "longitude"]
    return items


def _of_pairs(frame: Any, ends: list[Hashable], options: Mapping[str, Any]) -> Items:
    import pandas as pd

    if len(ends) != 2 or any(frame[end].dtype.kind == "f" for end in ends):
        raise InputError(
            "name the two ends of the pairs with columns; or give metric for vectors, or range "
            "for sites"
        )
    if frame[ends].isna().to_numpy().any():
        raise InputError(f"a pair lacks an item, in row {frame[ends].isna().any(axis=1).idxmax()}")
    given = options.get("vertices", [])
    described = hasattr(given, "iloc") and hasattr(given, "columns")
    listed = given.index if described else pd.Index(list(given))
    both = pd.Index(frame[ends[0]]).append(pd.Index(frame[ends[1]]))
    labels = (listed.append(both) if len(listed) else both).unique()
    usual = [name for name in _numeric(frame) if name not in ends]
    values = {
        name: _numbers(frame[[name]])[:, 0] for name in _tested(options, frame.columns, usual)
    }
    first, second = (labels.get_indexer(frame[end]) for end in ends)
    columns = given.reindex(labels) if described else {}
    return Items(_pairs(len(labels), first, second, values), len(labels), labels, columns)
