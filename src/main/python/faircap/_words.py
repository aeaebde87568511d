"""Values that stand among a verb's arguments: sources, measures and named estimators."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, eq=False)
class Source:
    """A table with the options for reading it. `source` makes one."""

    _data: Any
    _options: Mapping[str, Any]


@dataclass(frozen=True)
class Measure:
    """A risk measure for `measure=`. `es`, `weighted_var` and `value_at_risk` make one."""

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
    """
    return Source(data, options)


def estimator(function: Callable[..., Any], /, name: str) -> Estimator:
    """Names a model. Any callable may stand in `using=` as it is, and is then called after itself.

    It is given a DataFrame of the window's profit and loss, and returns each column's capital: a Series or a dict by name, or
    numbers in column order. A pair `(capital, value_at_risk)` adds the classic tests. A parameter `alpha` or `probabilities`
    that has no default is given the level, or each row's probability.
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
