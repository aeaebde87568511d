"""The verbs that analyse a portfolio. An argument left at None takes the engine's default."""

import datetime
import os
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, TypeAlias

from ._errors import FaircapError
from ._portfolio import Amounts, Data, Groups, Quantity, Table, define
from ._result import Result, Results
from ._session import Session, java_map, plain_errors
from ._words import Estimator, Measure

Using: TypeAlias = str | Callable[..., Any] | Estimator | Mapping[str, Any]
Day: TypeAlias = str | datetime.date
Ties: TypeAlias = Literal["share", "all"] | None
Scale: TypeAlias = Literal["money", "capital"] | None
Levels: TypeAlias = Literal["published", "literal"] | None
Show: TypeAlias = int | Literal["all", "none"] | None


def _analyse(verb: str, arguments: Mapping[str, Any]) -> Result:
    """Takes the locals of a verb's function, so that its signature is the one list of its keywords."""
    declared = {name: value for name, value in arguments.items() if name != "options"}
    session = Session()
    with plain_errors():
        options = define(session, declared | arguments["options"], frozenset(declared))
        return Result(session, session.run(verb, [], options))


def describe(
    data: Data = None, *,
    type: Quantity = "pnl", positions: Amounts = None, units: Amounts = None, groups: Groups = None,
    scenarios: Table | None = None, horizon: int | None = None, show: Show = None, **options: Any,
) -> Result:
    """Means, deviations and correlations with the total, overall and by half, and the Jarque-Bera test.

    The arguments are those of `portfolio`, and `show` is the most constituents to print.
    """
    return _analyse("describe", locals())


def allocate(
    data: Data = None, *, using: Using | None = None, alpha: float | None = None, measure: Measure | None = None, ties: Ties = None,
    window: int | None = None, on: Day | None = None, stand_alone: bool | None = None, incremental: bool | None = None,
    hurdle: float | None = None, factors: Table | None = None, less_mean: bool | None = None, limits: Amounts = None,
    previous: Amounts = None, lag: int | None = None,
    type: Quantity = "pnl", positions: Amounts = None, units: Amounts = None, groups: Groups = None,
    scenarios: Table | None = None, horizon: int | None = None, show: Show = None, **options: Any,
) -> Result:
    """Splits the capital among the constituents. The result has `total`, `capital`, `constituents`, `groups` and `drivers`.

    Args:
        data: A DataFrame, a Series, an array, a path or a Portfolio. See `portfolio` for it, and for `type` to `horizon`.
        using: An estimator's name ("nonparametric"), or a function of the window: see `estimator`.
        alpha: The tail probability (0.05).
        measure: In place of alpha: `es(...)`, `weighted_var(...)`, `value_at_risk(...)`, or a distortion such as `wang(0.3)`.
        ties: Whether rows that tie at the tail's edge "share" its last places, or are "all" in.
        window: The last rows to use (all).
        on: The close whose book and window to use (the last).
        stand_alone: Whether to give the capital that each would need alone (for built-in estimators).
        incremental: Whether to give what the total would fall by without each.
        hurdle: The return that capital must earn in one row, such as 0.0004 a day.
        factors: The returns of market factors, to split the total by.
        less_mean: Whether to take each part's mean loss off its capital.
        limits: The most capital for some constituents, groups or "Total", by name. Their rows get `limit` and `used`.
        previous: The charges now in force, by name, for an estimator that has a memory.
        lag: 1 where `previous` has a row for every day, dated by the close at which it was set.
        show: The most constituents to print.
        **options: The estimator's options, such as `decay`, and those for reading the data, such as `missing`.
    """
    return _analyse("allocate", locals())


def backtest(
    data: Data = None, *, using: Using | None = None, alpha: float | None = None, measure: Measure | None = None, ties: Ties = None,
    window: int | None = None, days: int | None = None, scale: Scale = None, levels: Levels = None, seed: int | None = None,
    periods: Literal["year", "quarter", "month"] | Mapping[Any, Sequence[Day]] | None = None, capital: Table | None = None,
    value_at_risk: Table | None = None, value_at_risk_alpha: float | None = None, lag: int | None = None,
    challenger: Using | None = None,
    type: Quantity = "pnl", positions: Amounts = None, units: Amounts = None, groups: Groups = None,
    scenarios: Table | None = None, horizon: int | None = None, show: Show = None, **options: Any,
) -> Result:
    """Rolls an estimator through the past, and judges the level of the total (`verdict`) and its `split`.

    The result also has `constituents`, `groups`, each day's `capital` and `totals`, and the `curve`. For the rest, see `allocate`.

    Args:
        window: The rows that the estimator learns from (250).
        days: The last days to test (all that remain).
        scale: Judge in "money", or in units of each day's "capital" (for a book that changes).
        levels: The grid of levels for Upsilon and the shifts ("published").
        seed: Of the simulation behind the p-values (1).
        periods: Also judge each "year" or "quarter", or ranges such as `{"Crisis": ("2008-09-01", "2009-03-31")}`.
        capital: In place of an estimator, allocations made elsewhere: a row for each day, known the day before.
        value_at_risk: With capital, for the classic tests: one of its columns, a Series, a path or numbers.
        value_at_risk_alpha: Its level, where that is not alpha.
        lag: With capital: 1 where each row has the date on which it was made, and is for the next.
        challenger: The estimator that each day's split is set against, in place of the usual one.
    """
    return _analyse("backtest", locals())


def compare(
    data: Data = None, *, using: Sequence[Using] | None = None,
    alpha: float | None = None, measure: Measure | None = None, ties: Ties = None,
    window: int | None = None, days: int | None = None, scale: Scale = None, levels: Levels = None, seed: int | None = None,
    rank_by: Literal["absolute_deviation", "score", "split_score"] | None = None, holdout: int | Day | None = None,
    challenger: Using | None = None,
    type: Quantity = "pnl", positions: Amounts = None, units: Amounts = None, groups: Groups = None,
    scenarios: Table | None = None, horizon: int | None = None, show: Show = None, **options: Any,
) -> Result:
    """Backtests several estimators on the same days. The result has the `ranking` and the `backtests`, best first.

    The other arguments are those of `backtest`.

    Args:
        using: Names, functions, and dicts such as `{"name": "ewma", "decay": 0.97}` or `{"name": "Production", "capital": frame}`.
            A dict may have its own `window`, and a `grid` such as `{"decay": [0.94, 0.97]}`. Without it, seven common estimators.
        rank_by: The distance from fairness (the default), or the daily score of the total or of the split.
        holdout: A number of last days, or the first of them. The ranking sees only the days before, and the winner is judged on the rest.
    """
    return _analyse("compare", locals())


def audit(
    data: Data = None, *, using: Using | None = None, alpha: float | None = None, measure: Measure | None = None, ties: Ties = None,
    window: int | None = None, trials: int | None = None, seed: int | None = None,
    type: Quantity = "pnl", positions: Amounts = None, units: Amounts = None, groups: Groups = None,
    scenarios: Table | None = None, horizon: int | None = None, show: Show = None, **options: Any,
) -> Result:
    """Checks an estimator's fairness by simulation: under the law of a simulated portfolio, or else by resampling the rows.

    Each of the `trials` (100,000) draws a `window` (250) and one more day. The other arguments are those of `allocate`.
    """
    return _analyse("audit", locals())


def convergence(
    data: Data = None, *, using: Using | None = None, alpha: float | None = None, measure: Measure | None = None, ties: Ties = None,
    window: int | Sequence[int] | None = None, days: int | Sequence[int] | None = None, scale: Scale = None,
    levels: Levels = None, seed: int | None = None,
    type: Quantity = "pnl", positions: Amounts = None, units: Amounts = None, groups: Groups = None,
    scenarios: Table | None = None, horizon: int | None = None, show: Show = None, **options: Any,
) -> Result:
    """A backtest's figures as it lengthens, in `points`.

    `window` is one or several, and `days` the longest length or all of them. The other arguments are those of `backtest`.
    """
    return _analyse("convergence", locals())


def explain(
    data: Data = None, *, using: Using | None = None, alpha: float | None = None, measure: Measure | None = None, ties: Ties = None,
    from_: Day, to: Day | None = None, window: int | None = None, less_mean: bool | None = None,
    type: Quantity = "pnl", positions: Amounts = None, units: Amounts = None, groups: Groups = None,
    scenarios: Table | None = None, horizon: int | None = None, show: Show = None, **options: Any,
) -> Result:
    """Why the capital moved between the closes `from_` and `to` (the last).

    The result has `before`, `positions`, `market` and `after`, also for its `constituents`. For the rest, see `allocate`.
    """
    return _analyse("explain", locals())


def what_if(
    data: Data = None, *, using: Using | None = None, alpha: float | None = None, measure: Measure | None = None, ties: Ties = None,
    adding: Table | None = None, without: Iterable[Hashable] | None = None, on: Day | None = None, window: int | None = None,
    less_mean: bool | None = None,
    type: Quantity = "pnl", positions: Amounts = None, units: Amounts = None, groups: Groups = None,
    scenarios: Table | None = None, horizon: int | None = None, show: Show = None, **options: Any,
) -> Result:
    """Everyone's capital `before` and `after` a trade. The other arguments are those of `allocate`.

    Args:
        adding: Amounts by name, as a dict or a Series; or a candidate's P&L on the same rows, as a DataFrame.
        without: The constituents or groups to leave out.
    """
    return _analyse("whatIf", locals())


def study(code: str | os.PathLike[str], /, **variables: Any) -> Results:
    """Runs a study in faircap's own language, and returns a list of its results.

    >>> study("portfolio { prices closes }; backtest using: model", closes=frame, model=my_model)

    Args:
        code: The text of the study, or a `pathlib.Path` to it. A study is code: run only what you trust.
        **variables: Values that it can read. A DataFrame may stand wherever a file can, and a function wherever an estimator can.
    """
    if isinstance(code, str) and code.endswith(".groovy") and os.path.isfile(code):
        raise FaircapError(f"Text is taken as the study itself. For a file, write study(pathlib.Path({code!r})).")
    session = Session("study")
    with plain_errors():
        bound = java_map((name, session.value(value)) for name, value in variables.items())
        is_file = not isinstance(code, str)
        text = os.path.abspath(code) if is_file else code
        return Results(Result(session, each) for each in session.wait(lambda: session.java.runScript(text, is_file, bound)))
