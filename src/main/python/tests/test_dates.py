"""The engine's reader decides what a date is, so a frame and its saved file agree."""

import itertools
import pickle
import warnings

import numpy as np
import pandas as pd
import pytest

import faircap

DAYS = pd.bdate_range("2024-01-29", periods=60)
MONTHS = pd.date_range("2015-01-01", periods=60, freq="MS")
HOURS = pd.date_range("2024-11-02", periods=60, freq=pd.Timedelta(hours=1), tz="America/New_York")
LABELS = {
    **{form: DAYS.strftime(form) for form in (
        "%Y-%m-%d", "%Y-%m-%dT00:00:00Z", "%Y-%m-%d 22:00:00-05:00", "%Y%m%d", "%d-%b-%Y", "%d/%m/%Y", "%m/%d/%y",
        "%b %d, %Y", "%Y.%j.%y")},
    **{form: MONTHS.strftime(form) for form in ("%Y-%m", "%b-%y", "%Y%m", "01/%m/%Y")},
    "either order": pd.Index([f"0{day}/0{day % 2 + 1}/{year}" for year in range(1990, 2020) for day in (1, 2)]),
    "whole numbers": DAYS.strftime("%Y%m%d").astype(int),
    "day numbers": pd.Index(np.arange(45_000, 45_060)),
    "years": pd.Index(np.arange(1960, 2020)),
    "clocks go back": HOURS.astype(str),
    "closes over a change of clocks": (DAYS + pd.Timedelta(hours=22)).tz_localize("America/New_York").astype(str),
    "a slip": pd.Index([*DAYS.strftime("%Y-%m-%d")[:30], "2024-02-30", *DAYS.strftime("%Y-%m-%d")[31:]]),
    "no dates": pd.Index([f"run {row}" for row in range(60)]),
}


def outcome(data, **options):
    """The capital, or what the refusal is about, since it names a row of the one and a line of the other."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", faircap.FaircapWarning)
            return pytest.approx(faircap.allocate(data, using="ewma", **options).capital.to_dict(), rel=1e-12)
    except faircap.FaircapError as refusal:
        return {words for words in ("is not a date", "date_format") if words in str(refusal)} or str(refusal)


def assert_same(frame, path, **options):
    ours, files = outcome(frame, **options), outcome(path, **options)
    assert getattr(ours, "expected", ours) == files


@pytest.mark.parametrize("kind", LABELS)
def test_a_frame_and_its_file_give_the_same_numbers_or_refusal(tmp_path, kind):
    random = np.random.default_rng(list(LABELS).index(kind))
    headings = ["Year"] if kind == "years" else ["Date"] if kind == "day numbers" else ["Date", "When", None]
    shuffled = random.permutation(60)
    for heading, order in itertools.product(headings, [np.arange(60), np.arange(60)[::-1], shuffled]):
        if heading == "When" and order is shuffled and str(LABELS[kind][0]).isdigit():
            continue  # A file cannot say that such shuffled numbers were an index.
        frame = pd.DataFrame(random.normal(size=(60, 2)).round(3), LABELS[kind].rename(heading), ["A", "B"]).iloc[order]
        frame.to_csv(tmp_path / "frame.csv")
        assert_same(frame, tmp_path / "frame.csv")
        if heading is not None and kind != "no dates":
            assert_same(frame.reset_index(), tmp_path / "frame.csv")


@pytest.mark.parametrize("columns, options", [
    ({"Year": MONTHS.year, "Month": MONTHS.month}, {}),
    ({"Date": HOURS.tz_convert(None).strftime("%d.%m.%Y"), "Time": HOURS.tz_convert(None).strftime("%H:%M")}, {}),
    ({"Scenario": np.arange(60, 0, -1)}, {}),
    ({"Scenario": np.arange(60)}, {}),
    ({"Date": DAYS, "Month": DAYS.month}, {}),
    ({"Date": HOURS.astype(str)}, {"to": "2024-11-03"}),
    ({"Date": LABELS["either order"]}, {"date_format": "dd/MM/yyyy"}),
])
def test_other_columns_of_times(tmp_path, pnl, columns, options):
    frame = pnl.head(60).reset_index(drop=True).assign(**columns).iloc[::-1]
    frame.to_csv(tmp_path / "frame.csv", index=False)
    assert list(outcome(frame, **options).expected) == list(pnl)
    assert_same(frame, tmp_path / "frame.csv", **options)


def test_a_duration_is_no_constituent(pnl, tail_mean):
    timed = pnl.assign(Took=pd.to_timedelta(np.arange(400), "s"))
    for frame in timed, timed.reset_index(), timed.set_index("Took"):
        assert faircap.allocate(frame).capital.to_dict() == pytest.approx(tail_mean(pnl).to_dict())


def test_newest_first_text_is_reversed_and_keeps_its_labels(pnl):
    text = pnl.set_axis(pnl.index.strftime("%d-%b-%Y"))
    result = faircap.allocate(text.iloc[::-1], using="ewma")
    assert result.total == faircap.allocate(pnl, using="ewma").total
    assert result.to == text.index[-1]


def test_months_in_a_series_name_contracts(pnl, tail_mean):
    returns = (pnl / 100).set_axis(["Mar25", "Jun25", "Sep25"], axis=1)
    held = pd.Series([100, -200, 300], returns.columns)
    assert faircap.allocate(returns, type="returns", positions=held).total == pytest.approx(tail_mean(returns * held).sum())


def test_a_portfolio_says_why_it_cannot_be_pickled(pnl):
    with pytest.raises(TypeError, match="portfolio lives in Java"):
        pickle.dumps(faircap.portfolio(pnl))
