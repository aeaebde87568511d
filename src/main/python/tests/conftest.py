import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

CLONE = Path(__file__).resolve().parents[4]
os.environ["MPLBACKEND"] = "agg"


@pytest.fixture(scope="session")
def examples():
    return CLONE / "dsl-examples"


@pytest.fixture
def desk(examples):
    return pd.read_csv(examples / "desk.csv", comment="#", index_col="Date", parse_dates=True)


@pytest.fixture
def fund(examples):
    """Prices, with a stock that lists late, and weekly positions."""
    return [pd.read_csv(examples / f"fund-{name}.csv", index_col="Date", parse_dates=True) for name in ("prices", "positions")]


@pytest.fixture
def pnl():
    return pd.DataFrame(np.random.default_rng(1).normal(size=(400, 3)), pd.bdate_range("2020-01-01", periods=400), ["A", "B", "Zürich"])


@pytest.fixture(scope="session")
def tail_mean():
    """The nonparametric estimator, written without faircap."""
    def tail_mean(window, alpha=0.05):
        return -window.iloc[np.argsort(window.to_numpy().sum(axis=1))[:int(len(window) * alpha) + 1]].mean()
    return tail_mean


@pytest.fixture(scope="session")
def command_line(examples):
    def run(code, as_json=True):
        command = [os.environ.get("FAIRCAP_LAUNCHER", CLONE / "faircap"), "eval", code, *(["--format", "json"] if as_json else [])]
        printed = subprocess.run(command, cwd=examples, check=True, capture_output=True, text=True).stdout
        return json.loads(printed) if as_json else printed
    return run


@pytest.fixture(scope="session")
def python():
    """Runs code in a new process, and gives what it printed."""
    def run(code, **environment):
        done = subprocess.run([sys.executable, "-c", code], env=os.environ | environment, capture_output=True, text=True, timeout=120)
        return done.stdout + done.stderr
    return run
