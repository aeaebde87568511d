"""The language's words in Python's spelling, and back."""

import re
from functools import cache

from ._jvm import bridge


def snake(word: str) -> str:
    return word + "_" if word in ("from", "for") else re.sub("([A-Z])", r"_\1", word).lower()


def camel(word: str) -> str:
    return re.sub("_([a-z])", lambda letter: letter[1].upper(), word.rstrip("_"))


@cache
def keywords(word: str) -> frozenset[str]:
    """The options that a word of the language declares, in Python's spelling."""
    return frozenset(snake(str(name)) for name in bridge("HostStudy").keywords(word))


@cache
def _known() -> frozenset[str]:
    return frozenset(name for word in bridge("HostStudy").words() for name in keywords(str(word)))


def option(name: str) -> str:
    """As the engine spells it. An estimator's own option stays as it was written."""
    return camel(name) if name in _known() else name
