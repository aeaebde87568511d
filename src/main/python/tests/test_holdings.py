"""The right values were computed outside faircap."""

import pandas as pd
import pytest

import faircap
from faircap import source

HISTORICAL = {"using": "historical", "alpha": 0.05}
PRICES = {"type": "prices"} | HISTORICAL


@pytest.fixture(scope="module")
def folder(examples):
    return examples.parent / "src" / "test" / "resources" / "cases" / "holdings"


@pytest.fixture(params=["file", "frame"])
def case(request, folder):
    def case(name):
        path = folder / f"{name}.csv"
        if request.param == "file":
            return path
        frame = pd.read_csv(path)
        return frame.set_index(pd.to_datetime(frame.pop("Date"))) if "Date" in frame else frame
    return case


def has_capital(result, *expected):
    assert list(result.constituents["capital"]) == pytest.approx(expected, abs=1e-4)


def test_members_share_an_instrument(case):
    members = source(case("members"), by="Member", instrument="Stock", value="Amount")
    has_capital(faircap.allocate(case("prices"), positions=members, **PRICES), 29354.9165, 7359.3599)
    closed = faircap.what_if(case("prices"), positions=members, adding={"Elm": {"Index": 4e5, "Crude": -5e5}}, **PRICES)
    assert closed.constituents["after"]["Elm"] == 0


def test_multipliers(case):
    contracts = [7768.2393, 80963.6469, 25.6139]
    table = source(case("contracts"), value="Quantity", multiplier="Mult")
    has_capital(faircap.allocate(case("prices"), units=table, **PRICES), *contracts)
    listed = {"Index": 10, "Crude": -20, "Bond": 200_000}
    for units in (listed, pd.Series(listed)):
        sized = source(units, multiplier={"Index": 50, "Crude": 1000, "Bond": 0.01})
        has_capital(faircap.allocate(case("prices"), units=sized, **PRICES), *contracts)
    with pytest.warns(faircap.FaircapWarning, match="'Mult' was left out"):
        faircap.allocate(case("prices"), units=source(case("contracts"), value="Quantity"), **PRICES)
    with pytest.warns(faircap.FaircapWarning, match="'Bond' is not worth its 'MarketValue'"):
        faircap.allocate(case("prices"), units=source(case("percent-of-par"), value="Quantity"), **PRICES)
    bonds = source(case("percent-of-par"), value="Quantity", multiplier={"Bond": 0.01})
    has_capital(faircap.allocate(case("prices"), units=bonds, **PRICES), 8059.7872, 5460.7131, 1097.3859)


def test_options_by_name(case):
    spread = faircap.allocate(case("negative-prices"), change={"Spread": "absolute"}, positions={"Index": 1e6, "Spread": 1e4}, **PRICES)
    has_capital(spread, 18969.1857, 5853.3333)
    listing = faircap.allocate(case("new-listing"), proxy={"Newco": "Index"}, positions={"Index": 1e6, "Newco": 1e6}, **PRICES)
    has_capital(listing, 17836.5721, 30578.8173)


def test_calendars(case):
    weekends = faircap.allocate([case("coin"), case("prices")], missing="span", positions={"Coin": 3e5, "Index": 7e5}, **PRICES)
    has_capital(weekends, 18184.6462, 9494.1623)
    months = faircap.allocate([case("daily-returns"), case("monthly-returns")], type="returns", missing="span",
                              positions={"Equity": 6e6, "Fund": 4e6}, **HISTORICAL)
    has_capital(months, 484269.6381, 159726.6667)


def test_a_date_column_for_each_ticker(folder):
    positions = {"Index PX_LAST": 1e6, "Crude PX_LAST": -5e5}
    has_capital(faircap.allocate(folder / "date-per-ticker.csv", missing="span", positions=positions, **PRICES), 12341.6859, 18059.6082)
    frame = pd.read_csv(folder / "date-per-ticker.csv", header=1).dropna(axis=1, how="all")
    positions = {"PX_LAST": 1e6, "PX_LAST.1": -5e5}
    has_capital(faircap.allocate(frame, layout="wide", missing="span", positions=positions, **PRICES), 12341.6859, 18059.6082)


def test_income_contracts_and_codes(case):
    fund = {"columns": ["Close"], "name": "Fund", "positions": {"Fund": 1e6}} | PRICES
    has_capital(faircap.allocate(case("fund-quotes"), income="Dividends", **fund), 6536.431)
    gas = {"by": "Symbol", "value": "Close", "positions": {"Gas": 1e6}} | PRICES
    has_capital(faircap.allocate(case("front-month"), contract="Contract", missing="drop", **gas), 41965.2774)
    with pytest.warns(faircap.FaircapWarning, match="'Contract' was left out"):
        faircap.allocate(case("front-month"), **gas)
    with pytest.warns(faircap.FaircapWarning, match="'Dividends' was left out"):
        faircap.allocate(case("fund-quotes"), **fund)
    coded = faircap.allocate(case("coded-gaps"), type="returns", percent=True, na=[-99.99], missing="drop",
                             positions={"Index": 1e6, "Crude": 1e6}, **HISTORICAL)
    has_capital(coded, 11892.9293, 39079.1246)


@pytest.mark.parametrize("name", ["settle-and-volume", "bid-and-ask"])
def test_quotes_are_not_several_assets(case, name):
    data = case(name)
    if isinstance(data, pd.DataFrame):
        with pytest.warns(faircap.FaircapWarning, match="no price|the same asset"):
            faircap.allocate(data, **PRICES)
    else:
        assert faircap.allocate(data, **PRICES).total == pytest.approx(0.0419784, abs=1e-7)


def test_advice_names_the_amounts(case):
    with pytest.raises(faircap.FaircapError, match="value='Loss'"):
        faircap.allocate(case("day-of-year"), type="losses", index="Year", **HISTORICAL)
    advised = {"index": "Year", "value": "Loss", "sum": True}
    has_capital(faircap.allocate(case("day-of-year"), type="losses", rows=200, **advised, **HISTORICAL), 79718.986)
    with pytest.raises(faircap.FaircapError, match="whose 'Quantile' is"):
        faircap.allocate(case("quantile-losses"), type="losses", index="Year", **HISTORICAL)
