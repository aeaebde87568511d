"""The user's row and column labels as the engine's dates, row numbers and names, and back."""

from collections.abc import Hashable, Iterable
from typing import Any, TypeAlias

import numpy as np
import numpy.typing as npt
import pandas as pd

from ._dates import Seconds, as_times, counts_from_zero, holds_dates, typed_times, wall_clock
from ._errors import FaircapError

Numbers: TypeAlias = npt.NDArray[np.float64]

_DAY = 86_400
_SAMPLE = 100


def dates_a_series(index: pd.Index) -> bool:
    """Whether a Series has a row for each date, and not an amount for each name. Months such as Mar25 name contracts."""
    if typed_times(index[:1]) is not None:
        return True
    if not holds_dates(index):
        return False
    times = None if len(str(index[0])) >= len("2025-03-31") else as_times(index)
    return times is None or not times.is_month_end.all()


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
        if isinstance(index, pd.MultiIndex) or dates_a_series(index):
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
        local = wall_clock(times)
        if _all_midnight(local) or (not self._intraday and _one_a_day(local)):
            self._intraday = bool(self._intraday)
            return local - local % _DAY
        if self._intraday is None:
            self._intraday = True
            # The hour that repeats when the clocks go back has no local name of its own.
            repeats = times.tz is not None and times.tz_localize(None).has_duplicates and not times.has_duplicates
            goes_back = times.tz is not None and times.is_monotonic_increasing and bool((np.diff(local) < 0).any())
            self._zone = "UTC" if repeats or goes_back else times.tz
        return local if times.tz is None or self._zone is None else wall_clock(times.tz_convert(self._zone))

    def written(self, times: pd.DatetimeIndex) -> Seconds | None:
        """The local times, where `seconds` has given UTC in their place. They say where a day ends."""
        return wall_clock(times) if self._zone == "UTC" and times.tz is not None else None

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
