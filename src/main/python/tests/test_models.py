import threading
import traceback
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal, assert_series_equal

import faircap


def test_a_function_sees_each_window_in_order_and_nothing_later(pnl, tail_mean):
    last_days = []

    def model(window, alpha):
        assert threading.current_thread() is threading.main_thread()
        last_days.append(window.index[-1])
        capital = tail_mean(window, alpha).iloc[::-1]
        window.iloc[:] = 0
        return capital

    result = faircap.backtest(pnl, using=model, alpha=0.1, window=200)
    assert last_days == pnl.index[199:-1].tolist()
    assert result.estimator == "model"
    assert_frame_equal(result.capital, faircap.backtest(pnl, alpha=0.1, window=200).capital)


def test_on_a_changing_book_it_sees_that_days_positions(fund, tail_mean):
    prices, positions = fund
    windows = []
    faircap.backtest(prices, type="prices", positions=positions, window=100, days=120,
                     using=lambda window: windows.append(window) or tail_mean(window))
    held = positions.loc[:prices.index[-2]].iloc[-1].dropna()
    held = held[held != 0]
    assert_frame_equal(windows[-1], (prices / prices.shift() - 1).iloc[-101:-1][held.index] * held, check_like=True)


def test_its_exception_comes_back_as_itself(pnl):
    failure = ZeroDivisionError("no fit")

    def fragile(window):
        if window.index[-1] == pnl.index[299]:
            raise failure
        return [1, 1, 1]

    with pytest.raises(ZeroDivisionError) as caught:
        faircap.backtest(pnl, using=fragile)
    assert caught.value is failure
    assert failure.__notes__ == [f"The estimator 'fragile' failed on {pnl.index[300].date()}."]
    assert traceback.extract_tb(failure.__traceback__)[-1].name == "fragile"


@pytest.mark.parametrize("answer, message", [
    (None, "returned NoneType"), (1.5, "returned float"), ([1, 2], "2 numbers for 3"), ({"A": 1}, "no capital for B"),
    ([1, np.nan, 2], "capital of 'B'"), (np.ones((3, 1)), "one dimension"), (["1", "2", "3"], "real numbers"),
    ({"A": 1, "B": 1, "Zurch": 1}, "Zurch"), (([1, 2, 3], None), "value-at-risk"),
])
def test_a_wrong_answer_is_explained(pnl, answer, message):
    with pytest.raises(faircap.FaircapError, match=f"failed on 2020-12-16: .*{message}"):
        faircap.backtest(pnl, using=lambda window: answer)


def test_value_at_risk_and_probabilities(pnl):
    assert faircap.allocate(pnl, using=lambda window: ([1, 2, 3], 4.5)).value_at_risk == 4.5
    table = {"A": [-10, 0, 5], "p": [0.1, 0.3, 0.6]}
    assert faircap.allocate(table, probability="p", using=lambda window, probabilities: -probabilities @ window).total == pytest.approx(-2)
    with pytest.raises(faircap.FaircapError, match="never read them"):
        faircap.allocate(table, probability="p", using=lambda window: -window.mean())


def test_a_default_alpha_is_the_functions_own(pnl, tail_mean):
    with pytest.warns(faircap.FaircapWarning, match="keeps its own alpha=0.05"):
        assert_series_equal(faircap.allocate(pnl, using=tail_mean, alpha=0.1).capital, tail_mean(pnl), check_names=False)


def test_names_never_clash(pnl):
    def ewma(window):
        return window.std()

    using = ["ewma", ewma, lambda window: 2 * window.std(), lambda window: 3 * window.std(), faircap.estimator(ewma, "Ours")]
    assert set(faircap.compare(pnl, using=using, days=120).ranking.index) == {"ewma", "ewma-2", "custom", "custom-2", "Ours"}


def test_a_function_is_still_asked_when_a_figure_is_read_later(pnl, tail_mean):
    result = faircap.allocate(pnl, using=tail_mean, stand_alone=True)
    assert result["B"]["stand_alone"] == pytest.approx(tail_mean(pnl[["B"]]).sum())


def test_a_density(pnl):
    # An even mixture of all levels weighs the k-th worst of n rows by the integral of -log u over its share.
    edges = np.arange(401) / 400
    weights = np.diff(edges - edges * np.log(np.maximum(edges, 1e-300)))
    result = faircap.allocate(pnl, using="historical", measure=faircap.weighted_var(lambda level: 1.0))
    assert result.total == pytest.approx(-weights @ np.sort(pnl.sum(axis=1)), rel=1e-6)


def test_a_function_may_call_faircap_and_threads_share_nothing(pnl):
    def run(name):
        return faircap.allocate(pnl, using=lambda window: faircap.allocate(window, using=name).capital).total

    names = ["historical", "ewma", "gaussian-fair"]
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(run, names)) == pytest.approx([faircap.allocate(pnl, using=name).total for name in names])


@pytest.mark.parametrize("measure", [faircap.wang(0.3427), faircap.proportional_hazard(0.7205), faircap.dual(1.5952),
                                     faircap.distortion(lambda s: s ** 0.7205)])
def test_distortions_give_the_published_premium(measure):
    losses = pd.DataFrame({"A": [22, 28, 36, 40, 40, 40, 40, 55, 65, 100]})
    assert faircap.allocate(losses, type="losses", measure=measure).total == pytest.approx(53.565, abs=1e-3)
    assert faircap.allocate(losses, type="losses", measure=measure, less_mean=True).total == pytest.approx(53.565 - 46.6, abs=1e-3)


def test_basels_charge_from_a_frame():
    rows = [(data, risk, 10, scenario, "A", scale * (scenario - 41))
            for data, scale in [("Full Set Current", 3), ("Reduced Set Current", 2), ("Reduced Set Stressed", 5)]
            for risk in ["All", "FX"] for scenario in range(1, 41)]
    frame = pd.DataFrame(rows, columns=["DataSet", "RiskClass", "LiquidityHorizon", "Scenario", "Desk", "PnL"])
    with pytest.warns(faircap.FaircapWarning, match="66%.*at least 75%"):
        result = faircap.allocate(frame, using="frtb", alpha=0.025, index="Scenario", by="Desk", value="PnL", slices=list(frame)[:3])
    assert result.total == pytest.approx(40 * 5 * 3 / 2)


def test_a_function_is_given_its_date_and_the_day_before():
    days = pd.to_datetime(["2024-01-29", "2024-01-30", "2024-01-31", "2024-02-01"])
    pnl = pd.DataFrame({"A": [1.0, -2, 3, -4], "B": [2.0, 1, -3, 1]}, index=days)
    seen = []

    def counting(window, date, previous):
        seen.append((date, None if previous is None else previous.attrs["date"]))
        return {"B": 10, "A": 1} if previous is None else previous + 1

    with pytest.warns(faircap.FaircapWarning, match="no verdict"):
        assert faircap.backtest(pnl, using=counting, window=2).capital.to_dict("list") == {"A": [1, 2], "B": [10, 11]}
    assert seen == [(days[1], None), (days[2], days[1])]
    assert faircap.allocate(pnl, using=counting, previous=pd.Series({"B": 5, "A": 7})).capital.to_dict() == {"A": 8, "B": 6}
    with pytest.warns(faircap.FaircapWarning, match="previous without a default"):
        faircap.allocate(pnl, using=lambda window, previous=None: [1, 2])
