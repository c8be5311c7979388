"""The keywords of each call, which are the command line's options."""

import ast
import inspect
import os
import sys
from collections.abc import Callable, Hashable, Mapping, Sequence
from datetime import timedelta
from functools import cache
from itertools import pairwise
from typing import Any, Literal, TypedDict, TypeVar

FilePath = str | os.PathLike[str]
Value = float | str
Threshold = Value | Mapping[str, Value]
Goal = Literal["radius", "spread", "coverage"]
_Call = TypeVar("_Call", bound=Callable[..., Any])


class Common(TypedDict, total=False):
    """What every call takes."""

    metric: Literal["euclidean", "manhattan", "hamming", "cosine", "tanimoto"] | None
    """Reads the data as vectors, and compares them so."""
    at_least: Threshold | None
    """Links the pairs whose value is at least this. A dict gives a limit for each column."""
    above: Threshold | None
    """The same, for a value above this."""
    at_most: Threshold | None
    """The same, for a value of at most this."""
    below: Threshold | None
    """The same, for a value below this."""
    absolute: bool
    """Drops the values' signs, as for correlations."""
    range: Value | None
    """Reads the data as sites, and links those within this distance, such as "1.5km"."""
    columns: Sequence[Hashable] | None
    """The columns of the ends, the coordinates or the features."""
    id: str | None
    """The column that names the items."""
    crs: str | None
    """What x and y are in: degrees, m, ft or EPSG:N."""
    missing: Value | None
    """The number that stands for no route or no neighbour."""
    triangle: Literal["upper", "lower"] | None
    """The order of condensed distances: SciPy's upper, or RDKit's lower."""
    from_: Hashable
    """The candidates' column in a table of pairs; for a matrix, "rows" or "columns"."""
    to: Hashable
    """The column of the demand that they serve."""
    directed: bool
    """Lets the first of a pair serve the second, and not the reverse."""
    within: Any
    """Links only the items of one group: a column, several, or a value for each item."""
    vertices: Any
    """All the items, also those that are in no pair."""
    weights: Any
    """A column, a value for each item, or a file."""
    weight_attribute: str | None
    """The node attribute, or the column of weights, that is the weight."""
    unweighted: bool
    """Ignores all weights."""
    complement: bool
    """Uses the complement graph."""
    loops: Literal["ignore", "cover"] | None
    """Drops self-loops, or lets them force their vertex into the cover."""
    format: str | None
    """A file's format, in place of detection."""
    header: bool | None
    """Whether a file's first row is a header."""
    diagonal: bool | None
    """Whether a triangle has each item's value with itself."""
    row_labels: bool | None
    """Whether a matrix has labels in its first column."""
    encoding: str | None
    """The code page of a file that is not UTF-8."""
    sheet: str | int | None
    """The sheet of a workbook."""
    weights_sheet: str | int | None
    """The sheet of the weights."""


class Search(Common, total=False):
    """What every search takes."""

    time_limit: Value | timedelta | None
    """In seconds, or such as "5m" or "none". The default is 60 seconds."""
    threads: int | None
    """The default is all cores."""
    seed: int | None
    """For the random choices."""
    table: FilePath | None
    """Writes the plan as CSV, GeoJSON or Parquet."""
    report: FilePath | None
    """Writes a page that explains and draws the answer."""
    report_columns: Sequence[str] | None
    """The columns of the data to show on that page."""


class Roles(TypedDict, total=False):
    """The items that have a role. Give their labels, or for an array their positions or a mask."""

    keep: Any
    """Items that stay. An earlier result will do."""
    exclude: Any
    """Items that may not be kept."""
    serve: Any
    """The items to be served, as data of their own; for pairs, their labels."""
    existing: Any
    """Items that are there already, as data of their own; for pairs, their labels."""


class Conditions(TypedDict, total=False):
    """The conditions of a selection. A column is given by its name, or as a value for each item."""

    priority: Any
    """Drops an item only for a kept one whose value is at least as high."""
    priority_lowest: Any
    """The same, where low is good."""
    prefer: Any
    """Among the best selections, takes the one with the highest total."""
    prefer_lowest: Any
    """The same, for the lowest total."""
    spacing: Value | None
    """Keeps no two items within this, in place of the threshold. 0 allows any."""


class Measures(TypedDict, total=False):
    """What a pick is measured by."""

    distances: bool | str
    """The data is pairs or a matrix of distances. A name gives their column."""
    similarities: bool | str
    """The same, for similarities."""
    demand: Any
    """Weighs each item to be covered: a column, or a value for each item."""


class Keeping(Search, total=False):
    """What the searches for items to keep take."""

    repeatable: bool
    """Gives the same answer on any machine, on one thread."""
    kept: FilePath | None
    """Writes the kept names."""


class SelectOptions(Keeping, Roles, Conditions, total=False):
    """The keywords of fewest and most."""

    count: int | None
    """Tightens the threshold until about so many are kept, and never more."""
    proof: FilePath | None
    """Writes a certificate of the bound."""


class PickOptions(Keeping, Roles, Measures, total=False):
    """The keywords of pick."""

    share: Value | None
    """In place of n: the fewest that cover this share of the demand, such as 0.95."""


class VerifyOptions(Common, Roles, Conditions, Measures, total=False):
    """The keywords of verify."""

    most: bool
    """Without a goal: the question is that of most, and not of fewest."""
    count: int | None
    """How many must be kept; without a goal, how many may be."""


class SweepOptions(Search, Roles, Conditions, total=False):
    """The keywords of sweep."""

    most: bool
    """Keeps the most, and not the fewest."""
    thresholds: Sequence[Value] | None
    """The default is even steps up to the given threshold."""
    steps: int | None
    """How many of those."""
    repeatable: bool
    """Gives the same answer on any machine, on one thread."""


class CoverOptions(Search, total=False):
    """The keywords of min_cover."""

    in_cover: Any
    """Vertices that must be in the cover."""
    out_of_cover: Any
    """Vertices that must not be."""
    in_set: Any
    """Vertices that must be in the independent set."""
    not_in_set: Any
    """Vertices that must not be."""
    initial: Any
    """Where to start: an earlier result, the vertices on the side of show, or a file."""
    show: Literal["cover", "independent-set"] | None
    """The side that initial and output list."""
    output: FilePath | None
    """Saves the solution as it improves."""
    proof: FilePath | None
    """Writes a certificate of the bound."""


class SolveOptions(CoverOptions, total=False):
    """The keywords of solve."""

    algorithm: str | None
    """Such as "fpt-approx". The default is "auto"."""
    ratio: Value | None
    """Stops once the cover provably weighs this share of the best."""
    target: float | None
    """Stops once the cover weighs this much, or provably cannot."""
    as_published: bool
    """Runs the paper's rules and nothing else."""
    procedure: Literal["A", "B"] | None
    """The paper's procedure to run."""
    cover: FilePath | None
    """The vertex cover that the paper's algorithm branches on."""
    trace: FilePath | None
    """Writes the paper's search tree as DOT."""


class Options(SelectOptions, PickOptions, SweepOptions, SolveOptions, total=False):  # type: ignore[misc]
    """The keywords of all calls. They share many, which mypy takes for a clash."""


@cache
def _meanings() -> dict[tuple[str, str], str]:
    """The string below each keyword, by class and name. Python itself drops those."""
    try:
        module = ast.parse(inspect.getsource(sys.modules[__name__]))
    except OSError:
        return {}
    return {
        (group.name, ast.unparse(field.target)): ast.literal_eval(text.value)
        for group in module.body
        if isinstance(group, ast.ClassDef)
        for field, text in pairwise(group.body)
        if isinstance(field, ast.AnnAssign) and isinstance(text, ast.Expr)
    }


def takes(keywords: type) -> Callable[[_Call], _Call]:
    """Spells the keywords out in a call's signature and help, where notebooks look for them."""

    def spell_out(call: _Call) -> _Call:
        signature = inspect.signature(call)
        meanings = {name: text for (_, name), text in reversed(_meanings().items())}
        meanings |= {
            name: text for (own, name), text in _meanings().items() if own == keywords.__name__
        }
        kind = inspect.Parameter.KEYWORD_ONLY
        named = [
            inspect.Parameter(name, kind, default=False if hint is bool else None, annotation=hint)
            for name, hint in keywords.__annotations__.items()
        ]
        *first, _ = signature.parameters.values()
        call.__dict__["__signature__"] = signature.replace(parameters=[*first, *named])
        lines = [f"    {each.name}: {meanings.get(each.name, '')}" for each in named]
        call.__doc__ = "\n".join([inspect.getdoc(call) or "", "", "Keywords:", *lines])
        return call

    return spell_out
