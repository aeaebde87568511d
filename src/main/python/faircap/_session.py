"""One call of a function, as a study of the engine's, and its arguments as Java's values."""

import datetime
import itertools
import numbers
import os
import threading
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import ExitStack
from decimal import Decimal
from typing import Any

import jpype
import numpy as np
import pandas as pd

from ._columns import listed_columns
from ._errors import FaircapError
from ._foreign import is_foreign_table
from ._jobs import follow
from ._jvm import Java, bridge, ensure_running, plain_errors as plain_errors
from ._labels import Labels
from ._models import HostFunction, name_of
from ._names import camel, option
from ._tables import as_frame, as_wide, wide_table
from ._words import Estimator, Measure, Source

# With one of these, the engine is told what the columns mean.
_ROLES = {"index", "by", "value", "where", "sum", "rows", "probability", "likelihood", "slices",
          "layout", "date_format", "as_of", "currency", "side", "trades"}
_HOLD_NAMES = {"columns", "names", "without", "index", "by", "value", "probability", "likelihood", "slices", "as_of", "side"}
_HOLD_SOURCES = ("capital", "factors")

_function_numbers = itertools.count()


class Lender:
    """A portfolio that an earlier study made."""

    def __init__(self, session: "Session") -> None:
        self._session = session

    def __reduce__(self) -> Any:
        raise TypeError("A faircap portfolio lives in Java, and cannot be pickled or copied. Pass on its data, and call portfolio() again.")


def wait_for(start: Callable[[], Java], sessions: Collection["Session"]) -> Java:
    """Runs a job on these studies, each of which is for one thread at a time."""
    ensure_running()
    with ExitStack() as held:
        for session in sorted(sessions, key=id):
            held.enter_context(session.lock)
        return follow(start(), {number: function for session in sessions for number, function in session.functions.items()})


def java_list(items: Iterable[Java]) -> Java:
    listed = jpype.JClass("java.util.ArrayList")()
    for item in items:
        listed.add(item)
    return listed


def java_map(entries: Iterable[tuple[Java, Java]]) -> Java:
    mapped = jpype.JClass("java.util.LinkedHashMap")()
    for key, value in entries:
        if mapped.containsKey(key):
            raise FaircapError(f"The name '{key}' stands twice.")
        mapped.put(key, value)
    return mapped


def is_path(value: Any) -> bool:
    return isinstance(value, str | os.PathLike)


class Session:
    """Calls share no session, so that no result depends on what ran before."""

    def __init__(self, language: str = "python") -> None:
        with plain_errors():
            self.java: Java = bridge("HostStudy")(language, os.getcwd(), False)
        self.labels = Labels()
        self.functions: dict[int, HostFunction] = {}
        self.lock = threading.RLock()

    def wait(self, start: Callable[[], Java]) -> Java:
        return wait_for(start, [self])

    def run(self, word: str, values: Sequence[Java], options: Mapping[str, Any]) -> Java:
        """The values are Java's already."""
        converted = self.options(options)
        return self.wait(lambda: self.java.run(word, java_list(values), converted))

    def adopt(self, lender: Lender) -> None:
        self.labels = lender._session.labels.copy()
        self.run("portfolio", [self.value(lender)], {})

    def source(self, given: Any, options: Mapping[str, Any], origin: str, is_first: bool = False) -> tuple[Java, dict[str, Any]]:
        """A SOURCE, and the options that stand beside it."""
        reading = dict(options)
        while isinstance(given, Source):
            if twice := reading.keys() & given._options.keys():
                raise FaircapError(f"{min(twice)}= is given twice for {origin}.")
            given, reading = given._data, reading | dict(given._options)
        if is_path(given) or isinstance(given, Lender):
            return self.value(given), reading
        frame = as_frame(given, reading.pop("names", None), reading.pop("dates", None))
        has_roles = any(reading.get(role) is not None for role in _ROLES)
        wide = None if has_roles else as_wide(frame)
        if wide is not None:
            return wide_table(wide, self.labels, origin, is_first), reading
        columns, dated = listed_columns(frame, self.labels, reading.get("value"))
        if not has_roles and dated:
            reading["index"] = dated
        return columns, reading

    def options(self, given: Mapping[str, Any]) -> Java:
        """None stands for an option that was not given."""
        options = {name: value for name, value in given.items() if value is not None}
        if isinstance(options.get("value_at_risk"), pd.Series):
            options = _with_value_at_risk_as_column(options)
        for name in _HOLD_SOURCES:
            if name in options:
                options[name], reading = self.source(options[name], {}, f"the {name}")
                options |= reading
        for name in _HOLD_NAMES & options.keys():
            options[name] = self.names(options[name])
        if isinstance(options.get("rank_by"), str):
            options["rank_by"] = camel(options["rank_by"])
        if "using" in options:
            options["using"] = self._using(options["using"])
        return java_map((option(name), self.value(value)) for name, value in options.items() if value is not None)

    def _using(self, given: Any) -> Any:
        if isinstance(given, list | tuple):
            return [self._using(each) for each in given]
        return self.options(given) if isinstance(given, Mapping) else given

    def names(self, given: Any) -> str | list[str]:
        return [self.labels.name(each) for each in given] if pd.api.types.is_list_like(given) else self.labels.name(given)

    def by_name(self, entries: Any) -> Java:
        return java_map((self.labels.name(name), self.value(value)) for name, value in entries.items())

    def value(self, given: Any) -> Java:
        if given is None or isinstance(given, jpype.JObject):
            return given
        if isinstance(given, bool | np.bool_):
            return jpype.JClass("java.lang.Boolean").valueOf(bool(given))
        if isinstance(given, numbers.Integral) and abs(int(given)) < 2 ** 63:
            kind, width = ("Integer", jpype.JInt) if abs(int(given)) < 2 ** 31 else ("Long", jpype.JLong)
            return jpype.JObject(width(int(given)), f"java.lang.{kind}")
        if isinstance(given, numbers.Real | Decimal):
            return jpype.JObject(float(given), "java.lang.Double")
        if is_path(given):
            return jpype.JString(str(os.fspath(given)))
        if isinstance(given, datetime.date | np.datetime64 | pd.Period):
            return jpype.JString(_day(given))
        if isinstance(given, pd.Series) and self.labels.are_names(given.index):
            return self.by_name(given)
        if isinstance(given, pd.Series | pd.DataFrame) or is_foreign_table(given):
            return self.source(given, {}, "the table")[0]
        if isinstance(given, np.ndarray) and given.dtype.kind in "iuf" and given.size > 0 and given.ndim > 0:
            return jpype.JArray.of(np.ascontiguousarray(np.ma.filled(given.astype(np.float64), np.nan)))
        if isinstance(given, Mapping):
            return self.by_name(given)
        if pd.api.types.is_list_like(given):
            return java_list(self.value(item) for item in given)
        return self._word(given)

    def _word(self, given: Any) -> Java:
        if isinstance(given, Lender):
            return self.java.borrow(given._session.java)
        if isinstance(given, Measure):
            argument = given._argument
            if isinstance(argument, Mapping | pd.Series):
                argument = java_map((self.value(level), self.value(weight)) for level, weight in argument.items())
            return self.run(given._word, [self.java.density(self._keep(argument)) if callable(argument) else self.value(argument)], {})
        if isinstance(given, Estimator):
            return self.java.estimator(self._keep(given._function), given._name)
        if callable(given):
            return self.java.estimator(self._keep(given), name_of(given))
        if isinstance(given, Source):
            raise FaircapError("source(...) cannot stand here. Give portfolio(source(...)), or in a study write the options there.")
        raise FaircapError(f"faircap cannot take {given!r:.80}, which is a {type(given).__name__}.")

    def _keep(self, function: Callable[..., Any]) -> int:
        number = next(_function_numbers)
        self.functions[number] = HostFunction(function, self.labels)
        return number


def _day(given: Any) -> str:
    """Options name days, and a row's own label may well have the time of the close."""
    if pd.isna(given):
        raise FaircapError("A date is missing (NaT).")
    return str((given.end_time if isinstance(given, pd.Period) else pd.Timestamp(given)).date())


def _with_value_at_risk_as_column(options: dict[str, Any]) -> dict[str, Any]:
    """As a column of the capital it matches by label, where bare numbers would go by position."""
    capital = options.get("capital")
    table, reading = (capital._data, capital._options) if isinstance(capital, Source) else (capital, {})
    if not isinstance(table, pd.DataFrame):
        raise FaircapError("value_at_risk= as a Series goes with capital= as a DataFrame. Otherwise give a path or an array.")
    column = "value_at_risk"
    return options | {"capital": Source(table.assign(**{column: options[column]}), reading), column: column}
