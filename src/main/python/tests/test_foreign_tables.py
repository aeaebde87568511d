"""Polars and Arrow, which the oldest environment lacks."""

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_series_equal

import faircap

pl = pytest.importorskip("polars")
pa = pytest.importorskip("pyarrow")


class Stream:
    """As a database's result offers its rows."""

    def __init__(self, columns):
        self.table = pa.table(columns)

    def __arrow_c_stream__(self, requested_schema=None):
        return self.table.__arrow_c_stream__(requested_schema)


@pytest.fixture(params=[
    pl.DataFrame, pl.LazyFrame, pa.table, pa.record_batch, Stream, lambda columns: pa.table(columns).to_pandas(types_mapper=pd.ArrowDtype),
], ids=["polars", "lazy", "arrow", "batch", "stream", "arrow in pandas"])
def table(request):
    return request.param


def dated(frame):
    return {"Day": list(frame.index.date), **frame.to_dict("list")}


def test_wide_long_and_vectors(table, pnl, tail_mean):
    long = {"Day": list(pnl.index.repeat(3).date), "Trade": list(pnl) * 400, "PnL": pnl.to_numpy().ravel()}
    vectors = {"Trade": list(pnl), "PnL": pnl.to_numpy().T.tolist()}
    for data in table(dated(pnl.iloc[::-1])), table(long), faircap.source(table(vectors), by="Trade", value="PnL"):
        assert_series_equal(faircap.allocate(data, window=300).capital, tail_mean(pnl.tail(300)), check_names=False)


def test_wherever_a_table_may_stand(table, pnl, tail_mean):
    first, others = table(dated(pnl[["A"]])), table(dated(pnl[["B", "Zürich"]]))
    total = pytest.approx(tail_mean(pnl).sum())
    assert faircap.allocate([first, others]).total == total
    assert faircap.what_if(first, adding=others).after == total
    assert faircap.study("portfolio { pnl x }; allocate", x=table(dated(pnl)))[0].total == total
    for book in {"Name": ["B", "A"], "Amount": [200, -100]}, {"Day": [pnl.index[0].date()], "B": [200], "A": [-100]}:
        result = faircap.allocate(table(dated(pnl / 100)), type="returns", positions=table(book), window=300)
        assert_series_equal(result.capital.sort_index(), tail_mean(pnl[["A", "B"]].tail(300) * [-1, 2]), check_names=False)
    capital = pnl.tail(200).abs()
    assert np.array_equal(faircap.backtest(pnl, capital=table(dated(capital))).capital, capital)


def test_a_null_is_a_missing_cell(table, tail_mean):
    columns = {"A": [None, *range(-50, 50)], "B": [0.5] * 100 + [None]}
    with pytest.raises(faircap.FaircapError, match="missing='drop'"):
        faircap.allocate(table(columns))
    assert faircap.allocate(table(columns), missing="drop").total == pytest.approx(tail_mean(pd.DataFrame(columns).dropna()).sum())


def test_a_close_keeps_its_local_day(table, pnl):
    closes = pd.date_range("2020-01-01 22:00", periods=400, tz="America/New_York")
    result = faircap.allocate(table({"Close": list(closes.to_pydatetime()), "A": pnl["A"].tolist()}), on="2020-12-01", window=200)
    assert result.to == closes[335]


def test_polars_own_types_need_no_pyarrow(python):
    assert python("""
import sys
sys.modules["pyarrow"] = None
import faircap, polars as pl
vectors = pl.DataFrame({"Trade": ["A", "B"], "PnL": [[1, -3], [2, -6]]}, {"Trade": pl.Categorical, "PnL": pl.Array(pl.Int32, 2)})
decimals = pl.DataFrame({"A": ["1.5", "-3.5"], "B": ["2", "-6"]}).cast(pl.Decimal(9, 2))
for data in faircap.source(vectors, by="Trade"), decimals, decimals.get_columns():
    print(faircap.allocate(data, using="mean").capital.to_dict())
""").count("{'A': 1.0, 'B': 2.0}") == 3


def test_views_that_pandas_can_only_hold():
    table = pa.table({"Trade": pa.array(["A", "B"], pa.string_view()), "PnL": pa.array([[1, -3], [2, -6]], pa.list_view(pa.int64()))})
    for data in table, table.to_pandas(types_mapper=pd.ArrowDtype):
        assert faircap.allocate(data, by="Trade", using="mean").capital.to_dict() == {"A": 1, "B": 2}


@pytest.mark.parametrize("frequency", ["D", "2D", "B", "W", "W-WED", "2W-SAT", "M", "3M", "Q", "Q-MAR", "Y", "Y-JUN", "h", "15min", "s"])
@pytest.mark.filterwarnings("ignore::FutureWarning")
def test_periods_in_parquet_have_pandas_own_dates(tmp_path, pnl, frequency):
    periods = pd.period_range("1969-11-05", periods=40, freq=frequency, name="Period")
    times = periods.start_time if frequency[-1].islower() else periods.end_time.normalize()
    table, windows = pa.table(pnl.head(40).set_axis(periods)), []
    for notes in table.schema.metadata, None:
        pytest.importorskip("pyarrow.parquet").write_table(table.replace_schema_metadata(notes), tmp_path / "periods.parquet")
        faircap.allocate(tmp_path / "periods.parquet", using=lambda window: windows.append(window) or [1, 2, 3])
        assert list(windows[-1].index) == list(times)
