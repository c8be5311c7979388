"""What the calls return."""

import html
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mmvc._errors import NoAnswerError

_ROWS_SHOWN = 10


@dataclass(frozen=True)
class Answer:
    """A command's output. Labels are None for positions, and else an index or a list."""

    json: Mapping[str, Any]
    servers: NDArray[np.intp] | None
    labels: Any
    size: int
    """Of the input. The items after those are demand from a second table."""
    demand_labels: Any = None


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
        return np.asarray(self._servers()[:size] == np.arange(size))

    def _items(self, marks: NDArray[np.bool_]) -> Any:
        return _at(self._answer.labels, np.flatnonzero(marks))

    def _served(self) -> tuple[Any, NDArray[np.intp]]:
        answer, servers = self._answer, self._servers()
        if len(servers) > answer.size:
            return answer.demand_labels, servers[answer.size :]
        return answer.labels, servers

    @property
    def served_by(self) -> Any:
        """Who stands for each item, or for each of a second table of demand.

        Positions for an array, with -1 for none; a series for a frame; and else a dict.
        """
        served, servers = self._served()
        labels = self._answer.labels
        if labels is None:
            return servers
        names = [labels[at] if at >= 0 else None for at in servers]
        if hasattr(labels, "take"):
            import pandas as pd

            dtype = object if (servers < 0).any() else None
            return pd.Series(names, index=served, name="served_by", dtype=dtype)
        return dict(zip(range(len(names)) if served is None else served, names, strict=True))

    def _statuses(self) -> list[str]:
        raise NotImplementedError

    def _rows(self, most: int | None) -> tuple[list[Any], dict[str, list[Any]]]:
        answer, servers = self._answer, self._servers()
        own = list(range(answer.size) if answer.labels is None else answer.labels)
        further = answer.demand_labels
        items = own + list(range(len(servers) - answer.size) if further is None else further)
        served_by = [own[at] if at >= 0 else None for at in servers[:most]]
        return items[:most], {"status": self._statuses()[:most], "served_by": served_by}

    def to_frame(self) -> Any:
        """A pandas frame with a row for each item, and then for each of the demand."""
        import pandas as pd

        items, columns = self._rows(None)
        index = pd.Index(items, name="item", tupleize_cols=False)
        dtype = object if (self._servers() < 0).any() else None
        served_by = pd.Series(columns["served_by"], index=index, dtype=dtype).array
        return pd.DataFrame({"status": columns["status"], "served_by": served_by}, index=index)

    @property
    def table(self) -> Any:
        """The same as to_frame()."""
        return self.to_frame()

    def _repr_html_(self) -> str:
        lines = [repr(self), *self.json.get("conditions", []), *self.warnings]
        page = "".join(f"<p>{html.escape(line)}</p>" for line in lines)
        if self._answer.servers is None:
            return page
        items, columns = self._rows(_ROWS_SHOWN)
        rows = [("item", *columns), *zip(items, *columns.values(), strict=True)]
        cells = ("".join(f"<td>{html.escape(str(cell))}</td>" for cell in row) for row in rows)
        return page + "<table>" + "".join(f"<tr>{row}</tr>" for row in cells) + "</table>"


class Selection(_Result):
    """The items to keep. If there are none, as the status says, they raise NoAnswerError."""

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

    def _statuses(self) -> list[str]:
        servers, size = self._servers(), self._answer.size
        is_demand = np.arange(len(servers)) >= size
        if "demand" in self.json and len(servers) == size:
            is_demand = (servers >= 0) & ~self._members()
        names = np.where(is_demand, np.where(servers >= 0, "served", "unreachable"), "dropped")
        names[:size][self._members()] = "kept"
        return [str(name) for name in names]

    def __repr__(self) -> str:
        if self._answer.servers is None:
            return f"Selection({self.status}: {self.json.get('cause')})"
        weight = "" if self.weight == self.size else f", weight {self.weight}"
        kept = f"{self.size} of {self._answer.size} kept{weight}"
        return f"Selection({self.status}: {kept}, bound {self.bound})"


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

    def _statuses(self) -> list[str]:
        return ["independent-set" if member else "cover" for member in self._members()]

    def __repr__(self) -> str:
        if self._answer.servers is None:
            return f"Cover({self.status})"
        return f"Cover({self.status}: weight {self.weight}, bound {self.bound})"
