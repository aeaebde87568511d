"""Python functions as estimators and densities: they answer the engine's questions on the caller's thread."""

import functools
import inspect
import math
from collections.abc import Callable, Mapping
from typing import Any

import jpype
import numpy as np
import pandas as pd

from ._errors import FaircapError, warn
from ._jvm import Java
from ._labels import Labels
from ._tables import strings


class Unfit(Exception):
    """A function's answer is no allocation. The engine adds which function it was, and the day."""


def name_of(function: Callable[..., Any]) -> str:
    while isinstance(function, functools.partial):
        function = function.func
    name = str(getattr(function, "__name__", type(function).__name__))
    return "custom" if name == "<lambda>" else name


class HostFunction:
    """A callable, with the labels that its windows carry."""

    def __init__(self, function: Callable[..., Any], labels: Labels) -> None:
        if not callable(function):
            raise FaircapError(f"An estimator must be callable, but is {function!r}.")
        self._function = function
        self._labels = labels
        self._names: list[str] = []
        self._columns: pd.Index = pd.Index([], dtype=object)
        try:
            parameters = list(inspect.signature(function).parameters.values())[1:]
        except (TypeError, ValueError):
            parameters = []
        self._required = {each.name for each in parameters if each.default is each.empty}
        self._unfilled = [each.name for each in parameters if each.name == "previous" and each.default is None]
        self._own_alpha = next((each.default for each in parameters if each.name == "alpha" and each.default is not each.empty), None)

    def answer(self, question: Java) -> None:
        if not question.hasWindow():
            question.answer(strings([]), _numbers([self._function(float(question.level()))], "Its value"), _numbers([], ""))
            return
        capital, value_at_risk = self._function(self._window(question), **self._extras(question)), []
        if isinstance(capital, tuple) and len(capital) == 2 and not pd.api.types.is_scalar(capital[0]):
            capital, value_at_risk = capital[0], [capital[1]]
        names = []
        if isinstance(capital, pd.Series | Mapping):
            names = [str(name) for name in capital.keys()]
            capital = list(capital.values()) if isinstance(capital, Mapping) else capital.tolist()
        elif not isinstance(capital, list | tuple | np.ndarray):
            raise Unfit(f"It must return each column's capital as a Series, a dict or an array, but returned {type(capital).__name__}.")
        question.answer(strings(names), _numbers(capital, "The capital"), _numbers(value_at_risk, "The value-at-risk"))

    def _window(self, question: Java) -> pd.DataFrame:
        names = [str(name) for name in question.names()]
        if names != self._names:
            self._names, self._columns = names, self._labels.columns(names)
        keys = np.array(question.keys())
        index = self._labels.rows(keys, bool(question.isDated())) if len(keys) else None
        return pd.DataFrame(np.array(question.values()).reshape(len(names), -1).T, index=index, columns=self._columns.copy())

    def _extras(self, question: Java) -> dict[str, Any]:
        """A parameter with a default is the function's own: an `alpha` may well be a smoothing factor."""
        extras: dict[str, Any] = {}
        level = float(question.level())
        if "alpha" in self._required:
            if math.isnan(level):
                raise Unfit("It needs a single alpha, so it cannot serve a mixture.")
            extras["alpha"] = level
        if isinstance(self._own_alpha, float) and self._own_alpha != level:
            own, self._own_alpha = self._own_alpha, None
            warn(f"The estimator '{name_of(self._function)}' keeps its own alpha={own}, which is not the one that it is judged at. "
                 "To be given that one, it needs a parameter alpha without a default.")
        if "probabilities" in self._required:
            extras["probabilities"] = np.array(question.probabilities())
        if "date" in self._required:
            extras["date"] = _date(question.date())
        if "previous" in self._required:
            capital = np.array(question.previous())
            extras["previous"] = pd.Series(capital, index=self._columns.copy()) if len(capital) else None
            if len(capital):
                extras["previous"].attrs["date"] = _date(question.previousDate())
        while self._unfilled:
            name = self._unfilled.pop()
            warn(f"The estimator '{name_of(self._function)}' keeps its own {name}=None. "
                 f"To be given that, it needs a parameter {name} without a default.")
        return extras


def _date(text: Java) -> pd.Timestamp | None:
    return pd.Timestamp(str(text)) if str(text) else None


def _numbers(values: Any, what: str) -> Java:
    try:
        numbers = np.ma.filled(values, np.nan) if np.ma.isMaskedArray(values) else np.asarray(values)
        if numbers.ndim == 1 and numbers.dtype.kind in "iufO":
            return jpype.JArray(jpype.JDouble)(np.ascontiguousarray(numbers, dtype=np.float64))
    except (TypeError, ValueError):
        pass
    raise Unfit(f"{what} must be real numbers in one dimension, but is {values!r:.80}.")
