"""faircap's errors and warnings."""

import sys
import warnings
from types import FrameType


class FaircapError(Exception):
    """Input that faircap refuses. The message says what is wrong, and what to do instead."""

    __module__ = "faircap"


class FaircapWarning(UserWarning):
    """A reason to doubt a number."""

    __module__ = "faircap"


def warn(message: str) -> None:
    """Blames the first line outside this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, FaircapWarning, stacklevel=level)
