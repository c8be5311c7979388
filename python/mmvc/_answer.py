"""Brings Java's answer back to the caller's items."""

import csv
import io
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mmvc._job import Job
from mmvc._source import Source

Positions = NDArray[np.intp]


@dataclass(frozen=True)
class Answer:
    """The input's items come first, then any existing ones, and then demand of its own."""

    json: Mapping[str, Any]
    servers: Positions | None = None
    labels: Any = None
    """Of the input's items: a pandas index, a list, or None for positions."""
    size: int = 0
    existing: list[Any] = field(default_factory=list)
    demand: Any = None
    """The labels of demand of its own, or None for positions."""
    plan: str = ""
    """As CSV, in Java's order."""
    places: Positions = field(default_factory=lambda: np.zeros(0, np.intp))
    """Where each row of the plan belongs."""
    listed_as_existing: list[int] = field(default_factory=list)
    """The input's own items that are there already."""


def answer_of(folder: Path, job: Job, figures: Mapping[str, Any]) -> Answer:
    if not (folder / "servers").exists():
        return Answer(figures)
    plan = (folder / "plan").read_bytes().decode()
    csv.field_size_limit(max(csv.field_size_limit(), min(len(plan), 2**31 - 1)))
    rows = [row[:2] for row in csv.reader(io.StringIO(plan, newline=""))][1:]
    read = figures.get("read", {})
    are_points = "metric" in read or "sites" in read.get("layout", "")
    are_points |= read.get("layout") == "points"
    has_sides = "demand" in figures and (are_points or "serve" not in job.options)
    parts: dict[str, list[int]] = {"data": [], "existing": [], "serve": []}
    for vertex, (_, status) in enumerate(rows):
        is_demand = has_sides and status in ("served", "unserved", "unreachable")
        is_further = are_points and status == "existing"
        parts["serve" if is_demand else "existing" if is_further else "data"].append(vertex)
    places = np.zeros(len(rows), np.intp)
    found, start = [], 0
    for role, vertices in parts.items():
        source = job.source if role == "data" else job.further.get(role)
        names = [rows[vertex][0] for vertex in vertices]
        if role == "serve":
            names = [name.removeprefix("demand:") for name in names]
        if are_points and source:
            labels, size, positions = _by_rows(source, read)
        else:
            labels, size, positions = _by_names(job, names, read, role == "serve", has_sides)
        places[vertices] = start + positions
        found.append((labels, size))
        start += size
    servers = np.full(start, -1, np.intp)
    theirs = np.fromfile(folder / "servers", dtype=">i4")
    servers[places] = np.where(theirs < 0, -1, places[theirs])
    (labels, size), (existing, count), (demand, _) = found
    existing = list(range(size, size + count) if existing is None else existing)
    listed = [int(places[vertex]) for vertex in parts["data"] if rows[vertex][1] == "existing"]
    return Answer(figures, servers, labels, size, existing, demand, plan, places, listed)


def _by_rows(source: Source, read: Mapping[str, Any]) -> tuple[Any, int, Positions]:
    """Points are in the order of their rows, but for those that were left out."""
    groups = read.get("leftOutRows", [])
    lines = [line for each in groups if each["file"] == source.path for line in each["lines"]]
    rows = np.setdiff1d(np.arange(source.size), np.array(lines, np.intp) - 2)
    return source.labels, source.size, rows


def _by_names(
    job: Job, names: list[str], read: Mapping[str, Any], is_demand: bool, has_sides: bool
) -> tuple[Any, int, Positions]:
    """The items of pairs get back the objects that their names were made from."""
    source, in_order = job.source, np.arange(len(names))
    if source is None or not names or read.get("coordinates") or read.get("metric"):
        return names, len(names), in_order
    if not source.names:
        return None, len(names), in_order
    if source.is_graph:
        known = dict(zip(source.names, source.labels, strict=True))
    elif "ends" in read:
        ends = read["ends"][is_demand:][: 1 if has_sides else 2]
        titles = {str(title).strip(): title for title in source.frame.columns}
        cells = [source.frame.get_column(titles[end]).to_list() for end in ends if end in titles]
        known = {str(cell): cell for each in (job.listed, *cells) for cell in each}
    else:
        margin = [] if source.labels is None else source.labels
        known = {str(label): label for label in (*source.frame.columns, *margin)}
    rank = {name: at for at, name in enumerate(known)}
    order = sorted(range(len(names)), key=lambda at: rank.get(names[at], len(rank)))
    labels: Any = [known.get(names[at], names[at]) for at in order]
    if hasattr(source.labels, "take"):
        import pandas as pd

        labels = pd.Index(labels, tupleize_cols=False)
    return labels, len(names), np.argsort(order)
