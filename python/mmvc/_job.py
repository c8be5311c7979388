"""Puts one call's data into files, and its keywords into options of the command line."""

import errno
import json
import os
from collections.abc import Hashable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from mmvc._errors import InputError
from mmvc._items import Items, items_of
from mmvc._options import Options, flags, is_path

_COLUMNS = ("priority", "priority_lowest", "prefer", "prefer_lowest", "within")
_LISTS = ("keep", "in_cover", "out_of_cover", "in_set", "not_in_set")


class Job:
    """The words of a command. Its items are None where Java reads the caller's own files."""

    def __init__(self, folder: Path, data: Any, given: Mapping[str, Any]) -> None:
        for keyword in given.keys() - Options.__annotations__.keys():
            raise TypeError(f"mmvc has no keyword {keyword!r}")
        self._folder = folder
        self._options = {keyword: value for keyword, value in given.items() if value is not None}
        self._names: list[str] | None = None
        self.items: Items | None = None
        self.demand: Items | None = None
        paths = [data] if is_path(data) else data
        if isinstance(paths, list | tuple) and paths and all(map(is_path, paths)):
            inputs = [_existing(path) for path in paths]
            self._require_names()
        else:
            inputs = [self._write_data(data)]
        for keyword in _LISTS:
            if keyword in self._options:
                self._options[keyword] = "@" + self._list(keyword)
        if "serve" in self._options:
            self._options["serve"] = self._list("serve")
        self.words = [*inputs, *flags(self._options)]

    def _write_data(self, data: Any) -> str:
        options = self._options
        if "weight_attribute" in options:
            options["weights"] = options.pop("weight_attribute")
        uses = [options.get(keyword) for keyword in (*_COLUMNS, "weights")]
        self.items = items = items_of(data, options, [u for u in uses if isinstance(u, Hashable)])
        options.setdefault("weights", items.weights)
        columns = {key: options.pop(key, None) for key in ("weights", *_COLUMNS)}
        columns = {key: column for key, column in columns.items() if column is not None}
        if options.get("unweighted"):
            columns.pop("weights", None)
        features = items.options.pop("features", None)
        if items.are_points and "serve" in options and not is_path(options["serve"]):
            reading = {**options, **items.options} if "metric" in items.options else options
            is_frame = features and hasattr(options["serve"], "columns")
            self.demand = items_of(
                options["serve"], {**reading, "columns": features} if is_frame else reading, []
            )
            shared = {
                key: name
                for key, name in columns.items()
                if key != "weights" and isinstance(name, str) and name in self.demand.columns
            }
            options["serve"] = self._write("demand", self.demand, shared)[0]
        path, self._names = self._write("data", items, columns)
        options.pop("columns", None)
        options.pop("vertices", None)
        if items.options.pop("sites", False) and "range" not in options:
            keyword = "at_most" if "at_most" in options else "below"
            limit = str(options.pop(keyword))
            # A unit says that the limit is a range, and metres leave the number as it is.
            options[keyword] = limit if limit[-1].isalpha() else limit + "m"
        options.update(items.options)
        options.update({key: _title(key, columns[key]) for key in columns if key != "weights"})
        return path

    def _write(
        self, name: str, items: Items, columns: Mapping[str, Any]
    ) -> tuple[str, list[str] | None]:
        names = _names_of(items)
        table = {"item": names or [str(position) for position in range(items.size * bool(columns))]}
        for keyword, column in columns.items():
            table[_title(keyword, column)] = _cells(items, keyword, column)
        arrays: dict[str, Any] = dict(items.arrays)
        if table["item"]:
            cells = [[text.encode() for text in [title, *rest]] for title, rest in table.items()]
            arrays["items"] = np.ascontiguousarray(np.array(cells, dtype="S").T)
        path = self._folder / name
        with path.open("wb") as file:
            if len(arrays) == 1:
                np.save(file, arrays["values"])
            else:
                np.savez(file, **arrays)
        return str(path), names

    def _require_names(self) -> None:
        for keyword in (*_COLUMNS, "weights", "vertices"):
            if not is_path(self._options.get(keyword, "")):
                raise InputError(f"with data from a file, {keyword} must be a name or a path")

    def _list(self, keyword: str) -> str:
        given = self._options[keyword]
        if is_path(given):
            return _existing(given)
        members = list(getattr(given, "kept", given) if not hasattr(given, "iloc") else given)
        if self.items and members and all(isinstance(each, bool | np.bool_) for each in members):
            if len(members) != self.items.size:
                raise InputError(f"{keyword} has {len(members)} marks for {self.items.size} items")
            names = [self._name(int(position)) for position in np.flatnonzero(members)]
        elif self.items and self.items.labels is not None:
            positions = {label: at for at, label in enumerate(self.items.labels)}
            names = [self._name(positions[m]) if m in positions else f"<{m!r}>" for m in members]
        else:
            names = [str(member) for member in members]
        path = self._folder / keyword
        lines = (name if name.isalnum() else json.dumps(name) for name in names)
        path.write_text("".join(line + "\n" for line in lines), encoding="utf-8")
        return str(path)

    def _name(self, position: int) -> str:
        return self._names[position] if self._names else str(position)


def _existing(path: Any) -> str:
    if not os.path.exists(path):
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), os.fspath(path))
    return str(os.path.abspath(path))


def _names_of(items: Items) -> list[str] | None:
    """The labels as text, for messages and files. None if that would not tell them apart."""
    if items.labels is None:
        return None
    names = [str(label) for label in items.labels]
    usable = all(name.isprintable() and name[:1] not in "#" for name in names)
    return names if usable and len(set(names)) == len(names) else None


def _title(keyword: str, column: Any) -> str:
    if keyword == "weights":
        return "weight"
    return column if isinstance(column, str) and column not in ("item", "weight") else keyword


def _cells(items: Items, keyword: str, column: Any) -> list[str]:
    if isinstance(column, str | int):
        if column not in items.columns:
            raise InputError(
                f"the data has no column {column!r} for {keyword}; give a value for each item"
            )
        column = items.columns[column]
    elif isinstance(column, Mapping) or (hasattr(column, "iloc") and items.labels is not None):
        labels = range(items.size) if items.labels is None else items.labels
        if isinstance(column, Mapping) or not column.index.equals(labels):
            by_label = dict(column.items())
            column = [by_label.get(label) for label in labels]
    if getattr(getattr(column, "dtype", None), "ordered", False) and keyword != "within":
        column = [code if code >= 0 else None for code in column.cat.codes]
    cells = ["" if str(value) in ("None", "nan", "NaT", "<NA>") else str(value) for value in column]
    if len(cells) != items.size:
        raise InputError(f"{keyword} has {len(cells)} values for {items.size} items")
    if keyword == "within":
        return cells
    # With three decimals, a number could also be one of thousands.
    return [cell + "0" if cell[-4:-3] == "." and cell[-3:].isdigit() else cell for cell in cells]
