"""The commands as functions."""

from __future__ import annotations

import json
import os
import tempfile
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, overload

import numpy as np

from mmvc import _java
from mmvc._answer import Answer, answer_of
from mmvc._errors import InputError, JavaError, LimitError, MmvcWarning
from mmvc._job import Job
from mmvc._keywords import (
    CoverOptions,
    Goal,
    PickOptions,
    SelectOptions,
    SolveOptions,
    SweepOptions,
    VerifyOptions,
    takes,
)
from mmvc._options import in_keywords
from mmvc._results import Cover, Picks, Score, Selection

if TYPE_CHECKING:
    from typing import Unpack

_ERRORS = {2: InputError, 3: LimitError}


@takes(SelectOptions)
def fewest(data: Any, **options: Unpack[SelectOptions]) -> Selection:
    """Keeps the fewest items that stand for the rest, or with weights the cheapest.

    No two kept items are linked, and each dropped item is linked to a kept one. The data is an
    array, a sparse matrix, a frame of vectors, sites or pairs, a NetworkX graph, RDKit
    fingerprints, or one or more paths. Ctrl-C returns the best answer so far.
    """
    return Selection(_call("fewest", data, options))


@takes(SelectOptions)
def most(data: Any, **options: Unpack[SelectOptions]) -> Selection:
    """Keeps the most items with no two linked, or with weights the most valuable. See fewest."""
    return Selection(_call("most", data, options))


@overload
def pick(
    data: Any, n: int | None = None, *, goal: Goal, **options: Unpack[PickOptions]
) -> Picks: ...


@overload
def pick(
    data: Any, n: Sequence[int], *, goal: Goal, **options: Unpack[PickOptions]
) -> list[Picks]: ...


@takes(PickOptions)
def pick(
    data: Any, n: int | Sequence[int] | None = None, *, goal: Goal, **options: Unpack[PickOptions]
) -> Picks | list[Picks]:
    """Picks the best n items, with a proved bound.

    The goal "radius" brings the farthest item as near as can be to a kept one. "spread" puts the
    closest two kept items as far apart as can be. "coverage" links as much demand as can be to
    a kept item, and needs a link rule. The data is as for fewest. Several counts give a list of
    results, and the time limit is then for each.
    """
    given: dict[str, Any] = {**options, "goal": goal}
    if n is None or np.ndim(n) == 0:
        return Picks(
            _call("pick", data, {**given, "count": given.get("count") if n is None else n})
        )
    if any(given.get(file) for file in ("kept", "table", "report")):
        raise InputError("with several counts there is no one file to write; pick one count")
    return [Picks(_call("pick", data, {**given, "count": each})) for each in np.ravel(n)]


@takes(VerifyOptions)
def verify(
    data: Any, items: Any, *, goal: Goal | None = None, **options: Unpack[VerifyOptions]
) -> Score:
    """Scores any items by a goal of pick. Without a goal, it checks them as a selection.

    The items are labels, positions, a mask or an earlier result.
    """
    return Score(_call("verify", data, {**options, "goal": goal}, items).json)


@takes(SweepOptions)
def sweep(data: Any, **options: Unpack[SweepOptions]) -> list[dict[str, Any]]:
    """Returns the links, the kept count and its bound at each of a series of thresholds."""
    return list(_call("sweep", data, options).json["rows"])


@takes(SolveOptions)
def solve(data: Any, **options: Unpack[SolveOptions]) -> Cover:
    """Finds the heaviest vertex cover from which no vertex can be dropped."""
    return Cover(_call("solve", data, options))


@takes(CoverOptions)
def min_cover(data: Any, **options: Unpack[CoverOptions]) -> Cover:
    """Finds the lightest vertex cover."""
    return Cover(_call("min-cover", data, options))


def _call(command: str, data: Any, options: Mapping[str, Any], items: Any = None) -> Answer:
    with tempfile.TemporaryDirectory(prefix="mmvc-") as name:
        folder = Path(name)
        job = Job(folder, data, options)
        checked = [] if items is None else ["--kept=" + job.list_of("items", items)]
        code, interrupted = _java.run(folder, [command, *job.words, *checked, "--json", "--quiet"])
        said = {
            kind: [in_keywords(message.replace(name + os.sep, "")) for message in messages]
            for kind, messages in json.loads((folder / "said").read_text("utf-8")).items()
        }
        output = (folder / "out").read_text("utf-8")
        if not output:
            raise _ERRORS.get(code, JavaError)(
                "; ".join(said["errors"]) or f"Java ended with code {code}"
            )
        # There is an answer, so a fault, such as a file that cannot be written, must not lose it.
        notes = said["warnings"] + said["errors"]
        notes += ["interrupted, so this is the best answer so far"] * interrupted
        answer = answer_of(folder, job, {**json.loads(output), "warnings": notes})
    for note in notes + ([answer.json["cause"]] if "cause" in answer.json else []):
        warnings.warn(note, MmvcWarning, stacklevel=3)
    return answer
