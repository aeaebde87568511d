import inspect
import json
import re
import shutil

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal, assert_series_equal

import faircap
from faircap import _jvm, _names

STUDY = """
portfolio { pnl 'desk.csv'; groups Markets: ['Rates', 'FX'] }
describe
backtest using: 'filtered', window: 500, periods: 'year'
compare using: ['historical', [name: 'ewma', decay: 0.97], 'pro-rata'], rankBy: 'splitScore'
audit trials: 2000, seed: 3
convergence window: [100, 250]
explain from: '2023-01-05', window: 250
whatIf without: ['Markets']
allocate using: 'historical', measure: weightedVar([0.01: 0.3, 0.05: 0.7]), standAlone: false, incremental: true
portfolio { prices 'fund-prices.csv'; positions 'fund-positions.csv' }
allocate window: 200, on: '2019-06-28', factors: 'fund-factors.csv'
backtest window: 200
portfolio { prices 'fund-prices.csv'; units Tech: 100, Gold: -20; horizon 5 }
allocate using: 'historical', measure: valueAtRisk(0.01)
portfolio { simulate 'student-t', df: 6, seed: 4, covariance: [[4, 1], [1, 9]], names: ['F', 'G'], mean: [G: 1, F: 0] }
allocate using: 'true', measure: es(0.6)
"""


def test_every_verb_gives_the_command_lines_numbers(desk, fund, examples, command_line, tmp_path):
    book = faircap.portfolio(desk, groups={"Markets": ["Rates", "FX"]})
    prices, positions = fund
    factors = pd.read_csv(examples / "fund-factors.csv", index_col=0)
    covariance = pd.DataFrame([[4, 1], [1, 9]], ["F", "G"], ["F", "G"])
    results = [
        faircap.describe(book),
        faircap.backtest(book, using="filtered", window=500, periods="year"),
        faircap.compare(book, using=["historical", {"name": "ewma", "decay": 0.97}, "pro-rata"], rank_by="split_score"),
        faircap.audit(book, trials=2000, seed=3),
        faircap.convergence(book, window=[100, 250]),
        faircap.explain(book, from_=pd.Timestamp("2023-01-05"), window=250),
        faircap.what_if(book, without=["Markets"]),
        faircap.allocate(book, using="historical", measure=faircap.weighted_var({0.01: 0.3, 0.05: 0.7}),
                         stand_alone=False, incremental=True),
        faircap.allocate(prices, type="prices", positions=positions, window=200, on="2019-06-28", factors=factors),
        faircap.backtest(prices, type="prices", positions=positions, window=200),
        faircap.allocate(prices, type="prices", units={"Tech": 100, "Gold": -20}, horizon=5, using="historical",
                         measure=faircap.value_at_risk(0.01)),
        faircap.allocate(faircap.simulate("student-t", df=6, seed=4, covariance=covariance, mean=pd.Series({"G": 1, "F": 0})),
                         using="true", measure=faircap.es(0.6)),
    ]
    expected = command_line(f"{STUDY}\nexport '{tmp_path / 'expected.json'}'")
    assert json.loads(faircap.export(results, tmp_path / "actual.json").read_text())["results"] == json.loads(
        (tmp_path / "expected.json").read_text())["results"]
    assert expected["provenance"]["version"] == faircap.__version__

    backtest = expected["results"][1]
    assert (results[1].verdict, results[1].p_value) == (backtest["verdict"], backtest["pValue"])
    assert results[1].classic["kupiec"]["p_value"] == backtest["classic"]["kupiec"]["pValue"]
    assert results[1].constituents["split_p_value"].tolist() == [row["splitPValue"] for row in backtest["constituents"]]
    assert results[1]["Markets"]["deviation"] == backtest["groups"][0]["deviation"]
    assert results[2].backtests[0].score == results[2].ranking["score"].iloc[0] == expected["results"][2]["backtests"][0]["score"]
    assert np.isnan(results[2].backtests[2].score)
    for result in results:
        assert all(hasattr(result, key) for key in dir(result))
        assert result.plot().axes


def test_a_result_prints_as_on_the_command_line(desk, command_line):
    assert repr(faircap.backtest(desk)).split() == command_line("portfolio 'desk.csv'; backtest", as_json=False).split()


def test_every_word_and_option_of_the_language_is_here():
    in_block = inspect.signature(faircap.portfolio).parameters.keys() | {"pnl", "losses", "returns", "prices"}
    reading = _names.keywords("prices") | _names.keywords("returns")
    for word in map(str, _jvm.bridge("HostStudy").words()):
        if word not in in_block and word != "estimator":
            function = getattr(faircap, _names.snake(word))
            assert function.__doc__
            assert _names.keywords(word) - reading - {"portfolio"} <= inspect.signature(function).parameters.keys(), word


def test_allocation_by_hand(pnl, tail_mean):
    result = faircap.allocate(pnl, alpha=0.1, window=200)
    assert_series_equal(result.capital, tail_mean(pnl.tail(200), 0.1), check_names=False)
    assert result.total == pytest.approx(result.capital.sum())
    assert (result.from_, result.drivers.index[0]) == (pnl.index[200], pnl.tail(200).sum(axis=1).idxmin())
    assert result.groups.empty
    with pytest.raises(AttributeError, match="Did you mean 'total'"):
        result.totl


def test_calls_inherit_nothing(pnl):
    book = faircap.portfolio(pnl)
    faircap.allocate(book, using="ewma", alpha=0.1)
    assert (faircap.backtest(book).estimator, faircap.backtest(book).alpha) == ("nonparametric", 0.05)


def test_what_if_on_a_portfolio_that_was_made_before(pnl, tail_mean):
    returns = pnl / 100
    result = faircap.what_if(faircap.portfolio(returns, type="returns", positions={"A": 10}), adding=pd.Series({"B": -5}))
    assert_series_equal(result.constituents["after"], tail_mean(returns[["A", "B"]] * [10, -5]), check_names=False)
    candidate = pnl[["B"]].assign(B=lambda frame: frame["B"].mask(frame.index < pnl.index[9]))
    result = faircap.what_if(pnl[["A"]], adding=candidate, window=300)
    assert_series_equal(result.constituents["after"], tail_mean(pnl[["A", "B"]].tail(300)), check_names=False)


@pytest.mark.parametrize("dated", [True, False])
def test_a_backtests_capital_goes_back_in(pnl, dated):
    pnl = pnl if dated else pnl.set_axis([f"s{row}" for row in range(400)])
    first = faircap.backtest(pnl)
    again = faircap.backtest(pnl, capital=first.capital.iloc[::-1, ::-1], value_at_risk=first.totals["value_at_risk"])
    assert_frame_equal(again.totals, first.totals)
    assert again.classic == first.classic


def test_a_study_takes_frames_and_functions(pnl, tail_mean, capsys):
    code = "portfolio { pnl book; positions held }; println \"level $level\"; allocate using: model, alpha: level; describe"
    results = faircap.study(code, book=pnl, held=pd.Series({"B": 2.0}), model=tail_mean, level=0.05)
    assert [result.kind for result in results] == ["allocation", "description"]
    assert results[0].total == pytest.approx(tail_mean(2 * pnl[["B"]]).sum())
    assert capsys.readouterr().out == "level 0.05\n"
    with pytest.raises(faircap.FaircapError, match="study:2\n    alocate"):
        faircap.study("portfolio { pnl x }\nalocate", x=pnl.to_numpy())


def test_paths_start_at_pythons_folder_and_inputs_are_safe(examples, tmp_path, monkeypatch, capsys):
    assert faircap.study(examples / "01-first-study.groovy")[0].kind == "allocation"
    shutil.copy(examples / "desk.csv", tmp_path)
    monkeypatch.chdir(tmp_path)
    result = faircap.allocate(faircap.portfolio("desk.csv", last=500))
    assert "note: Read desk.csv: 1,000 rows" in capsys.readouterr().err
    with pytest.raises(faircap.FaircapError, match="never writes over"):
        result.export("desk.csv")
    page = result.report("page.html", title="Six desks").read_text()
    assert "Six desks" in page and "SHA-256" in page and "last: 500" in page


def test_names_stay_text(pnl):
    result = faircap.backtest(pnl.set_axis(["<script>", r"$\oops$", "_x"], axis=1))
    assert "<script>" not in result._repr_html_() and "&#60;script&#62;" in result._repr_html_()
    result.plot().canvas.draw()


@pytest.mark.parametrize("options, message", [
    ({"alpha": 0.95}, "did you mean 0.05? If you do mean it, write measure=es(0.95)."),
    ({"stand_alon": True}, "Did you mean 'stand_alone'?"),
    ({"stand_alone": 3}, "stand_alone must be True or False"),
    ({"using": {"decay": 0.9}}, "as in {'name': 'ewma', 'decay': 0.97}."),
    ({"type": "returns"}, "Add percent=True"),
    ({"type": "price"}, "type must be"),
    ({"positions": [1, 2, 3]}, "match by name"),
    ({"positions": pd.Series([1, 2], ["A", "A"])}, "'A' stands twice"),
    ({"positions": {"A": np.nan}}, "The position in A"),
    ({"window": object()}, "cannot take"),
])
def test_errors_are_in_pythons_spelling(pnl, options, message):
    with pytest.raises(faircap.FaircapError, match=re.escape(message)):
        faircap.allocate(pnl, **options)


def test_warnings_point_at_the_callers_line(pnl):
    with pytest.warns(faircap.FaircapWarning, match="holds only 2 rows") as caught:
        faircap.allocate(pnl.head(20))
    assert caught[0].filename == __file__


def test_the_manuals_code_runs(examples, tmp_path, monkeypatch):
    for file in examples.glob("*.csv"):
        shutil.copy(file, tmp_path)
    monkeypatch.chdir(tmp_path)
    variables = {}
    for block in re.findall(r"```python\n(.*?)```", (examples.parent / "docs/python.md").read_text(), re.DOTALL):
        exec(block, variables)
    assert (tmp_path / "study.html").exists()


def test_a_grid_is_ranked_before_its_holdout(pnl):
    grid = {"name": "filtered", "grid": {"window": [150, 170], "blend": [0, "auto"]}}
    result = faircap.compare(pnl, using=[grid], rank_by="split_score", holdout=pnl.index[-100])

    assert result.ranking["label"].nunique() == 4
    assert (result.days, result.holdout["days"], result.holdout["from_"]) == (len(pnl) - 270, 100, pnl.index[-100])
    assert result.holdout["backtests"][0]["label"] == result.backtests[0].label
    assert result.changes.loc["Total", "change"] == pytest.approx(result.changes["change"].drop("Total").sum())


def test_a_report_takes_words_and_tables_and_can_be_a_statement(tmp_path):
    pnl = pd.DataFrame({"Quercus": [1.0, -2, 3], "Fraxinus": [2.0, 1, -3], "Sorbaria": [0.5, -1, 2]})
    result = faircap.allocate(pnl, using="mean")
    costs = pd.DataFrame({"Cost": [1234.5, 20.25]}, index=pd.Index(["<b>", "Monthly"], name="Rule"))

    page = result.report(tmp_path / "r.html", intro="We propose <this>.", tables={"Options": costs}).read_text(encoding="utf-8")
    assert all(text in page for text in ["We propose &#60;this&#62;.", ">Rule<", ">&#60;b&#62;<", ">1,235<"])
    faircap.export(result, tmp_path / "{name}.json", for_="each")
    statement = (tmp_path / "Quercus.json").read_text()
    assert "Quercus" in statement and "Fraxinus" not in statement
