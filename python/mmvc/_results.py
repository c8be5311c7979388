"""What the calls return."""

import csv
import html
import io
import math
from collections.abc import Mapping
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mmvc._answer import Answer
from mmvc._errors import NoAnswerError

_ROWS_SHOWN = 10


def _at(labels: Any, positions: NDArray[np.intp]) -> Any:
    if labels is None:
        return positions
    return labels.take(positions) if hasattr(labels, "take") else [labels[at] for at in positions]


class _Result:
    def __init__(self, answer: Answer) -> None:
        self._answer = answer
        self.json = answer.json
        """All that the command line's --json has."""
        self.status: str = answer.json["status"]
        self.optimal = self.status == "optimal"
        self.warnings: list[str] = answer.json["warnings"]

    def _servers(self) -> NDArray[np.intp]:
        if self._answer.servers is None:
            raise NoAnswerError(self.json.get("cause", f"the status is {self.status}"))
        return self._answer.servers

    def _figure(self, side: str, *names: str) -> Any:
        self._servers()
        return next(self.json[side][name] for name in names if name in self.json[side])

    def _members(self) -> NDArray[np.bool_]:
        size = self._answer.size
        members = np.asarray(self._servers()[:size] == np.arange(size))
        members[self._answer.listed_as_existing] = False
        return members

    def _items(self, marks: NDArray[np.bool_]) -> Any:
        return _at(self._answer.labels, np.flatnonzero(marks))

    def _labels(self) -> tuple[list[Any], list[Any]]:
        """Those of the items that can serve, and those of demand of its own."""
        answer = self._answer
        own = [*(range(answer.size) if answer.labels is None else answer.labels), *answer.existing]
        count = len(self._servers()) - len(own)
        return own, list(range(count) if answer.demand is None else answer.demand)

    @property
    def served_by(self) -> Any:
        """Who stands for each item, or for each of the demand if that has its own table or side.

        Positions for an array, with -1 for none and existing items after the input's; a series
        for a frame; and else a dict.
        """
        answer = self._answer
        own, demand = self._labels()
        servers = self._servers()[len(own) :] if demand else self._servers()[: answer.size]
        if answer.labels is None:
            return servers
        names = [own[at] if at >= 0 else None for at in servers]
        if hasattr(answer.labels, "take"):
            import pandas as pd

            dtype = object if (servers < 0).any() else None
            index = answer.demand if demand else answer.labels
            return pd.Series(names, index=index, name="served_by", dtype=dtype)
        return dict(zip(demand or own[: answer.size], names, strict=True))

    def is_about(self, labels: Any) -> bool:
        """Whether this is an answer about a frame with just this index."""
        return hasattr(labels, "equals") and bool(labels.equals(self._answer.labels))

    def to_frame(self) -> Any:
        """The plan as a pandas frame: a row for each item, and then for each of the demand."""
        import pandas as pd

        answer, servers = self._answer, self._servers()
        own, demand = self._labels()
        names = dict.fromkeys(("item", "vertex", "served_by", "nearest"), str)
        plan = pd.read_csv(
            io.StringIO(answer.plan),
            dtype=names,
            keep_default_na=False,
            na_values=[""],
            float_precision="round_trip",
        )
        place_of = dict(zip(plan.pop(plan.columns[0]), answer.places, strict=True))
        plan = plan.rename(columns={"side": "status"}).set_axis(answer.places)
        plan = plan.reindex(range(len(servers))).drop(columns="index", errors="ignore")
        dtype = object if (servers < 0).any() else None
        plan["served_by"] = pd.Series([own[at] if at >= 0 else None for at in servers], dtype=dtype)
        if "nearest" in plan and (plan["status"] == "unreachable").any():
            nearest = [
                own[place_of[each]] if each in place_of else None for each in plan["nearest"]
            ]
            plan["nearest"] = pd.Series(nearest, dtype=object)
        return plan.set_axis(pd.Index(own + demand, name="item", tupleize_cols=False))

    @property
    def table(self) -> Any:
        """The same as to_frame()."""
        return self.to_frame()

    def _repr_html_(self) -> str:
        lines = [repr(self), *self.json.get("conditions", []), *self.warnings]
        page = "".join(f"<p>{html.escape(line)}</p>" for line in lines)
        if self._answer.servers is None:
            return page
        rows = islice(csv.reader(io.StringIO(self._answer.plan, newline="")), 1 + _ROWS_SHOWN)
        cells = ("".join(f"<td>{html.escape(str(cell))}</td>" for cell in row) for row in rows)
        return page + "<table>" + "".join(f"<tr>{row}</tr>" for row in cells) + "</table>"


class _Kept(_Result):
    @property
    def kept(self) -> Any:
        """Positions for an array, an index for a frame, and else a list of labels."""
        return self._items(self._members())

    @property
    def dropped(self) -> Any:
        return self._items(~self._members())

    @property
    def mask(self) -> NDArray[np.bool_]:
        """Whether each item is kept, in the order of the input."""
        return self._members()

    @property
    def size(self) -> int:
        return int(self._figure("kept", "size"))


class Selection(_Kept):
    """The items to keep. If there are none, as the status says, they raise NoAnswerError."""

    @property
    def weight(self) -> float:
        """Of the kept items; their number if there are no weights."""
        weight: float = self._figure("kept", "weight")
        return weight

    @property
    def bound(self) -> float:
        """No selection has a lower weight for fewest, or a higher one for most."""
        bound: float = self._figure("kept", "bound")
        return bound

    @property
    def links(self) -> int:
        return int(self.json["links"])

    @property
    def threshold(self) -> float | None:
        """The one that was used, which for a count was found."""
        return self.json.get("threshold")

    def __repr__(self) -> str:
        if self._answer.servers is None:
            return f"Selection({self.status}: {self.json.get('cause')})"
        weight = "" if self.weight == self.size else f", weight {self.weight}"
        kept = f"{self.size} of {self._answer.size} kept{weight}"
        return f"Selection({self.status}: {kept}, bound {self.bound})"


def _number(figures: Mapping[str, Any], name: str) -> float:
    """JSON has null for an infinite distance, or for no similarity at all."""
    if figures[name] is not None:
        return float(figures[name])
    return -math.inf if figures["ofSimilarity"] else math.inf


class Picks(_Kept):
    """The best items of a given number."""

    @property
    def value(self) -> float:
        """The radius or the spread, as a distance or a similarity, or the covered demand."""
        return _number(self.json, "value")

    @property
    def bound(self) -> float:
        """No choice of so many items has a better value."""
        return _number(self.json, "bound")

    @property
    def decided_by(self) -> list[Any]:
        """The farthest item and its nearest kept one, or the closest two kept items."""
        own, demand = self._labels()
        labels = own + demand
        rows = islice(csv.reader(io.StringIO(self._answer.plan, newline="")), 1, None)
        places = {row[0]: place for row, place in zip(rows, self._answer.places, strict=True)}
        return [labels[places[name]] for name in self.json.get("decidedBy", [])]

    @property
    def share(self) -> float | None:
        """How much of the demand is covered, from 0 to 1, if the goal is coverage."""
        return float(self.json["coverage"]["share"]) if "coverage" in self.json else None

    def __repr__(self) -> str:
        figures = f"{self.json['goal']} {self.value:.7g}, bound {self.bound:.7g}"
        return f"Picks({self.status}: {self.size} of {self._answer.size} kept, {figures})"


class Score:
    """What verify finds. A figure is None if the data cannot give it, or there is a fault."""

    def __init__(self, figures: Mapping[str, Any]) -> None:
        self.json = figures
        """All that the command line's --json has."""
        self.valid: bool = figures["valid"]
        self.fault: str | None = figures.get("fault")
        self.value = self._figure("value")
        """That of the goal."""
        self.radius = self._figure("radius")
        self.spread = self._figure("spread")
        self.mean_distance = self._figure("meanDistance")
        """Of each item from its nearest kept one, or the mean similarity."""
        self.share: float | None = figures.get("coverage", {}).get("share")
        """How much of the demand is covered, from 0 to 1."""

    def _figure(self, name: str) -> float | None:
        return _number(self.json, name) if name in self.json else None

    def __repr__(self) -> str:
        names = ("radius", "spread", "mean_distance", "share")
        known = [f"{name} {vars(self)[name]:.7g}" for name in names if vars(self)[name] is not None]
        return f"Score({', '.join(['valid', *known]) if self.valid else self.fault})"


class Cover(_Result):
    """A vertex cover and its complement. If there is none, they raise NoAnswerError."""

    @property
    def cover(self) -> Any:
        return self._items(~self._members())

    @property
    def independent_set(self) -> Any:
        return self._items(self._members())

    @property
    def weight(self) -> float:
        """Of the cover."""
        weight: float = self._figure("cover", "weight")
        return weight

    @property
    def bound(self) -> float:
        """No minimal cover is heavier for solve, and no cover is lighter for min_cover."""
        bound: float = self._figure("cover", "upperBound", "lowerBound")
        return bound

    def __repr__(self) -> str:
        if self._answer.servers is None:
            return f"Cover({self.status})"
        return f"Cover({self.status}: weight {self.weight}, bound {self.bound})"
