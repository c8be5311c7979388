"""Keep the fewest items that stand for the rest, or the most with no two alike.

Each answer is verified, and comes with a proved bound. The solver runs in a Java process beside
this one, which starts with the first call and ends when Python does.
"""

from mmvc._calls import fewest, min_cover, most, solve, sweep
from mmvc._errors import Error, InputError, JavaError, LimitError, MmvcWarning, NoAnswerError
from mmvc._options import Options
from mmvc._results import Cover, Selection

__all__ = [
    "Cover",
    "Error",
    "InputError",
    "JavaError",
    "LimitError",
    "MmvcWarning",
    "NoAnswerError",
    "Options",
    "Selection",
    "fewest",
    "min_cover",
    "most",
    "solve",
    "sweep",
]
