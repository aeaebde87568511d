"""Times faircap's verbs through the launcher, beside the same work in NumPy and pandas."""
import argparse
import importlib.util
import json
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

ESTIMATORS = ['gaussian-plugin', 'nonparametric', 'filtered']
WORK = {'long': ESTIMATORS, 'wide': ESTIMATORS, 'changing': ['nonparametric']}
READ_CSV = 'import pandas, sys, time; start = time.perf_counter(); pandas.read_csv(sys.argv[1]); print(time.perf_counter() - start)'


def run_job(**parameters: object) -> tuple[list[float], float]:
    """The seconds of each call in one new process, and the most memory that it held, in MiB."""
    options = [word for name, value in parameters.items() for word in ('-P', f'{name}={value}')]
    with subprocess.Popen(['./faircap', 'run', 'bench/verbs.groovy', *options], stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout is not None
        printed = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f'faircap failed on {parameters}.')
    return json.loads(printed.splitlines()[-1])['seconds'], usage.ru_maxrss / 1024


def last_call(processes: int, **parameters: object) -> float:
    return statistics.median(run_job(**parameters)[0][-1] for _ in range(processes))


def print_row(*cells: object) -> None:
    print('| ' + ' | '.join(map(str, cells)) + ' |', flush=True)


def print_head(*cells: str) -> None:
    print_row(*cells)
    print('|---' * len(cells) + '|')


def print_speed(work: str, theirs: float, ours: float, copy: float) -> None:
    print_row(work, f'{theirs:.3f} s', f'{ours:.3f} s', f'{theirs / ours:.1f}', f'{ours / copy:.0f}')


def write_csv(folder: str, rows: int) -> Path:
    path = Path(folder, 'long.csv')
    table = 1e4 * np.random.default_rng(1).standard_normal((rows, 8))
    np.savetxt(path, table, fmt='%.2f', delimiter=',', header=','.join('ABCDEFGH'), comments='')
    return path


def compare(baseline: str, pandas_python: str, processes: int) -> None:
    print_head('Work', 'NumPy or pandas', 'faircap', 'Times as fast', 'In copies of the input')
    copies = {}
    for job, estimators in WORK.items():
        theirs = json.loads(subprocess.check_output([sys.executable, baseline, job]))
        copies[job] = theirs['copy']
        for using in estimators:
            share = 0.2 if (job, using) == ('long', 'filtered') else 1
            print_speed(f'`{job}`, `{using}`', theirs[using], last_call(processes, job=job, using=using), share * theirs['copy'])
    with tempfile.TemporaryDirectory() as folder:
        file = write_csv(folder, 1_000_000)
        pandas = statistics.median(float(subprocess.check_output([pandas_python, '-c', READ_CSV, file])) for _ in range(processes))
        print_speed('Reading a CSV, first call', pandas, last_call(processes, job='read', file=file, calls=1), copies['long'])


def scale() -> None:
    print_head('Work', 'Time', 'At ten times the days', 'Memory', 'At ten times the days')
    for job, estimators in WORK.items():
        for using in estimators:
            (small, small_memory), (large, large_memory) = (run_job(job=job, using=using, times=times) for times in (1, 10))
            print_row(f'`{job}`, `{using}`', f'{small[-1]:.2f} s', f'{large[-1]:.2f} s',
                      f'{small_memory:,.0f} MiB', f'{large_memory:,.0f} MiB')


if __name__ == '__main__':
    parser = argparse.ArgumentParser(prog='bench/run', description=__doc__)
    parser.add_argument('--scaling', action='store_true', help='time faircap alone, at one and ten times the days')
    parser.add_argument('--baseline', default='bench/numpy_baseline.py', help='another script that prints the same JSON')
    parser.add_argument('--pandas', default=sys.executable, help='another Python, for pandas')
    parser.add_argument('--processes', type=int, default=3, help='each time is the median of so many')
    arguments = parser.parse_args()
    if arguments.scaling:
        scale()
    elif arguments.pandas == sys.executable and importlib.util.find_spec('pandas') is None:
        sys.exit(f'{sys.executable} has no pandas. Install it, or name a Python that has it with --pandas.')
    else:
        compare(arguments.baseline, arguments.pandas, arguments.processes)
