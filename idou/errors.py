"""Errors that the user can act on. They are shown as they are, with no traceback."""


class IdouError(Exception):
    """The message names the cause and the remedy."""
