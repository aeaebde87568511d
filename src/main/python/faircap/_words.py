"""Values that stand among a verb's arguments: sources, measures and named estimators."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any

import pandas as pd


@dataclass(frozen=True, eq=False)
class Source:
    """A table with the options for reading it. `source` makes one."""

    _data: Any
    _options: Mapping[str, Any]


@dataclass(frozen=True)
class Measure:
    """A risk measure for `measure=`. `es`, `weighted_var`, `value_at_risk` and the distortions make one."""

    _word: str
    _argument: Any


@dataclass(frozen=True)
class Estimator:
    """A function with the name that results give it. `estimator` makes one."""

    _function: Callable[..., Any]
    _name: str


def source(data: Any, /, **options: Any) -> Source:
    """A file or a table with its own options, for wherever a table may stand.

    >>> backtest(prices, type="prices", positions=source("book.csv", by="Ticker", value="Amount"))

    The options are those of the language's sources, such as `columns`, `from_`, `to`, `missing`, `index`, `by` and `value`.
    Holdings also take `instrument`, and units `multiplier`:

    >>> allocate(prices, type="prices", units=source({"Crude": -20}, multiplier={"Crude": 1000}))
    """
    if "multiplier" in options and isinstance(data, Mapping | pd.Series):
        entries = list(data.items())
        if all(isinstance(name, str) and isinstance(units, Real) for name, units in entries):
            return Source(pd.DataFrame(entries, columns=["Name", "Units"]), {"by": "Name"} | options)
    return Source(data, options)


def estimator(function: Callable[..., Any], /, name: str) -> Estimator:
    """Names a model. Any callable may stand in `using=` as it is, and is then called after itself.

    It is given a DataFrame of the window's profit and loss, and returns each column's capital: a Series or a dict by name, or
    numbers in column order. A pair `(capital, value_at_risk)` adds the classic tests, the monitor and the scores. A parameter `alpha`
    or `probabilities` that has no default is given the level, or each row's probability. So is `date`, the window's last
    date, and `previous`, the allocation of the day before: a Series with `attrs["date"]`, or None. Set others with `functools.partial`.

    The window is oldest first and holds nothing later. For a book that changes it is that day's positions under past moves, and
    under `audit` it has no dates. The days run in order, on the calling thread. An exception comes back as itself, with a note
    that names the day. A name that is taken gets a number.
    """
    return Estimator(function, name)


def es(level: float, /) -> Measure:
    """Expected shortfall at any tail probability, even one above 0.5, which `alpha=` refuses as a likely slip."""
    return Measure("es", level)


def weighted_var(weights: Mapping[float, float] | Callable[[float], float], /) -> Measure:
    """A mixture of expected shortfalls: weights by level, as `{0.01: 0.3, 0.05: 0.7}`, or a density on the levels."""
    return Measure("weightedVar", weights)


def value_at_risk(level: float, /) -> Measure:
    """Value-at-risk at a tail probability, such as 0.005. It can be allocated, but not backtested."""
    return Measure("valueAtRisk", level)


def distortion(g: Callable[[float], float], /) -> Measure:
    """From the worst total on, each row weighs the rise of g over its probability. g is concave, from g(0) = 0 to g(1) = 1."""
    return Measure("distortion", g)


def wang(shift: float, /) -> Measure:
    """The distortion Φ(Φ⁻¹(s) + shift), for a shift of 0 or more."""
    return Measure("wang", shift)


def proportional_hazard(power: float, /) -> Measure:
    """The distortion s ** power, for a power above 0 and at most 1."""
    return Measure("proportionalHazard", power)


def dual(power: float, /) -> Measure:
    """The distortion 1 - (1 - s) ** power, for a power of 1 or more."""
    return Measure("dual", power)
