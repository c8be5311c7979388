"""What can go wrong."""


class Error(Exception):
    """The base of mmvc's exceptions."""


class InputError(Error, ValueError):
    """The data or an option is wrong."""


class LimitError(Error):
    """The data is past a limit, or past the memory."""


class JavaError(Error, RuntimeError):
    """Java is missing or too old, or its process has failed."""


class NoAnswerError(Error):
    """A result was asked for its items, but has none."""


class MmvcWarning(UserWarning):
    """Something in the data was changed, ignored or left out."""
