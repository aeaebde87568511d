"""What the verbs return, and the reports and exports of it."""

import difflib
import json
import math
import os
import sys
from collections.abc import Hashable, Iterable, Mapping
from functools import cached_property
from numbers import Real
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from ._errors import FaircapError
from ._jvm import Java, bridge
from ._names import snake
from ._portfolio import FilePath
from ._session import Session, java_list, java_map, wait_for
from ._tables import fetch

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_ROW_LABELS = ("from", "to", "alarm", "day")
_MAY_BE_NONE = (
    "aboveStandAlone", "book", "challenger", "classic", "holdout", "lastYear", "monitor", "overcharged", "relative", "undercharged",
    "whyUnscored", "worstDay", *_ROW_LABELS,
)


class Result:
    """A verb's result, whose attributes are the keys of faircap's JSON output in snake case. `dir(result)` lists them.

    Figures such as `total`, `verdict` and `p_value` are plain values, and NaN where they are not defined. Tables such as
    `constituents`, `groups` and `totals` are DataFrames. `capital` is a Series by name for an allocation, and a DataFrame
    of days for a backtest. `result["AAPL"]` is the row of a constituent or a group. Nested keys are dicts, as in
    `classic["kupiec"]["p_value"]`, and a comparison's `backtests` are results, best first.

    A result keeps its data in Java's memory, and cannot be pickled; its DataFrames can.
    """

    # Without this, __getitem__ would make a result look like a sequence.
    __iter__ = None

    def __init__(self, session: Session, java: Java) -> None:
        self._session = session
        self._java = java

    @cached_property
    def _figures(self) -> dict[str, Any]:
        return self._spelt(json.loads(str(self._session.wait(self._java.figures))))

    def _spelt(self, figures: dict[str, Any]) -> dict[str, Any]:
        spelt = {}
        for key, value in figures.items():
            if isinstance(value, dict) and key != "options":
                value = self._spelt(value)
            elif key == "backtests":
                value = [self._spelt(each) for each in value]
            elif value is None and key not in _MAY_BE_NONE:
                value = math.nan
            elif value is not None and key in _ROW_LABELS:
                value = self._session.labels.row(value)
            spelt[snake(key)] = snake(value) if key == "rankedBy" else value
        return spelt

    @cached_property
    def _sheets(self) -> dict[str, Java]:
        return self._fetch_sheets(with_curve=False)

    def _fetch_sheets(self, with_curve: bool) -> dict[str, Java]:
        return {str(sheet.name()).replace("-", "_"): sheet for sheet in self._session.wait(lambda: self._java.tables(with_curve))}

    def _keys(self) -> list[str]:
        further = {"allocation": ["capital"], "backtest": ["curve"], "comparison": ["backtests"]}.get(self._figures["kind"], [])
        always = ["groups"] if "constituents" in self._sheets else []
        return list(dict.fromkeys([*self._figures, *self._sheets, *always, *further]))

    def _read(self, key: str) -> Any:
        if key in self._figures:
            return self._figures[key]
        if key not in self._keys():
            close = difflib.get_close_matches(key, self._keys(), 1)
            advice = f" Did you mean '{close[0]}'?" if close else ""
            raise AttributeError(f"This {self._figures['kind']} has no '{key}'.{advice} It has {', '.join(self._keys())}.")
        if key == "backtests":
            return Results(Result(self._session, each) for each in self._session.wait(self._java.backtests))
        sheets = self._fetch_sheets(with_curve=True) if key == "curve" else self._sheets
        if key in sheets:
            table = fetch(sheets[key], self._session.labels)
            return table.set_index("estimator") if key == "ranking" else table
        return self.constituents["capital"] if key == "capital" else self.constituents.iloc[:0]

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_"):
            raise AttributeError(key)
        self.__dict__[key] = self._read(key)
        return self.__dict__[key]

    def __dir__(self) -> list[str]:
        return [*self._keys(), "plot", "report", "export"]

    def __getitem__(self, name: Hashable) -> pd.Series:
        for table in ("constituents", "groups"):
            if table in self._sheets and name in getattr(self, table).index:
                row: pd.Series = getattr(self, table).loc[name]
                return row
        raise KeyError(name)

    def __reduce__(self) -> Any:
        raise TypeError("A faircap result lives in Java, and cannot be pickled or copied. Keep its DataFrames, or use export().")

    def __repr__(self) -> str:
        unicode = (getattr(sys.stdout, "encoding", None) or "utf").lower().startswith("utf")
        return str(self._session.wait(lambda: self._java.text(unicode))).rstrip("\n")

    def _repr_html_(self) -> str:
        return str(self._session.wait(self._java.html))

    def plot(self) -> "Figure":
        """Draws the charts of the report with matplotlib, and returns the figure."""
        try:
            from ._plot import draw
        except ModuleNotFoundError as missing:
            raise FaircapError(f"plot() needs {missing.name}. Install it with: pip install matplotlib") from None
        return draw(json.loads(str(self._session.wait(self._java.charts))))

    def report(self, path: FilePath = "faircap-report.html", *, title: str | None = None, **options: Any) -> Path:
        """Writes this result as one page that works offline. See `faircap.report`."""
        return report(self, path, title=title, **options)

    def export(self, path: FilePath = "faircap-results.xlsx", *, table: str | None = None, **options: Any) -> Path:
        """Writes this result as .xlsx, .csv or .json. See `faircap.export`."""
        return export(self, path, table=table, **options)


class Results(list[Result]):
    """A list of results, which shows each in turn."""

    def __repr__(self) -> str:
        return "\n\n".join(map(repr, self)) or "[]"

    def _repr_html_(self) -> str:
        return "".join(result._repr_html_() for result in self)


def report(
    results: Result | Iterable[Result], path: FilePath = "faircap-report.html", *, title: str | None = None, intro: str | None = None,
    tables: Mapping[str, pd.DataFrame] | None = None, for_: Hashable | list[Hashable] | None = None,
) -> Path:
    """Writes one page that works offline, with the findings, each result's tables and charts, and the provenance. Returns its path.

    Args:
        intro: Your own words under the heading.
        tables: Your own tables, by title. An index is shown unless it only counts the rows.
        for_: Writes a statement for this constituent or group alone. For "each", or a list of names, the path needs `{name}`.
            The path is returned as it was given.
    """
    return _write("report", results, path, {"title": title, "intro": intro, "tables": tables, "for_": for_})


def export(
    results: Result | Iterable[Result], path: FilePath = "faircap-results.xlsx", *, table: str | None = None,
    for_: Hashable | list[Hashable] | None = None,
) -> Path:
    """Writes results as .xlsx, .csv or .json, and returns the path. `table` picks one, such as "capital". See `report` for `for_`."""
    return _write("export", results, path, {"table": table.replace("_", "-") if isinstance(table, str) else table, "for_": for_})


def _own_table(table: pd.DataFrame, session: Session) -> Java:
    if not isinstance(table, pd.DataFrame):
        raise FaircapError(f"Each of tables must be a DataFrame, but one is {type(table).__name__}.")
    shown = table if isinstance(table.index, pd.RangeIndex) else table.reset_index(allow_duplicates=True)
    rows = [[str(heading) for heading in shown.columns], *shown.itertuples(index=False)]
    return java_list(java_list(session.value(cell if isinstance(cell, Real) else str(cell)) for cell in row) for row in rows)


def _write(verb: str, results: Result | Iterable[Result], path: FilePath, options: dict[str, Any]) -> Path:
    listed = [results] if isinstance(results, Result) else list(results)
    if not listed or not all(isinstance(result, Result) for result in listed):
        raise FaircapError(f"{verb} needs a result or a list of results, and then the path.")
    target = Path(os.path.expanduser(path)).absolute()
    session = listed[0]._session
    if options.get("tables") is not None:
        options["tables"] = java_map((str(title), _own_table(table, session)) for title, table in options["tables"].items())
    if options["for_"] is not None:
        options["for_"] = session.names(options["for_"])
    arguments = java_list(result._java for result in listed), str(target), session.options(options)
    wait_for(lambda: bridge("HostOutput").write(verb, *arguments), {result._session for result in listed})
    return target
