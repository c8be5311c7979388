"""Puts one call's data into files, and its keywords into options of the command line."""

import errno
import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from mmvc._columns import Columns, as_frame, columns_of, is_sparse, save, texts, typed, used_bits
from mmvc._errors import InputError
from mmvc._keywords import Options
from mmvc._options import THRESHOLDS, flags, is_path
from mmvc._source import Source, source_of

_RANKS = ("priority", "priority_lowest", "prefer", "prefer_lowest")
_COLUMNS = (*_RANKS, "within", "demand")
_LISTS = ("keep", "exclude", "in_cover", "out_of_cover", "in_set", "not_in_set")
_FURTHER = ("serve", "existing")


class Job:
    """The words of a command. Its source is None where Java reads the caller's own files."""

    def __init__(self, folder: Path, data: Any, given: Mapping[str, Any]) -> None:
        for keyword in given.keys() - Options.__annotations__.keys() - {"from", "goal"}:
            raise TypeError(f"mmvc has no keyword {keyword!r}")
        self._folder = folder
        self.options = {keyword: value for keyword, value in given.items() if value is not None}
        self.source: Source | None = None
        self.further: dict[str, Source] = {}
        self._array_columns: Any = None
        self.listed: list[Any] = []
        """The labels that the keyword vertices gives."""
        self._key = str(self.options.get("id") or _free_key(data, *map(given.get, _FURTHER)))
        pieces = [data, *map(given.get, _FURTHER)]
        lists = [piece for piece in pieces if isinstance(piece, list | tuple)]
        self._used = used_bits([each for piece in lists for each in piece if is_sparse(each)])
        paths = [data] if is_path(data) else data
        if isinstance(paths, list | tuple) and paths and all(map(is_path, paths)):
            self.inputs = [_existing(path) for path in paths]
        else:
            self.inputs = [self._write_data(data)]
        self._write_items()
        for keyword in _FURTHER:
            if keyword in self.options:
                self.options[keyword] = self._further(keyword)
        for keyword in _LISTS:
            if keyword in self.options:
                self.options[keyword] = "@" + self.list_of(keyword, self.options[keyword])
        if not is_path(self.options.get("initial", "")):
            self.options["initial"] = self._write_initial(self.options["initial"])

    def _write_initial(self, given: Any) -> str:
        """A solution file, which starts with its size."""
        shows_cover = self.options.get("show", "cover") == "cover"
        if hasattr(type(given), "independent_set"):
            given = given.cover if shows_cover else given.independent_set
        elif hasattr(type(given), "kept"):
            given = given.dropped if shows_cover else given.kept
        path = Path(self.list_of("initial", given))
        names = path.read_bytes()
        path.write_bytes(b"%d\n" % names.count(b"\n") + names)
        return str(path)

    @property
    def words(self) -> list[str]:
        return [*self.inputs, *flags(self.options)]

    def _write_data(self, data: Any) -> str:
        options = self.options
        self.source = source = self._source("data", data)
        implied = dict(source.implied)
        if implied.get("columns") == "":
            del implied["columns"]
            self._array_columns = options.pop("columns")
        if value := implied.pop("value", None):
            for keyword in THRESHOLDS:
                limit = options.get(keyword, {})
                if not isinstance(limit, Mapping) and "=" not in str(limit):
                    options[keyword] = {value: limit}
            for keyword in ("distances", "similarities"):
                if options.get(keyword) is True:
                    options[keyword] = value
        if source.names and not source.is_graph:
            options["id"] = self._key
        if source.is_graph and "weight" in source.columns and not options.get("unweighted"):
            options.setdefault("weights", options.get("weight_attribute", "weight"))
        self.options = {**implied, **options}
        return source.path

    def _source(self, name: str, data: Any) -> Source:
        columns = self._array_columns or self.options.get("columns")
        reading = {} if columns is None else {"columns": columns}
        return source_of(self._folder / name, data, self._key, reading, self._used)

    def _further(self, keyword: str) -> str:
        """More data of the input's kind, or for pairs a list of names."""
        given = self.options[keyword]
        if is_path(given):
            return _existing(given)
        rows = given if as_frame(given) is not None or hasattr(given, "tocoo") else list(given)
        if isinstance(rows, list) and (not rows or _is_label(rows[0], self.source)):
            return self.list_of(keyword, given)
        self.further[keyword] = self._source(keyword, given if hasattr(given, "shape") else rows)
        return self.further[keyword].path

    def _write_items(self) -> None:
        """Writes what is given for each item as tables, which Java joins by their key."""
        options, source = self.options, self.source
        table: dict[str, dict[str, Any]] = {}
        names = list(source.names) if source and source.is_graph else []
        own = dict(source.columns) if source and source.is_graph else {}
        if not is_path(options.get("vertices", "")):
            names, own = self._vertices(options.pop("vertices"))
        for title, column in own.items():
            table[title] = dict(zip(names, column, strict=True))
        for keyword in _COLUMNS:
            if keyword in options and (values := self._values(keyword, names)) is not None:
                table[keyword], options[keyword] = values, keyword
        if table or names:
            if "vertices" in options:
                raise InputError("with vertices from a file, name its columns in place of values")
            options["vertices"] = self._save("vertices", names, table)
        if "weight_attribute" in options and str(options["weight_attribute"]) in table:
            options.setdefault("weights", options["weight_attribute"])
        if "weights" in options:
            self._write_weights(names, table)

    def _write_weights(self, names: list[str], table: Mapping[str, dict[str, Any]]) -> None:
        options, source = self.options, self.source
        values = self._values("weights", names)
        title = "weight" if values is not None else str(options["weights"])
        if values is None and title in table:
            values = table[title]
        elif values is None and source and title in source.columns:
            values = dict(zip(source.names, source.columns[title], strict=True))
        if values is not None:
            options["weight_attribute"] = title
            options["weights"] = self._save("weights", [], {title: values})

    def _vertices(self, given: Any) -> tuple[list[str], Columns]:
        frame = as_frame(given)
        columns = {} if frame is None else columns_of(frame)
        if self._key in columns:
            self.listed = frame.get_column(self._key).to_list()
            del columns[self._key]
        elif frame is None or hasattr(given, "index"):
            self.listed = list(given if frame is None else given.index)
        else:
            raise InputError("name the column of vertices that holds the items, with id")
        names = [str(label) for label in self.listed]
        if len(set(names)) < len(names):
            raise InputError("an item repeats in vertices")
        return names, columns

    def _values(self, keyword: str, listed: list[str]) -> dict[str, Any] | None:
        """A keyword's value for each name. None if it names a column or a file."""
        given, source = self.options[keyword], self.source
        frame = source.frame if source else None
        if isinstance(given, str | int | os.PathLike):
            if keyword not in _RANKS or frame is None or given not in frame.columns:
                return None
            given = frame.get_column(given).to_native()
        if keyword == "within" and _names_columns(given, source):
            return None
        codes = _codes(given) if keyword in _RANKS else None
        column = typed(list(given.values()) if isinstance(given, Mapping) else given)
        title = str(getattr(given, "name", ""))
        if source and title in source.columns and _is_aligned(given, source):
            is_same = column.tobytes() == source.columns[title].tobytes()
            if is_same and codes is None:
                self.options[keyword] = title
                return None
        names = self._names(keyword, given, listed, len(column))
        values = dict(zip(names, column if codes is None else codes, strict=True))
        return {name: value for name, value in values.items() if name}

    def _names(self, keyword: str, given: Any, listed: list[str], count: int) -> list[str]:
        """Whose each value is. A series goes by its index. A blank name is nobody's."""
        source = self.source
        has_labels = source is None or source.labels is not None or bool(listed)
        if isinstance(given, Mapping) or (hasattr(given, "iloc") and has_labels):
            if source and _is_aligned(given, source) and not listed:
                return source.names
            labels = list(given if isinstance(given, Mapping) else given.index)
            if len(set(labels)) < len(labels):
                raise InputError(f"the index of {keyword} repeats, and is not that of the data")
            known = set(listed) | (_texts_in(source) if source else set())
            names = self._names_of(labels)
            return [name if source is None or name in known else "" for name in names]
        size = len(listed) or (source.size if source else -1)
        if count != size:
            raise InputError(
                f"{keyword} has {count} values for {size} items"
                if source
                else f"with data from a file, give {keyword} as a name, a series or a dict"
            )
        return listed or [source.name(position) for position in range(size) if source]

    def _names_of(self, labels: list[Any]) -> list[str]:
        source = self.source
        if source is None or source.labels is None or source.names == list(map(str, source.labels)):
            return [str(label) for label in labels]
        positions: dict[Any, list[int]] = {}
        for position, label in enumerate(source.labels):
            positions.setdefault(label, []).append(position)
        for label in labels:
            if len(positions.get(label, [])) > 1:
                raise InputError(f"the label {label!r} repeats in the index; give a mask instead")
        return [source.name(positions[x][0]) if x in positions else _unknown(x) for x in labels]

    def _save(self, name: str, names: list[str], table: Mapping[str, Mapping[str, Any]]) -> str:
        names = list(dict.fromkeys([*names, *(key for each in table.values() for key in each)]))
        columns = {self._key: texts(names)}
        for title, values in table.items():
            cells = [values.get(each) for each in names]
            is_whole = len(values) == len(names)
            columns[title] = typed(np.array(cells) if is_whole else [_plain(c) for c in cells])
        self.options["id"] = self._key
        return save(self._folder / name, columns)

    def list_of(self, keyword: str, given: Any) -> str:
        """Writes the items that labels, a mask or an earlier result stand for."""
        if is_path(given):
            return _existing(given)
        source = self.source
        if hasattr(type(given), "mask") and hasattr(type(given), "kept"):
            given = given.mask if source and given.is_about(source.labels) else given.kept
        members = list(given)
        if members and all(isinstance(each, bool | np.bool_) for each in members):
            marked = zip(self._names(keyword, given, [], len(members)), members, strict=True)
            names = [name for name, mark in marked if mark and name]
        elif source and len(members) == source.size > 2 and set(members) <= {0, 1}:
            raise InputError(f"{keyword} could be a mask or positions; give a mask as booleans")
        else:
            names = self._names_of(members)
        path = self._folder / keyword
        lines = (name if name.isalnum() else json.dumps(name) for name in names)
        path.write_text("".join(line + "\n" for line in lines), encoding="utf-8")
        return str(path)


def _free_key(*pieces: Any) -> str:
    """A name for the column of the index that Java knows, and that no frame has."""
    frames = [frame for frame in map(as_frame, pieces) if frame is not None]
    taken = {str(name).lower() for frame in frames for name in frame.columns}
    return next(name for name in ("index", "level_0", "Unnamed: 0", "") if name not in taken)


def _existing(path: Any) -> str:
    if not os.path.exists(path):
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), os.fspath(path))
    return str(os.path.abspath(path))


def _is_label(cell: Any, source: Source | None) -> bool:
    if source and source.is_graph:
        return True
    return bool(np.isscalar(cell))


def _is_aligned(given: Any, source: Source) -> bool:
    if isinstance(given, Mapping):
        return False
    if hasattr(given, "iloc") and hasattr(source.labels, "equals"):
        return bool(given.index.equals(source.labels))
    return not hasattr(given, "iloc") and len(given) == source.size


def _names_columns(given: Any, source: Source | None) -> bool:
    if not isinstance(given, list | tuple) or not all(isinstance(each, str) for each in given):
        return False
    return source is None or all(each in source.columns for each in given)


def _codes(given: Any) -> Any:
    """The ranks of an ordered category, or None for any other values."""
    if type(getattr(given, "dtype", None)).__name__ == "Enum":
        return typed(given.to_physical())
    if not getattr(getattr(given, "dtype", None), "ordered", False):
        return None
    codes = np.asarray(getattr(given, "cat", given).codes)
    return np.where(codes < 0, np.nan, codes)


def _texts_in(source: Source) -> set[str]:
    """What could name an item: a row's name, or in a table of pairs a cell."""
    names = set(source.names or map(str, range(source.size)))
    for column in source.columns.values():
        if column.ndim == 1 and column.dtype.kind in "iuS":
            names.update(str(_plain(cell)) for cell in np.unique(column))
    return names


def _plain(cell: Any) -> Any:
    return cell.decode() if isinstance(cell, bytes) else cell


def _unknown(label: Any) -> str:
    """Text that is no position, as the label is none of the input's."""
    return label if isinstance(label, str) and not label.isdigit() else f"<{label!r}>"
