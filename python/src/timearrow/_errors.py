"""The exceptions of the package."""


class TimearrowError(Exception):
    """A call gave no results."""


class InputError(TimearrowError, ValueError):
    """The data or an option is at fault. The message gives place, cause and remedy."""


class JavaError(TimearrowError):
    """Java is missing, is too old, or ended during a call."""
