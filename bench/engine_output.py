"""Sums 10 million lines into 50 desks and 1,000 scenarios in a 256 MB heap.

The result is checked against NumPy's.
"""

import json
import os
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np

TRADES, DESKS, SCENARIOS, TAIL, RUNS = 10_000, 50, 1_000, 25, 3
LAUNCHER = Path(__file__).resolve().parent.parent / "faircap"
STUDY = """
portfolio 'lines.csv', index: 'Scenario', by: 'Desk', value: 'PnL', sum: true
allocate using: 'historical', alpha: 0.025
"""


def write_lines(file: Path) -> list[float]:
    """Writes the trades, and returns each desk's capital."""
    random = np.random.default_rng(1)
    desks = np.zeros((DESKS, SCENARIOS))
    with file.open("w") as lines:
        lines.write("TradeId,Desk,Scenario,PnL\n")
        for trade in range(TRADES):
            amounts = np.round(1000 * random.standard_t(5, SCENARIOS), 2)
            desks[trade % DESKS] += amounts
            start = f"T{trade},Desk {trade % DESKS},"
            lines.writelines(
                f"{start}{at + 1},{amount:.2f}\n"
                for at, amount in enumerate(amounts.tolist())
            )
    worst = np.argsort(desks.sum(axis=0))[:TAIL]
    return [float(capital) for capital in -desks[:, worst].mean(axis=1)]


def main() -> None:
    subprocess.run([LAUNCHER, "--version"], check=True)
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "lines.csv")
        expected = write_lines(file)
        megabytes = file.stat().st_size / 1e6
        print(f"{TRADES * SCENARIOS:,} lines, {megabytes:.0f} MB")
        for _ in range(RUNS):
            start = time.perf_counter()
            run = subprocess.run(
                [LAUNCHER, "eval", STUDY, "--format", "json"],
                cwd=folder,
                env={**os.environ, "FAIRCAP_OPTS": "-Xmx256m"},
                stdout=subprocess.PIPE,
                check=True,
            )
            seconds = time.perf_counter() - start
            desks = json.loads(run.stdout)["results"][0]["constituents"]
            found = [desk["capital"] for desk in desks]
            np.testing.assert_allclose(found, expected, rtol=0, atol=1e-6)
            print(f"{seconds:.1f} s for the whole process")


if __name__ == "__main__":
    main()
