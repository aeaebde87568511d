"""The user's row and column labels as the engine's dates, row numbers and names, and back."""

import re
from collections.abc import Hashable, Iterable
from typing import Any, TypeAlias

import numpy as np
import numpy.typing as npt
import pandas as pd

from ._errors import FaircapError

Numbers: TypeAlias = npt.NDArray[np.float64]
Seconds: TypeAlias = npt.NDArray[np.int64]

_DAY = 86_400
_SAMPLE = 100
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d)?)?")
_OTHER_DATE = re.compile(r"\d{1,4}([-/.])\d{1,2}\1\d{1,4}\b")


def as_times(index: pd.Index) -> pd.DatetimeIndex | None:
    """None where the labels are no dates. A period stands for its last day, as in a file."""
    if isinstance(index, pd.DatetimeIndex):
        return index
    if isinstance(index, pd.PeriodIndex):
        within_a_day = isinstance(index.freq, pd.offsets.Tick) and not isinstance(index.freq, pd.offsets.Day)
        return index.to_timestamp() if within_a_day else index.to_timestamp(how="end").normalize()
    if isinstance(index, pd.MultiIndex) or pd.api.types.is_numeric_dtype(index.dtype) or index.empty:
        return None
    if hasattr(index[0], "isoformat") or (isinstance(index[0], str) and _ISO_DATE.fullmatch(index[0])):
        try:
            return pd.DatetimeIndex(list(index))
        except (ValueError, TypeError) as failure:
            raise FaircapError(f"The labels start with the date {index[0]}, but are not all dates in one time zone: {failure}") from None
    return None


def counts_from_zero(index: pd.Index) -> bool:
    """Whether pandas may have made these labels up. It also keeps a user's own 101 and 102 as a range."""
    return isinstance(index, pd.RangeIndex) and index.start == 0 and index.step == 1


def refuse_unread_dates(index: pd.Index) -> None:
    """Taken as mere labels, such dates could run backwards without anybody noticing."""
    if len(index) > 0 and isinstance(index[0], str) and _OTHER_DATE.match(index[0]):
        raise FaircapError(f"The index holds dates as text, such as '{index[0]}'. Convert it with pandas.to_datetime(..., format=...).")


def _wall_clock(times: pd.DatetimeIndex) -> Seconds:
    seconds: Seconds = times.tz_localize(None).to_numpy().astype("datetime64[s]").view(np.int64)
    return seconds


def _one_a_day(seconds: Seconds) -> bool:
    """Whether no day has two different times. The first rows of an intraday table settle it."""
    return all(len(np.unique(part // _DAY)) == len(np.unique(part)) for part in (seconds[:_SAMPLE], seconds))


def _all_midnight(seconds: Seconds) -> bool:
    return not any((part % _DAY).any() for part in (seconds[:_SAMPLE], seconds))


class Labels:
    """Remembers the labels of one portfolio's tables. The first table sets the clock, and gives results their index."""

    def __init__(self) -> None:
        self._names: dict[str, Hashable] = {}
        self._index: pd.Index | None = None
        self._seconds: Seconds | None = None
        self._zone: Any = None
        self._intraday: bool | None = None

    def copy(self) -> "Labels":
        other = Labels()
        other.__dict__.update(self.__dict__, _names=dict(self._names))
        return other

    def name(self, label: Hashable) -> str:
        text = str(label)
        if not isinstance(label, str):
            self._names.setdefault(text, label)
        return text

    def columns(self, names: Iterable[str]) -> pd.Index:
        return pd.Index([self._names.get(name, name) for name in names], tupleize_cols=False)

    def are_names(self, index: pd.Index) -> bool:
        """Whether a Series' labels name constituents, and not rows."""
        if isinstance(index, pd.MultiIndex) or as_times(index) is not None:
            return False
        if not isinstance(index, pd.RangeIndex):
            return True
        if self._index is not None and index.equals(self._index):
            return False
        return not counts_from_zero(index) or all(str(label) in self._names for label in index)

    def seconds(self, times: pd.DatetimeIndex) -> Seconds:
        """Local times. With one row a day the time is dropped, as in a file, so that a close meets that day's positions."""
        if times.hasnans:
            raise FaircapError(f"Row {int(times.isna().argmax()) + 1} has no date.")
        local = _wall_clock(times)
        if _all_midnight(local) or (not self._intraday and _one_a_day(local)):
            self._intraday = bool(self._intraday)
            return local - local % _DAY
        if self._intraday is None:
            self._intraday = True
            # The hour that repeats when the clocks go back has no local name of its own.
            repeats = times.tz is not None and times.tz_localize(None).has_duplicates and not times.has_duplicates
            goes_back = times.tz is not None and times.is_monotonic_increasing and bool((np.diff(local) < 0).any())
            self._zone = "UTC" if repeats or goes_back else times.tz
        return local if times.tz is None or self._zone is None else _wall_clock(times.tz_convert(self._zone))

    def written(self, times: pd.DatetimeIndex) -> Seconds | None:
        """The local times, where `seconds` has given UTC in their place. They say where a day ends."""
        return _wall_clock(times) if self._zone == "UTC" and times.tz is not None else None

    def remember(self, index: pd.Index, seconds: Seconds | None) -> None:
        if self._index is None:
            self._index, self._seconds = index, seconds

    def row_numbers(self, index: pd.Index) -> Seconds | None:
        """The places of another undated table's rows in the first, counted from 1. None where they simply go row by row."""
        if self._index is None or self._seconds is not None or index.equals(self._index) or not self._index.is_unique:
            return None
        places: Seconds = self._index.get_indexer(index).astype(np.int64)
        is_plain = index.equals(pd.RangeIndex(len(index)))
        return None if is_plain or (places < 0).any() else places + 1

    def rows(self, keys: Numbers, dated: bool) -> pd.Index:
        """The user's own labels for these seconds or row numbers, where there are some."""
        whole = keys.astype(np.int64)
        if self._index is not None and dated and self._seconds is not None:
            places = np.minimum(np.searchsorted(self._seconds, whole), len(self._seconds) - 1)
            if (self._seconds[places] == whole).all():
                return self._index.take(places)
        if self._index is not None and not dated and self._seconds is None and whole.max() <= len(self._index):
            return self._index.take(whole - 1)
        return pd.DatetimeIndex(whole.view("datetime64[s]"), name="date") if dated else pd.Index(whole, name="row")

    def row(self, label: str | int) -> Any:
        """The same for one row as a result names it: '2024-01-02', 'row 17' or 17."""
        text = str(label).removeprefix("row ")
        dated = not text.isdigit()
        key = np.datetime64(text, "s").astype(np.int64) if dated else int(text)
        return self.rows(np.array([key], dtype=np.float64), dated)[0]
