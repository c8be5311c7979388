"""Keep the fewest items that stand for the rest, the most with no two alike, or the best n.

Each answer is verified, and comes with a proved bound. The solver runs in a Java process beside
this one, which starts with the first call and ends when Python does.
"""

from mmvc._calls import fewest, min_cover, most, pick, solve, sweep, verify
from mmvc._errors import Error, InputError, JavaError, LimitError, MmvcWarning, NoAnswerError
from mmvc._keywords import Options
from mmvc._results import Cover, Picks, Score, Selection

__all__ = [
    "Cover",
    "Error",
    "InputError",
    "JavaError",
    "LimitError",
    "MmvcWarning",
    "NoAnswerError",
    "Options",
    "Picks",
    "Score",
    "Selection",
    "fewest",
    "min_cover",
    "most",
    "pick",
    "solve",
    "sweep",
    "verify",
]
