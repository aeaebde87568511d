from decimal import Decimal

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal, assert_index_equal, assert_series_equal

import faircap

INDEXES = {
    "dates": pd.bdate_range("1969-06-01", periods=400, name="Day"),
    "zone": pd.bdate_range("2020-01-01", periods=400, tz="Asia/Tokyo"),
    "closes": pd.date_range("2020-01-01 16:00", periods=400, tz="America/New_York"),
    "clocks go back": pd.date_range("2020-10-15", periods=400, freq=pd.Timedelta(hours=1), tz="Europe/Zurich"),
    "months": pd.period_range("1980-01", periods=400, freq="M"),
    "days as periods": pd.period_range("1980-01-01", periods=400, freq="D"),
    "date objects": pd.Index(pd.date_range("2020-01-01", periods=400).date),
    "iso text": pd.date_range("2020-01-01", periods=400).strftime("%Y-%m-%d"),
    "range": pd.RangeIndex(400),
    "falling numbers": pd.Index(np.arange(4000, 0, -10)),
    "text": pd.Index([f"run {row}" for row in range(400)]),
}


@pytest.mark.parametrize("kind", INDEXES)
def test_labels_survive(pnl, tail_mean, kind):
    pnl = pnl.set_axis(INDEXES[kind]).set_axis([7, "😀", "date"], axis=1)
    windows = []
    result = faircap.backtest(pnl, using=lambda window: windows.append(window) or tail_mean(window), days=120)
    assert_index_equal(result.capital.index, pnl.index[-120:], exact=False)
    assert_index_equal(result.capital.columns, pnl.columns)
    assert result.constituents.index.tolist() == pnl.columns.tolist()
    assert result.to == (None if kind in ("range", "falling numbers", "text") else pnl.index[-1])
    assert_frame_equal(windows[-1], pnl.iloc[-251:-1], check_freq=False, check_index_type=False)


def test_undated_prices_keep_their_labels(pnl):
    prices = (1 + pnl / 100).cumprod().set_axis(INDEXES["text"])
    totals = faircap.backtest(prices, type="prices").totals
    assert_series_equal(totals["pnl"], prices.pct_change().sum(axis=1).iloc[251:], check_names=False)


FORMS = {
    "array": lambda pnl: faircap.source(pnl.to_numpy(), names=pnl.columns, dates=pnl.index),
    "columns in memory": lambda pnl: faircap.source(np.asfortranarray(pnl), names=pnl.columns),
    "lists": lambda pnl: pnl.to_dict("list"),
    "date column": lambda pnl: pnl.reset_index(),
    "newest first": lambda pnl: pnl.iloc[::-1],
    "nullable": lambda pnl: pnl.astype("Float64"),
    "decimals": lambda pnl: pnl.apply(lambda column: column.map(Decimal)),
    "stacked": lambda pnl: pnl.stack(),
    "long": lambda pnl: faircap.source(pnl.rename_axis(index="Day", columns="Desk").stack().reset_index(name="P"), by="Desk", value="P"),
    "several": lambda pnl: [pnl["A"], pnl.iloc[:, 1:]],
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same(pnl, tail_mean, form):
    assert_series_equal(faircap.allocate(FORMS[form](pnl), window=300).capital, tail_mean(pnl.tail(300)), check_names=False)


def test_numbers_cross_whole_in_several_blocks(tail_mean):
    values = np.random.default_rng(2).normal(size=(50_001, 3))
    values.flags.writeable = False
    windows = []
    faircap.allocate(values, using=lambda window: windows.append(window) or [1, 2, 3]).total
    assert np.array_equal(windows[0].to_numpy(), values)
    assert windows[0].columns.tolist() == ["X1", "X2", "X3"]


def test_shuffled_dates_are_sorted_with_a_warning(pnl, tail_mean):
    with pytest.warns(faircap.FaircapWarning, match="have been sorted"):
        result = faircap.allocate(pnl.sample(frac=1, random_state=1), window=300)
    assert result.total == pytest.approx(tail_mean(pnl.tail(300)).sum())


@pytest.mark.parametrize("dtype", ["float64", "Float64"])
def test_missing_cells_follow_the_languages_rules(pnl, tail_mean, dtype):
    pnl.iloc[5, 1] = np.nan
    with pytest.raises(faircap.FaircapError, match="'B'.*2020-01-08.*missing='drop'"):
        faircap.allocate(pnl.astype(dtype))
    assert faircap.allocate(pnl.astype(dtype), missing="drop").total == pytest.approx(tail_mean(pnl.dropna()).sum())


def test_a_book_is_matched_by_name_and_earns_from_the_next_day(pnl, tail_mean):
    returns = (pnl / 100).set_axis(INDEXES["closes"])
    days = returns.index[[260, 300, 398]].tz_localize(None).normalize()
    book = pd.DataFrame({"B": [np.nan, -20, 1], "A": [100, 50, 1]}, days.tz_localize("UTC"))
    result = faircap.backtest(returns, type="returns", positions=book)
    assert result.capital.index[0] == returns.index[261]
    assert result.totals["pnl"][returns.index[300]] == pytest.approx(100 * returns["A"].iloc[300])
    expected = tail_mean(returns.iloc[51:301][["A", "B"]] * [50, -20])
    assert_series_equal(result.capital.loc[returns.index[301], ["A", "B"]], expected, check_names=False)
    long = faircap.backtest(returns, type="returns", positions=book.stack().dropna())
    assert_frame_equal(long.capital, result.capital, check_like=True)


def test_nightly_vectors(pnl, tail_mean):
    vectors = pnl.set_axis(pd.MultiIndex.from_product([["2024-01-02", "2024-01-03"], range(200)], names=["Close", "Scenario"]))
    result = faircap.allocate(scenarios=vectors, as_of="Close", on="2024-01-02")
    assert_series_equal(result.capital, tail_mean(pnl.head(200)), check_names=False)


@pytest.mark.parametrize("spoil, message", [
    (lambda pnl: pnl.head(2).set_axis(["01/02/2020", "02/01/2020"]), "date_format='dd/MM/yyyy'"),
    (lambda pnl: pd.concat([pnl, pnl.tail(1)]), "2021-07-13 follows 2021-07-13"),
    (lambda pnl: pnl.set_axis(pnl.index.where(pnl.index != pnl.index[3])), "Row 4 has no date"),
    (lambda pnl: pnl.set_axis(["A", "A", "B"], axis=1), "'A'"),
    (lambda pnl: pd.concat({"Close": pnl}, axis=1), "several levels"),
    (lambda pnl: pnl.assign(B=np.inf), "'B'"),
    (lambda pnl: pnl.reset_index(drop=True).assign(B="text"), "'B' holds text"),
    (lambda pnl: pnl.iloc[:0], "at least one row"),
    (lambda pnl: np.zeros((2, 2, 2)), "no DataFrame"),
    (lambda pnl: None, "no data"),
])
def test_bad_tables_are_refused(pnl, spoil, message):
    with pytest.raises(faircap.FaircapError, match=message):
        faircap.allocate(spoil(pnl))


@pytest.mark.parametrize("form", [dict, pd.Series, pd.Series.to_frame, pd.Series.reset_index, lambda held: held.to_frame().T])
def test_constant_positions_match_by_name(pnl, tail_mean, form):
    result = faircap.allocate(pnl / 100, type="returns", positions=form(pd.Series({"B": 200, "A": -100})))
    assert_series_equal(result.capital.sort_index(), tail_mean(pnl[["A", "B"]] * [-1, 2]), check_names=False)


@pytest.mark.parametrize("first", [101, 0])
def test_a_range_of_numbers_may_be_names(pnl, tail_mean, first):
    names = pd.RangeIndex(first, first + 2)
    returns = (pnl[["A", "B"]] / 100).set_axis(names, axis=1)
    held = pd.Series([100, -200], names)
    expected = tail_mean(returns * held).to_dict()
    result = faircap.what_if(returns, type="returns", positions={first: 50}, adding=held - [50, 0])
    assert result.constituents["after"].to_dict() == pytest.approx(expected)
    result = faircap.study("portfolio { returns moves; positions held }; allocate", moves=returns, held=held)[0]
    assert result.capital.to_dict() == pytest.approx(expected)


def test_rows_as_dicts_keep_names_that_are_numbers():
    assert faircap.allocate([{101: 1, 102: 2}, {101: -3, 102: -6}], using="mean").capital.to_dict() == {101: 1, 102: 2}


@pytest.mark.parametrize("first", [0, 100])
def test_a_range_of_numbers_may_be_rows(pnl, tail_mean, first):
    rows = pnl.reset_index(drop=True).iloc[first:]
    assert faircap.what_if(rows[["A"]], adding=rows["B"]).after == pytest.approx(tail_mean(rows[["A", "B"]]).sum())


def test_a_column_of_totals_gets_a_warning(desk):
    with pytest.warns(faircap.FaircapWarning, match="'Firm' is the sum of the others"):
        faircap.allocate((desk.assign(Firm=desk.sum(axis=1)) / 7).round())


def test_a_date_is_a_local_day_though_the_clocks_go_back():
    hours = pd.date_range("2020-10-31", periods=120, freq=pd.Timedelta(hours=1), tz="America/New_York", name="Time")
    wide = pd.DataFrame({"A": np.sin(np.arange(120))}, hours)
    expected = -wide["A"][hours.strftime("%F") == "2020-11-02"].mean()
    for table, roles in [(wide, {}), (wide.reset_index().assign(Desk="A"), {"by": "Desk"})]:
        assert faircap.allocate(table, using="mean", window=24, on="2020-11-02", **roles).total == pytest.approx(expected)
