"""The commands as functions."""

from __future__ import annotations

import json
import os
import tempfile
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mmvc import _java
from mmvc._answer import Answer, answer_of
from mmvc._errors import InputError, JavaError, LimitError, MmvcWarning
from mmvc._job import Job
from mmvc._options import Options, in_keywords
from mmvc._results import Cover, Selection

if TYPE_CHECKING:
    from typing import Unpack

_ERRORS = {2: InputError, 3: LimitError}


def fewest(data: Any, **options: Unpack[Options]) -> Selection:
    """Keeps the fewest items that stand for the rest, or with weights the cheapest.

    No two kept items are linked, and each dropped item is linked to a kept one. The data is an
    array, a sparse matrix, a frame of vectors, sites or pairs, a NetworkX graph, RDKit
    fingerprints, or one or more paths. Ctrl-C returns the best answer so far.
    """
    return Selection(_call("fewest", data, options))


def most(data: Any, **options: Unpack[Options]) -> Selection:
    """Keeps the most items with no two linked, or with weights the most valuable. See fewest."""
    return Selection(_call("most", data, options))


def sweep(data: Any, **options: Unpack[Options]) -> list[dict[str, Any]]:
    """Returns the links, the kept count and its bound at each of a series of thresholds."""
    return list(_call("sweep", data, options).json["rows"])


def solve(data: Any, **options: Unpack[Options]) -> Cover:
    """Finds the heaviest vertex cover from which no vertex can be dropped."""
    return Cover(_call("solve", data, options))


def min_cover(data: Any, **options: Unpack[Options]) -> Cover:
    """Finds the lightest vertex cover."""
    return Cover(_call("min-cover", data, options))


def _call(command: str, data: Any, options: Mapping[str, Any]) -> Answer:
    with tempfile.TemporaryDirectory(prefix="mmvc-") as name:
        folder = Path(name)
        job = Job(folder, data, options)
        code, interrupted = _java.run(folder, [command, *job.words, "--json", "--quiet"])
        said = {
            kind: [in_keywords(message.replace(name + os.sep, "")) for message in messages]
            for kind, messages in json.loads((folder / "said").read_text("utf-8")).items()
        }
        output = (folder / "out").read_text("utf-8")
        if not output:
            raise _ERRORS.get(code, JavaError)("; ".join(said["errors"]))
        # There is an answer, so a fault, such as a file that cannot be written, must not lose it.
        notes = said["warnings"] + said["errors"]
        notes += ["interrupted, so this is the best answer so far"] * interrupted
        answer = answer_of(folder, job, {**json.loads(output), "warnings": notes})
    for note in notes + ([answer.json["cause"]] if "cause" in answer.json else []):
        warnings.warn(note, MmvcWarning, stacklevel=3)
    return answer
