"""Polars frames and Arrow tables as pandas' own. Neither package is imported unless the user has done so."""

import sys
from typing import Any, Protocol

import pandas as pd

from ._errors import FaircapError


class ArrowTable(Protocol):
    """A Polars frame, an Arrow table, or whatever else offers Arrow's stream of rows."""

    def __arrow_c_stream__(self, requested_schema: Any = None) -> Any: ...


def _is_a(given: Any, package: str, *kinds: str) -> bool:
    return any(isinstance(given, getattr(sys.modules.get(package), kind, ())) for kind in kinds)


def is_foreign_column(given: Any) -> bool:
    return _is_a(given, "polars", "Series") or _is_a(given, "pyarrow", "Array", "ChunkedArray")


def is_foreign_table(given: Any) -> bool:
    if isinstance(given, pd.DataFrame | pd.Series) or is_foreign_column(given):
        return False
    return _is_a(given, "polars", "DataFrame", "LazyFrame") or _is_a(given, "pyarrow", "Table", "RecordBatch") or hasattr(
        type(given), "__arrow_c_stream__")


def _is_opaque(dtype: Any) -> bool:
    """Such as string_view."""
    try:
        return isinstance(dtype, pd.ArrowDtype) and dtype.type is None
    except NotImplementedError:
        return True


def as_pandas(given: Any) -> Any:
    """Anything that is no foreign table stays as it is, but for columns of Arrow's that pandas can only hold."""
    if isinstance(given, pd.Series) and _is_opaque(given.dtype):
        return pd.Series(sys.modules["pyarrow"].array(given.array).to_pylist(), given.index, object, given.name)
    if isinstance(given, pd.DataFrame) and any(map(_is_opaque, set(given.dtypes))):
        return pd.concat([as_pandas(column) for _, column in given.items()], axis=1)
    if not is_foreign_table(given):
        return given
    if _is_a(given, "polars", "DataFrame", "LazyFrame"):
        return pd.DataFrame({column.name: as_series(column) for column in given.lazy().collect().get_columns()})
    try:
        import pyarrow
    except ModuleNotFoundError:
        raise FaircapError(f"A {type(given).__name__} is read through pyarrow. Install it with: pip install pyarrow") from None
    table = given if _is_a(given, "pyarrow", "Table", "RecordBatch") else pyarrow.table(given)
    # As floats, long ids with gaps would run together.
    return table.to_pandas(date_as_object=False, integer_object_nulls=True)


def as_series(column: Any) -> pd.Series:
    """Polars' own to_pandas would need pyarrow."""
    if not _is_a(column, "polars", "Series"):
        return pd.Series(column.to_pandas())
    polars = sys.modules["polars"]
    if column.dtype == polars.Struct:
        return pd.Series(column.to_list(), dtype=object, name=column.name)
    if column.dtype.is_integer() and (column.null_count() > 0 or str(column.dtype).endswith("128")):
        return pd.Series(column.to_list(), dtype=object, name=column.name)
    values = column.to_numpy()
    series: pd.Series = pd.Series(list(values) if values.ndim > 1 else values, name=column.name or None)
    zone = getattr(column.dtype, "time_zone", None)
    return series.dt.tz_localize("UTC").dt.tz_convert(zone) if zone else series
