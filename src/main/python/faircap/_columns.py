"""Carries a long table to the engine, which reads it as it would a file. Each column crosses as a few arrays."""

import datetime
from collections.abc import Iterable
from typing import Any

import jpype
import numpy as np
import pandas as pd

from ._arrays import java_array, java_bounds, java_texts
from ._dates import ROWS_JUDGED, as_index, date_parts, holds_dates, typed_times
from ._errors import FaircapError
from ._jvm import Java, bridge
from ._labels import Labels, Numbers

_VECTORS = (list, tuple, np.ndarray)
_ELEMENTS_JUDGED = 20


def listed_columns(frame: pd.DataFrame, labels: Labels, value: Any) -> tuple[Java, list[str]]:
    """A frame as a map of columns, and the names of those that date its rows. `value` is the option of that name."""
    is_settled = isinstance(value, str) and value in frame.columns
    listed, dated = jpype.JClass("java.util.LinkedHashMap")(), []
    columns = [*_index_columns(frame), *frame.items()]
    for label, column in columns:
        if listed.containsKey(str(label)):
            raise FaircapError(f"The table has two columns called '{label}'.")
        crossed = _numbers(column)
        if crossed is None and _holds_vectors(column):
            crossed = _vectors(column, label, label == value or not is_settled)
        if crossed is None:
            crossed, is_dated = _coded(column, label, labels)
            dated += [str(label)] if is_dated else []
        listed.put(labels.name(label), crossed)
    if not dated:
        first_rows = [as_index(column.head(ROWS_JUDGED)).rename(str(label)) for label, column in columns]
        return listed, [str(first_rows[at].name) for at in date_parts(first_rows)]
    return listed, dated if len(dated) == 1 else []


def _index_columns(frame: pd.DataFrame) -> list[tuple[Any, pd.Series]]:
    """The levels of the index that say something. Beside vectors, text is the names."""
    columns: list[tuple[Any, pd.Series]] = []
    for number in range(frame.index.nlevels):
        level = frame.index.get_level_values(number)
        is_dated = holds_dates(level)
        names_vectors = isinstance(level[0], str) and frame.shape[1] == 1 and _holds_vectors(frame.iloc[:, 0])
        if (level.name is not None or is_dated or names_vectors or frame.index.nlevels > 1) and level.name not in frame.columns:
            columns.append((level.name or ("date" if is_dated else f"level_{number}"), pd.Series(level)))
    return columns


def _numbers(column: pd.Series) -> Java | None:
    """Whole numbers never go as floats, since they may be long ids."""
    if isinstance(column.dtype, pd.CategoricalDtype):
        return None
    if pd.api.types.is_float_dtype(column.dtype):
        return java_array(jpype.JDouble, column.to_numpy(dtype=np.float64, na_value=np.nan))
    if pd.api.types.is_integer_dtype(column.dtype) and not column.hasnans and int(column.max()) < 2 ** 63:
        return java_array(jpype.JLong, column.to_numpy(dtype=np.int64))
    return None


def _holds_vectors(column: pd.Series) -> bool:
    """Tuples of text, say, are names."""
    if column.dtype.kind != "O" or isinstance(column.dtype, pd.CategoricalDtype | pd.StringDtype):
        return False
    first = column.iloc[int(column.notna().to_numpy().argmax())]
    return isinstance(first, _VECTORS) and not (isinstance(first, tuple) and any(isinstance(part, str) for part in first))


def _vectors(column: pd.Series, label: Any, may_be_amounts: bool) -> Java:
    cells: list[Any] = [[] if is_missing else cell for cell, is_missing in zip(column, column.isna())]
    for row, cell in enumerate(cells):
        if not isinstance(cell, _VECTORS) or getattr(cell, "ndim", 1) != 1:
            raise FaircapError(f"The column '{label}' holds vectors, but row {row + 1} is no list or flat array: {cell!r:.60}")
    vectors = [_vector(cell) for cell in cells]
    if may_be_amounts and not _shows_numbers(vectors[0]) and any(map(_shows_numbers, vectors)):
        raise FaircapError(f"The first vector of the column '{label}' is missing, or does not start with numbers: {column.iloc[0]!r:.60}. "
                           "Correct it, or put a row with a whole vector first.")
    # Left empty at the end of the table, a vector would pass for a footer.
    gap = np.full(max(map(len, cells)), np.nan)
    numeric = [vector if len(vector) else gap for vector in vectors if vector is not None]
    if len(numeric) < len(cells):
        # Lists of tags do no harm, and in the amounts the engine names the element that is wrong.
        return java_texts(f"[{';'.join(map(str, cell if len(cell) else gap))}]" for cell in cells)
    return bridge("HostColumn").vectors(java_array(jpype.JDouble, np.concatenate(numeric)), java_bounds(map(len, numeric)))


def _vector(cell: Any) -> Numbers | None:
    """None where it holds something else than numbers and gaps."""
    try:
        numbers = cell if isinstance(cell, np.ndarray) else np.asarray(cell)
        is_real = numbers.dtype.kind in "iuf" or (numbers.dtype.kind == "O" and not any(isinstance(each, str) for each in cell))
        return np.asarray(np.ma.filled(numbers.astype(np.float64), np.nan)) if is_real and numbers.ndim == 1 else None
    except (TypeError, ValueError):
        return None


def _shows_numbers(vector: Numbers | None) -> bool:
    """The engine takes a first row that does not for a part of the header, and leaves it out."""
    start = np.empty(0) if vector is None else vector[:_ELEMENTS_JUDGED]
    return len(start) > 1 and not np.isinf(start[0]) and 2 * int(np.isfinite(start).sum()) > len(start)


def _coded(column: pd.Series, label: Any, labels: Labels) -> tuple[Java, bool]:
    """Each row as a place among the distinct values, and whether those are dates."""
    try:
        places, distinct = pd.factorize(column)
    except (TypeError, NotImplementedError):
        raise FaircapError(f"The cells of the column '{label}' must be all numbers, text or dates, or all lists or arrays.") from None
    times = typed_times(pd.Index(distinct))
    # "0 days 00:06:46" would pass for a mistyped number.
    values = map(_iso_if_duration, distinct) if times is None else _written(times, labels)
    return bridge("HostTable").coded(java_array(jpype.JInt, places.astype(np.int32)), java_texts(map(str, values))), times is not None


def _iso_if_duration(value: Any) -> Any:
    return pd.Timedelta(value).isoformat() if isinstance(value, datetime.timedelta | np.timedelta64) else value


def _written(times: pd.DatetimeIndex, labels: Labels) -> Iterable[str]:
    # The first times that `seconds` sees set the clock, so it goes first.
    seconds = labels.seconds(times)
    if labels.written(times) is not None:
        return map(str, times.strftime("%Y-%m-%dT%H:%M:%S%z"))
    return (str(time).removesuffix("T00:00:00") for time in seconds.view("datetime64[s]"))
