"""The keywords, and their way to and from the command line's flags."""

import os
import re
from collections.abc import Hashable, Mapping, Sequence
from datetime import timedelta
from typing import Any, Literal, TypedDict

FilePath = str | os.PathLike[str]
Value = float | str
Threshold = Value | Mapping[str, Value]

THRESHOLDS = ("at_least", "above", "at_most", "below")
_INPUTS = ("initial", "vertices", "weights", "serve", "existing", "cover")
_FILES = (*_INPUTS, "kept", "table", "report", "proof", "output", "trace")
_NEGATABLE = ("header", "diagonal", "row_labels")


class Options(TypedDict, total=False):
    """The command line's options.

    A column is given by its name, or as a value for each item. Items are given by their labels,
    or for an array by their positions or a mask. For the file of an option, give its path.
    """

    metric: Literal["euclidean", "manhattan", "hamming", "cosine", "tanimoto"] | None
    at_least: Threshold | None
    above: Threshold | None
    at_most: Threshold | None
    below: Threshold | None
    absolute: bool
    range: Value | None
    columns: Sequence[Hashable] | None
    id: str | None
    crs: str | None
    missing: Value | None
    triangle: Literal["upper", "lower"] | None
    from_: Hashable
    to: Hashable
    directed: bool
    within: Any
    vertices: Any
    weights: Any
    weight_attribute: str | None
    unweighted: bool

    priority: Any
    priority_lowest: Any
    prefer: Any
    prefer_lowest: Any
    keep: Any
    exclude: Any
    serve: Any
    existing: Any
    spacing: Value | None
    count: int | None

    time_limit: Value | timedelta | None
    threads: int | None
    seed: int | None
    repeatable: bool

    kept: FilePath | None
    table: FilePath | None
    report: FilePath | None
    report_columns: Sequence[str] | None
    proof: FilePath | None

    most: bool
    thresholds: Sequence[Value] | None
    steps: int | None

    algorithm: str | None
    ratio: Value | None
    as_published: bool
    procedure: Literal["A", "B"] | None
    cover: FilePath | None
    trace: FilePath | None
    target: float | None
    in_cover: Any
    out_of_cover: Any
    in_set: Any
    not_in_set: Any
    initial: FilePath | None
    output: FilePath | None
    show: Literal["cover", "independent-set"] | None
    complement: bool
    loops: Literal["ignore", "cover"] | None

    format: str | None
    header: bool | None
    diagonal: bool | None
    row_labels: bool | None
    encoding: str | None
    sheet: str | int | None
    weights_sheet: str | int | None


def is_path(value: object) -> bool:
    return isinstance(value, str | os.PathLike)


def flags(options: Mapping[str, Any]) -> list[str]:
    words: list[str] = []
    for keyword, value in options.items():
        name = ("link_" if keyword in (*THRESHOLDS, "absolute") else "") + keyword
        name = name.rstrip("_").replace("_", "-")
        if isinstance(value, bool):
            if value or keyword in _NEGATABLE:
                words.append(f"--{name}" if value else f"--no-{name}")
        elif isinstance(value, Mapping):
            words += [f"--{name}={column}={limit}" for column, limit in value.items()]
        else:
            words.append(f"--{name}={_text(keyword, value)}")
    return words


def _text(keyword: str, value: Any) -> str:
    if keyword in _FILES:
        # The Java process does not follow this one's changes of folder.
        return str(os.path.abspath(value))
    if keyword in ("columns", "thresholds", "report_columns", "within") and not isinstance(
        value, str | int
    ):
        return ",".join('"' + str(each).replace('"', '""') + '"' for each in value)
    if keyword in ("time_limit", "range") and not isinstance(value, str):
        number = value.total_seconds() if isinstance(value, timedelta) else float(value)
        return "none" if number == float("inf") else f"{number:.17f}".rstrip("0") + "0"
    return str(value)


def in_keywords(message: str) -> str:
    """Spells the flags in a message as keywords. The user's own text, in quotes, stays."""

    def keyword(match: re.Match[str]) -> str:
        return match[0] if match[1] is None else _keyword(match[1])

    def choice(match: re.Match[str]) -> str:
        is_list = match[1] == "columns"
        return f"  {_keyword(match[1])}={match[2].split(',') if is_list else match[2]!r}"

    # The choices of a refusal stand on lines of their own, ready to paste.
    message = re.sub(
        r"(?m)^  --(columns|id|crs|from|weight-attribute) (?!and |if |for |names )(\S+)",
        choice,
        message,
    )
    return re.sub(r'"(?:\\.|[^"\\])*"|(?<![\w-])--(?:link-)?([a-z][a-z-]*)', keyword, message)


def _keyword(flag: str) -> str:
    return "from_" if flag == "from" else flag.replace("-", "_")
