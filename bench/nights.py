"""Times the backtest of an engine's stored nights as they grow, and on Spark.

python3 bench/nights.py scaling [FOLDER]    ten times the nights, other orders of the lines, and 100,000 trades; 70 GB
python3 bench/nights.py spark [FOLDER]      Spark beside the single machine

The data is made in the folder, and kept there if one is named.
"""
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from large_books import HOME, duckdb, made, run, submit

AMOUNT = "(hash({}) % 2000001)::double / 97 - 1000000 / 97"
TRADE = "'Desk ' || i % {0} % 20 as Desk, 'T' || i % {0} as Trade"
PLAIN_SUM = ('select "AsOf", Desk, sum(x), s from (select "AsOf", Desk, unnest(PnL) as x, generate_subscripts(PnL, 1) as s'
             " from '{}') group by all")
LEVELS = {"desks": "by: 'Desk', value: 'PnL', sum: true", "trades": "by: ['Desk', 'Trade'], value: 'PnL'"}


def book(folder: Path, nights: int, trades: int, order: str = "") -> tuple[Path, Path]:
    """Vectors of 250 scenarios, and what each trade earned on the day after."""
    day, lines = f"date '2015-01-01' + (i // {trades})::int", f"from range({nights * trades}) t(i)"
    vectors = (f'select {day} as "AsOf", {TRADE.format(trades)}, list_transform(range(250), lambda s: '
               f"{AMOUNT.format('i * 250 + s')}) as PnL {lines} {order}")
    earned = f"select {day} + 1 as Date, {TRADE.format(trades)}, {AMOUNT.format('-1 - i')} as PnL {lines}"
    return (made(folder, f"nights-{nights}-{trades}{'-mixed' if order else ''}", vectors, 10000),
            made(folder, f"earned-{nights}-{trades}", earned, 122880))


def backtest(files: tuple[Path, Path], level: str) -> list[str]:
    return ["./faircap", "eval",
            f"portfolio {{ scenarios '{files[0]}', asOf: 'AsOf', {LEVELS[level]}; pnl '{files[1]}', index: 'Date', {LEVELS[level]} }};"
            "println 'G = ' + backtest(using: 'nonparametric', alpha: 0.05, show: 1).deviation"]


def jobs_beside_duckdb(folder: Path) -> list[tuple[str, list[str], str]]:
    """For bench/run: each job's name, its command, and the query in which DuckDB only adds up the same file."""
    files = book(folder, 250, 2000)
    lines = folder / "lines.csv"
    if not lines.exists():
        duckdb(folder, "copy (select 'T' || i // 500 as Trade, 'Desk ' || i // 500 % 50 as Desk, i % 500 + 1 as Scenario, "
                       f"round({AMOUNT.format('i')}, 2) as PnL from range(10000000) t(i)) to '{lines}'")
    summed = f"portfolio '{lines}', index: 'Scenario', {LEVELS['desks']}; allocate using: 'historical'"
    return [("Stored nights, by desk", backtest(files, "desks"), PLAIN_SUM.format(files[0])),
            ("Stored nights, by trade", backtest(files, "trades"), PLAIN_SUM.format(files[0])),
            ("10 million CSV lines, summed to 50 desks", ["./faircap", "eval", summed],
             f"select Desk, Scenario, sum(PnL) from '{lines}' group by all")]


def once(name: str, command: list[str], heap: str) -> None:
    start = time.perf_counter()
    process = subprocess.Popen(command, env=os.environ | {"FAIRCAP_OPTS": f"-Xmx{heap}"}, cwd=HOME, text=True,
                               stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    said = process.stdout.read().splitlines()[-1] if process.stdout else ""
    peak = os.wait4(process.pid, 0)[2].ru_maxrss >> 10
    print(f"{name}, heap {heap}: {time.perf_counter() - start:.1f} s, {peak} MiB in all, {said}", flush=True)


def scaling(folder: Path) -> None:
    settings = folder / "large.yaml"
    settings.write_text("limits: {fileBytes: 100000000000}\n")
    for nights, trades, order, heap in [(100, 2000, "", "256m"), (1000, 2000, "", "256m"),
                                        (100, 2000, "order by hash(i)", "256m"), (180, 100000, "", "2g")]:
        files = book(folder, nights, trades, order)
        for level in LEVELS:
            once(f"{nights} nights of {trades} trades{', mixed' if order else ''}, {level}",
                 backtest(files, level) + ["--config", str(settings)], "256m" if level == "desks" else heap)


def spark(folder: Path) -> None:
    files = book(folder, 250, 2000)
    print(submit(folder, ["nights", *map(str, files)]), end="")
    for level in LEVELS:
        once(f"one machine, {level}", backtest(files, level), "256m")


def main() -> None:
    jobs = {"scaling": scaling, "spark": spark}
    if len(sys.argv) < 2 or sys.argv[1] not in jobs:
        sys.exit(__doc__)
    run(["./faircap", "--prepare"])
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(sys.argv[2] if len(sys.argv) > 2 else scratch).resolve()
        folder.mkdir(exist_ok=True)
        jobs[sys.argv[1]](folder)


if __name__ == "__main__":
    main()
