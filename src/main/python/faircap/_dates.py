"""Which labels and columns are dates. Those that pandas has not typed as such are read by the engine, as in a file."""

import datetime
import zoneinfo
from collections.abc import Callable, Iterable, Sequence
from typing import TypeAlias

import jpype
import numpy as np
import numpy.typing as npt
import pandas as pd

from ._arrays import java_texts
from ._errors import FaircapError
from ._jvm import Java, bridge, plain_errors

Seconds: TypeAlias = npt.NDArray[np.int64]

ROWS_JUDGED = 100


def typed_times(index: pd.Index) -> pd.DatetimeIndex | None:
    """None where the labels are no timestamps, dates or periods. A period stands for its last day, as in a file."""
    if isinstance(index, pd.DatetimeIndex):
        return index
    if isinstance(index, pd.PeriodIndex):
        within_a_day = isinstance(index.freq, pd.offsets.Tick) and not isinstance(index.freq, pd.offsets.Day)
        return index.to_timestamp() if within_a_day else index.to_timestamp(how="end").normalize()
    if index.empty or not isinstance(index[0], datetime.date | np.datetime64):
        return None
    try:
        return pd.DatetimeIndex(list(index))
    except (ValueError, TypeError) as failure:
        raise FaircapError(f"The labels start with the date {index[0]}, but are not all dates in one time zone: {failure}") from None


def counts_from_zero(index: pd.Index) -> bool:
    """Whether pandas may have made these labels up. It also keeps a user's own 101 and 102 as a range."""
    return isinstance(index, pd.RangeIndex) and index.start == 0 and index.step == 1


def as_index(column: pd.Series) -> pd.Index:
    """pandas has no index of 16-bit floats."""
    index: pd.Index = pd.Index(column.astype(float) if column.dtype == np.float16 else column, tupleize_cols=False)
    return index


def date_parts(columns: Sequence[pd.Index]) -> list[int]:
    """The places of those that date the rows: one, or a date and a time, or a year and a month."""
    if typed := [at for at, column in enumerate(columns) if typed_times(column[:1]) is not None]:
        return typed[:1]
    return _find(columns, lambda keys: keys.dates())


def id_columns(columns: Sequence[pd.Index]) -> list[int]:
    """The places of those that number the rows, such as a column Scenario of whole numbers."""
    return _find(columns, lambda keys: [*keys.ids(), *keys.dates()])


def _find(columns: Sequence[pd.Index], question: Callable[[Java], Iterable[int]]) -> list[int]:
    headings = [_heading(column) for column in columns]
    asked = [at for at, column in enumerate(columns) if _may_be_key(column) and headings.index(headings[at]) == at]
    with plain_errors():
        return [asked[at] for at in question(_ask([columns[at][:ROWS_JUDGED] for at in asked]))] if asked else []


def holds_dates(index: pd.Index) -> bool:
    return bool(date_parts([index]))


def as_times(index: pd.Index) -> pd.DatetimeIndex | None:
    """None where the labels are no dates."""
    times = typed_times(index)
    return read_times([index]) if times is None and holds_dates(index) else times


def read_times(parts: Sequence[pd.Index]) -> pd.DatetimeIndex:
    """From the columns that `date_parts` found."""
    with plain_errors():
        times = bridge("HostTable").times(_ask(parts), len(parts[0]))
    clock, *instants = (np.array(seconds, dtype=np.int64) for seconds in times)
    return _in_zone(instants[0], clock) if instants else pd.DatetimeIndex(clock.view("datetime64[s]"))


def wall_clock(times: pd.DatetimeIndex) -> Seconds:
    seconds: Seconds = times.tz_localize(None).to_numpy().astype("datetime64[s]").view(np.int64)
    return seconds


def _in_zone(instants: Seconds, clock: Seconds) -> pd.DatetimeIndex:
    """Text has an offset for each time, but pandas needs one zone for all. Any that shows the same clock will do."""
    times = pd.DatetimeIndex(instants.view("datetime64[s]"), tz="UTC")
    offsets = np.unique(clock - instants)
    if len(offsets) == 1:
        return times.tz_convert(datetime.timezone(datetime.timedelta(seconds=int(offsets[0]))))
    for zone in map(zoneinfo.ZoneInfo, sorted(zoneinfo.available_timezones())):
        if all((wall_clock(times[rows].tz_convert(zone)) == clock[rows]).all() for rows in (slice(1), slice(None))):
            return times.tz_convert(zone)
    is_daily = len(np.unique(clock // 86_400)) == len(clock)
    return pd.DatetimeIndex(clock.view("datetime64[s]")) if is_daily else times


def _heading(column: pd.Index) -> str:
    return "" if column.name is None else str(column.name)


def _may_be_key(column: pd.Index) -> bool:
    if column.empty or isinstance(column, pd.MultiIndex) or (counts_from_zero(column) and column.name is None) or column.dtype.kind in "mb":
        return False
    if pd.api.types.is_float_dtype(column.dtype):
        # Amounts may be called "date" too, but a day's number is above zero.
        return not (column[:ROWS_JUDGED].dropna() <= 0).any()
    return not isinstance(column[0], list | tuple | np.ndarray)


def _ask(columns: Sequence[pd.Index]) -> Java:
    cells = [java_texts("" if is_missing else str(cell) for cell, is_missing in zip(column.tolist(), column.isna())) for column in columns]
    return bridge("HostTable").keys(java_texts(map(_heading, columns)), jpype.JArray(jpype.JString, 2)(cells))
