"""The portfolio block, from a function's keywords."""

import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, TypeAlias, Union, get_args

import numpy.typing as npt
import pandas as pd

from ._errors import FaircapError
from ._foreign import ArrowTable, as_pandas, is_foreign_column, is_foreign_table
from ._jvm import Java, bridge, plain_errors
from ._labels import dates_a_series
from ._names import keywords
from ._session import Lender, Session, is_path, java_list
from ._words import Source

FilePath: TypeAlias = str | os.PathLike[str]
Table: TypeAlias = Union[pd.DataFrame, pd.Series, ArrowTable, npt.ArrayLike, Mapping[Any, Any], FilePath, Source, "Portfolio"]
Data: TypeAlias = Table | Sequence[Table] | None
Amounts: TypeAlias = Union[Mapping[Any, float], pd.Series, pd.DataFrame, ArrowTable, FilePath, Source, None]
Groups: TypeAlias = Mapping[Any, Iterable[Hashable]] | FilePath | Source | None
Quantity: TypeAlias = Literal["pnl", "losses", "returns", "prices"]

BOOK_WORDS = ("positions", "units", "groups", "scenarios", "horizon")
CURRENCY_OPTIONS = ("currency", "rates", "of", "per", "priced_in")


class Portfolio(Lender):
    """A portfolio that has been read once, to stand as the data of any verb. `portfolio` and `simulate` make one."""

    def __repr__(self) -> str:
        return f"<faircap.Portfolio: {self._session.java.describePortfolio()}>"


def portfolio(
    data: Data = None, *, type: Quantity = "pnl", positions: Amounts = None, units: Amounts = None, groups: Groups = None,
    scenarios: Table | None = None, horizon: int | None = None, currency: str | None = None, **options: Any,
) -> Portfolio:
    """Reads a portfolio once, for several verbs. Every verb also takes these arguments itself.

    Args:
        data: A frame of pandas, Polars or Arrow, a Series, an array or a path, with a row for each day or scenario; or a list of
            them, joined on their dates.
        type: What the numbers are. Returns, and the returns of prices, are multiplied by the positions.
        positions: The money held, by name: a dict or a Series, or a dated DataFrame or a file with the book at each close.
        units: The same in shares or contracts, with prices.
        groups: Sub-totals, as `{"Tech": ["AAPL", "AMZN"]}`, or a file with a column for each level.
        scenarios: The P&L vectors that an engine stored each night, with `as_of=`. The data is then the realised P&L.
        horizon: The rows in each overlapping period; `given=True` says that the data has such periods already.
        currency: That of the results, such as "USD", with `rates`, `of`, and `per` or `priced_in`. A column of currencies is named
            in `source(data, currency="Ccy")`.
        **options: How to read the data, such as `columns`, `from_`, `to`, `last`, `missing`, `percent`, `index`, `by` and `value`.
            Any other table gets its own through `source`. An option that names a day ignores its time.
    """
    arguments = dict(locals())
    session = Session()
    with plain_errors():
        if stray := define(session, arguments.pop("options") | arguments, frozenset()):
            raise FaircapError(f"portfolio has no option '{min(stray)}'. It takes {', '.join(sorted(keywords(type)))}.")
    return Portfolio(session)


def simulate(
    law: Literal["normal", "student-t"] = "normal", *, covariance: Any = None, mean: Any = None, names: Iterable[Hashable] | None = None,
    days: int | None = None, df: float | None = None, seed: int | None = None, model: FilePath | None = None,
    positions: Amounts = None, groups: Groups = None,
) -> Portfolio:
    """Draws a portfolio from a known law, under which `using="true"` and `audit` are exact.

    Args:
        covariance: A matrix. A DataFrame gives the names too.
        mean: Numbers in the order of the names, or a dict or Series by name (0).
        days: How many to draw (1,000).
        df: The degrees of freedom of "student-t" (5).
        model: A YAML file with names, mean and covariance.
    """
    covariance = as_pandas(covariance)
    if isinstance(covariance, pd.DataFrame):
        names = list(covariance.columns if names is None else names)
        if not set(names) <= set(covariance.columns) & set(covariance.index):
            raise FaircapError("The covariance needs each name on a row and on a column.")
        covariance = covariance.loc[names, names].to_numpy()
    session = Session()
    with plain_errors():
        mean = session.by_name(mean) if isinstance(mean, pd.Series) else mean
        options = {"covariance": covariance, "mean": mean, "names": names, "days": days, "df": df, "seed": seed, "model": model}
        book = [_book_word(session, word, given, {}) for word, given in (("positions", positions), ("groups", groups)) if given is not None]
        session.run("portfolio", [_call(session, "simulate", session.value(law), options), *book], {})
    return Portfolio(session)


def define(session: Session, arguments: Mapping[str, Any], own: frozenset[str]) -> dict[str, Any]:
    """Gives the session its portfolio, and returns the arguments that are left. A verb keeps those that are its own."""
    left = {name: value for name, value in arguments.items() if value is not None}
    data, quantity = left.pop("data", None), left.pop("type", "pnl")
    if quantity not in get_args(Quantity):
        raise FaircapError(f"type must be 'pnl', 'losses', 'returns' or 'prices', but is {quantity!r}.")
    book = {word: left.pop(word) for word in BOOK_WORDS if word in left}
    if "currency" in left.keys() - own:
        book["currency"] = {name: left.pop(name) for name in CURRENCY_OPTIONS if name in left}

    def take(word: str) -> dict[str, Any]:
        return {name: left.pop(name) for name in list(left) if name in keywords(word) - own}

    reading = {} if data is None else take(quantity)
    if isinstance(data, Portfolio):
        if quantity != "pnl" or book or reading:
            raise FaircapError(f"This portfolio is made already, so {min([*book, *reading] or ['type'])}= belongs where it was made.")
        session.adopt(data)
        return left
    if data is None and "scenarios" not in book:
        raise FaircapError("There is no data. Give a DataFrame, a Series, an array or a path.")
    tables = [] if data is None else list(data) if _is_several(data) else [data]
    block = [_call(session, quantity, *session.source(table, reading, "the data", len(tables) == 1)) for table in tables]
    block += [_book_word(session, word, given, take(word) if word in ("scenarios", "horizon") else {}) for word, given in book.items()]
    session.run("portfolio", block, {})
    return left


def _is_several(data: Any) -> bool:
    return isinstance(data, list | tuple) and len(data) > 0 and all(
        is_path(each) or is_foreign_table(each) or is_foreign_column(each)
        or isinstance(each, Source | pd.DataFrame | pd.Series | Portfolio) for each in data)


def _book_word(session: Session, word: str, given: Any, options: Mapping[str, Any]) -> Java:
    given = as_pandas(given)
    if word == "currency":
        return _currency(session, **given)
    if word == "horizon":
        return _call(session, word, session.value(given), options)
    if word == "groups" and isinstance(given, Mapping):
        return _call(session, word, session.by_name({name: session.names(members) for name, members in given.items()}), {})
    if word in ("positions", "units") and _is_list_of_amounts(given):
        given = given.set_index(given.columns[0]).iloc[:, 0] if given.shape[1] == 2 else given.iloc[:, 0]
    is_by_name = isinstance(given, pd.Series) and given.index.nlevels == 1 and not dates_a_series(given.index)
    if word in ("positions", "units") and (is_by_name or isinstance(given, Mapping)):
        return _call(session, word, session.by_name(given), {})
    inner = given._data if isinstance(given, Source) else given
    if word == "groups" and not is_path(inner):
        raise FaircapError("groups must be a dict from each group to its members, or a path.")
    has_names = is_path(inner) or is_foreign_table(inner) or isinstance(inner, pd.DataFrame | pd.Series | Mapping)
    if word in ("positions", "units") and not has_names:
        raise FaircapError(f"{word} match by name, so they must be a dict, a Series, a DataFrame or a path.")
    return _call(session, word, *session.source(given, options, f"the {word}"))


def _currency(session: Session, currency: str, rates: Any = None, **options: Any) -> Java:
    rates = as_pandas(rates)
    is_constant = isinstance(rates, Mapping) or (isinstance(rates, pd.Series) and not dates_a_series(rates.index))
    if rates is not None and not is_constant and not isinstance(rates, list | tuple):
        rates, options = session.source(rates, options, "the rates")
    return _call(session, "currency", session.value(currency), options | {"rates": session.by_name(rates) if is_constant else rates})


def _is_list_of_amounts(given: Any) -> bool:
    """An undated frame with one column of amounts, and the names in its index or in a column before it."""
    if not isinstance(given, pd.DataFrame) or given.empty or given.index.nlevels > 1 or dates_a_series(given.index):
        return False
    names = given.index if given.shape[1] == 1 else pd.Index(given.iloc[:, 0])
    return given.shape[1] <= 2 and isinstance(names[0], str) and not dates_a_series(names)


def _call(session: Session, word: str, value: Java, options: Mapping[str, Any]) -> Java:
    return bridge("HostStudy").call(word, java_list([value]), session.options(options))
