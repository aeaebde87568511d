"""Times the jobs for which people wait, through the launcher, each beside its peer. It prints the table of docs/performance.md."""
import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np

import basel_book
import nights
import numpy_loops
from large_books import duckdb

ESTIMATORS = ['gaussian-plugin', 'nonparametric', 'filtered']
WORK = {'long': ESTIMATORS, 'wide': ESTIMATORS, 'changing': ['nonparametric']}
READ_CSV = 'import pandas, sys, time; start = time.perf_counter(); pandas.read_csv(sys.argv[1]); print(time.perf_counter() - start)'


class Times(NamedTuple):
    """Of one process. `work` is what the study reports for its last call, or else the whole."""
    work: float
    whole: float
    processor: float
    mebibytes: float


def launch(*arguments: str, heap: str = '') -> Times:
    start = time.perf_counter()
    environment = os.environ | ({'FAIRCAP_OPTS': f'-Xmx{heap}'} if heap else {})
    with subprocess.Popen(['./faircap', *arguments], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True,
                          env=environment) as process:
        assert process.stdout is not None
        last = process.stdout.read().strip().rpartition('\n')[2]
        _, status, usage = os.wait4(process.pid, 0)
    whole = time.perf_counter() - start
    if status != 0:
        sys.exit(f'faircap failed on {arguments}.')
    work = json.loads(last)['seconds'][-1] if last.startswith('{"seconds') else whole
    return Times(work, whole, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def study(script: str, **parameters: object) -> list[str]:
    return ['run', f'bench/{script}.groovy', *(word for name, value in parameters.items() for word in ('-P', f'{name}={value}'))]


def write_csv(folder: Path, rows: int, columns: int) -> Path:
    path = folder / f'pnl-{rows}-{columns}.csv'
    table = 1e4 * np.random.default_rng(1).standard_normal((rows, columns))
    np.savetxt(path, table, fmt='%.2f', delimiter=',', header=','.join(f'D{column}' for column in range(columns)), comments='')
    return path


def table(folder: Path, processes: int) -> None:
    def row(job: str, arguments: list[str], peer: Callable[[], float] | None = None, heap: str = '') -> None:
        pairs = [(launch(*arguments, heap=heap), peer() if peer else 0) for _ in range(processes)]
        ours = Times(*map(statistics.median, zip(*(own for own, _ in pairs))))
        theirs = statistics.median(other for _, other in pairs)
        beside = f'{theirs:.2f} | {ours.work / theirs:.2g}' if peer else ' | '
        print(f'| {job} | {ours.work:.2f} | {beside} | {ours.whole:.1f} | {ours.processor:.1f} | {ours.mebibytes:,.0f} |', flush=True)

    print('| Job | faircap | Peer | Times as long | Whole process | Processor | MiB |\n' + '|---' * 7 + '|')
    row('The first study', ['run', 'dsl-examples/01-first-study.groovy'])
    for job, estimators in WORK.items():
        theirs = json.loads(subprocess.check_output([sys.executable, 'bench/numpy_baseline.py', job]))
        for using in estimators:
            row(f'`{job}`, `{using}`', study('verbs', job=job, using=using), lambda: theirs[using])

    days = write_csv(folder, 5_500, 20)
    for using in numpy_loops.RULES:
        row(f'`{using}`', study('own', file=days, using=using), lambda: numpy_loops.seconds(using, days))
    row('`shapley`, 12 names, 100 days', study('own', file=write_csv(folder, 600, 12), using='shapley'))

    frtb = "allocate using: 'frtb', alpha: 0.025"
    for trades in (150, 300, 600):
        row(f'`frtb`, incremental, {trades} trades', ['eval', basel_book.write(folder, trades) + frtb + ', incremental: true'])
    row('`frtb`, 3,000 trades, a heap of 512 MB', ['eval', basel_book.write(folder, 3_000) + frtb], heap='512m')
    for width in (1_000, 10_000):
        row(f'A workbook of 100 days × {width:,}', study('verbs', job='export', width=width, file=folder / 'out.xlsx', calls=1))

    rows = write_csv(folder, 1_000_000, 8)
    row('Reading 1,000,000 × 8 from CSV', study('verbs', job='read', file=rows, calls=1),
        lambda: float(subprocess.check_output([sys.executable, '-c', READ_CSV, rows])))
    for job, command, query in nights.jobs_beside_duckdb(folder):
        row(job, command[1:], lambda: duckdb(folder, query)[0], heap='256m')


if __name__ == '__main__':
    parser = argparse.ArgumentParser(prog='bench/run', description=__doc__)
    parser.add_argument('--processes', type=int, default=3, help='each time is the median of so many')
    parser.add_argument('--folder', type=Path, help='where to keep the data, about 1 GB')
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        data = (options.folder or Path(scratch)).resolve()
        data.mkdir(parents=True, exist_ok=True)
        table(data, options.processes)
