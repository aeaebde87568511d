"""Carries DataFrames to the engine, and its tables back. Numbers cross in bulk."""

import sys
from collections.abc import Callable, Mapping
from typing import Any

import jpype
import jpype.nio
import numpy as np
import numpy.typing as npt
import pandas as pd

from ._arrays import java_texts
from ._dates import as_index, as_times, counts_from_zero, date_parts, id_columns, read_times
from ._errors import FaircapError, warn
from ._foreign import as_pandas, as_series, is_foreign_column
from ._jvm import Java, bridge
from ._labels import Labels
from ._names import snake

# Small enough to stay in the cache between NumPy's copy and Java's.
_CELLS_PER_BLOCK = 1 << 16
_NUMBERS_AS_OBJECTS = {"decimal", "floating", "integer", "mixed-integer-float", "empty"}


def as_frame(data: Any, names: Any = None, dates: Any = None) -> pd.DataFrame:
    """Columns without names are X1, X2 and so on, as in a study."""
    data = as_series(data) if is_foreign_column(data) else as_pandas(data)
    if isinstance(data, pd.Series):
        data = data.to_frame("X1" if data.name is None else data.name)
    try:
        frame = data if isinstance(data, pd.DataFrame) else pd.DataFrame(data)
        if names is None and not isinstance(data, pd.DataFrame | Mapping) and counts_from_zero(frame.columns):
            names = [f"X{column + 1}" for column in range(frame.shape[1])]
        if names is not None or dates is not None:
            frame = frame.copy(deep=False)
            frame.columns = frame.columns if names is None else list(names)
            frame.index = frame.index if dates is None else pd.DatetimeIndex(dates)
    except (ValueError, TypeError) as failure:
        raise FaircapError(f"This {type(data).__name__} is no DataFrame, Series, array or path that makes a table: {failure}") from None
    if isinstance(frame.columns, pd.MultiIndex):
        raise FaircapError("The columns have several levels. Pick one level of names, as in frame['Close'], and give the rest as groups=.")
    if frame.empty:
        raise FaircapError("A table needs at least one row and one column.")
    return frame


def _is_numeric(dtype: Any) -> bool:
    return bool(pd.api.types.is_float_dtype(dtype) or pd.api.types.is_integer_dtype(dtype))


def _other_columns(frame: pd.DataFrame) -> list[int]:
    """The places of the columns that hold no numbers."""
    odd = {dtype for dtype in set(frame.dtypes) if not _is_numeric(dtype)}
    places = [at for at, dtype in enumerate(frame.dtypes) if dtype in odd] if odd else []
    return [at for at in places if pd.api.types.infer_dtype(frame.iloc[:, at]) not in _NUMBERS_AS_OBJECTS]


def as_wide(frame: pd.DataFrame) -> pd.DataFrame | None:
    """Amounts alone, with any columns of dates as the index. None for a table with text, such as a long one."""
    if isinstance(frame.index, pd.MultiIndex):
        return None
    others = _other_columns(frame)
    # As in a file, numbers are dates or ids only in the first column, or under a heading that says so.
    headed = [int(at) for at in bridge("HostTable").keyHeadings(java_texts(map(str, frame.columns)))]
    first = [0] if counts_from_zero(frame.index) and pd.api.types.is_integer_dtype(frame.dtypes.iloc[0]) else []
    places = sorted({*first, *others, *headed})
    if not places:
        return frame
    columns = [frame.index, *(as_index(frame.iloc[:, at]) for at in places)]
    parts = date_parts(columns)
    dating = {places[part - 1] for part in parts if part > 0}
    if not dating.issuperset(others):
        return None
    rest = [at for at in headed if at not in dating]
    ids = {rest[at] for at in id_columns([as_index(frame.iloc[:, at]) for at in rest])}
    if ids:
        print(f"note: Left out {', '.join(repr(frame.columns[at]) for at in sorted(ids))}, as numbers of rows.", file=sys.stderr)
    amounts = frame.iloc[:, [at for at in range(frame.shape[1]) if at not in dating and at not in ids]] if dating or ids else frame
    if not dating:
        return amounts.set_axis(as_index(frame.iloc[:, min(ids)])) if len(ids) == 1 and counts_from_zero(frame.index) else amounts
    return amounts.set_axis(columns[parts[0]] if len(parts) == 1 else read_times([columns[part] for part in parts]))


def _floats(frame: pd.DataFrame) -> npt.NDArray[Any]:
    if all(isinstance(dtype, np.dtype) and dtype.kind != "O" for dtype in set(frame.dtypes)):
        return frame.to_numpy()
    columns = (column.where(column.notna(), np.nan) if column.dtype == object else column for _, column in frame.items())
    return np.column_stack([column.to_numpy(dtype=np.float64, na_value=np.nan) for column in columns])


def _send(values: npt.NDArray[Any], receive: Callable[[Java, int], None]) -> None:
    """Through memory that both sides see: JPype would convert an array number by number."""
    rows = max(1, min(len(values), _CELLS_PER_BLOCK // values.shape[1]))
    block = np.empty((rows, values.shape[1]))
    shared = jpype.nio.convertToDirectBuffer(block.reshape(-1))
    for first in range(0, len(values), rows):
        part = values[first:first + rows]
        block[:len(part)] = part
        receive(shared, part.size)


def wide_table(frame: pd.DataFrame, labels: Labels, origin: str, is_first: bool) -> Java:
    """A frame of numbers as a SOURCE, in the order of its dates. The first of a portfolio's tables labels its results."""
    times = as_times(frame.index)
    keys = labels.row_numbers(frame.index) if times is None else labels.seconds(times)
    if keys is not None and (keys[1:] < keys[:-1]).any():
        if times is not None and (keys[1:] > keys[:-1]).any():
            warn(f"The rows of {origin} were not in the order of their dates, and have been sorted. Check for a mistyped date.")
        order = np.argsort(keys, kind="stable")
        frame, keys, times = frame.iloc[order], keys[order], None if times is None else times[order]
    if is_first or times is not None:
        labels.remember(frame.index, keys)
    table = bridge("HostTable")(strings([labels.name(label) for label in frame.columns]), len(frame), keys is not None)
    _send(_floats(frame), table.addValues)
    if keys is not None:
        _send(keys.reshape(-1, 1), table.addKeys)
    if times is not None and (written := labels.written(times)) is not None:
        table.setWritten(jpype.JArray(jpype.JDouble)(written.astype(np.float64)))
    return table.finish(origin, times is not None)


def strings(texts: list[str]) -> Java:
    return jpype.JArray(jpype.JString)(texts)


def fetch(sheet: Java, labels: Labels) -> pd.DataFrame:
    """A result's table, indexed by the columns that say what a row is about."""
    headings = [str(heading) for heading in sheet.columns()]
    keys = int(sheet.keys())
    columns = [_column(sheet, at) for at in range(len(headings))]
    frame = pd.DataFrame(dict(enumerate(columns[keys:])))
    frame.columns = labels.columns(headings[keys:]) if sheet.isByName() else [snake(heading) for heading in headings[keys:]]
    levels = [_level(str(sheet.name()), heading, column, labels) for heading, column in zip(headings[:keys], columns)]
    if levels:
        frame.index = levels[0] if keys == 1 else pd.MultiIndex.from_arrays(levels)
    return frame


def _column(sheet: Java, at: int) -> Any:
    kind = str(sheet.type(at))
    if kind in ("numeric", "integer", "time"):
        return np.array(sheet.numbers(at), dtype=np.int64 if kind == "integer" else np.float64)
    texts = [None if text is None else str(text) for text in sheet.texts(at)]
    return [text and text == "true" for text in texts] if kind == "logical" else texts


def _level(table: str, heading: str, column: Any, labels: Labels) -> pd.Index:
    if heading in ("date", "row"):
        return labels.rows(column, heading == "date")
    if heading == "day":
        column = [labels.row(day) for day in column]
    level: pd.Index = labels.columns(column) if heading == "name" and table != "periods" else pd.Index(column)
    level.name = snake(heading)
    return level
