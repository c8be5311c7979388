"""The keywords' way to and from the command line's flags."""

import os
import re
from collections.abc import Mapping
from datetime import timedelta
from typing import Any

import numpy as np

THRESHOLDS = ("at_least", "above", "at_most", "below")
_INPUTS = ("initial", "vertices", "weights", "serve", "existing", "cover")
_FILES = (*_INPUTS, "kept", "table", "report", "proof", "output", "trace")
_NEGATABLE = ("header", "diagonal", "row_labels")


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
    if keyword == "share" and not isinstance(value, str):
        return np.format_float_positional(value)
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
