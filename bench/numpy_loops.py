"""The rules of own.groovy, each as a plain NumPy loop over the days. Nothing is judged."""
import time
from pathlib import Path

import numpy as np

WINDOW = 500
TAIL = 25


def by_column(window):
    return 2 * np.sqrt((window * window).mean(axis=0))


def my_tail(window):
    totals = window.sum(axis=1)
    return -window[totals <= np.sort(totals)[TAIL]].mean(axis=0)


def pro_rata(window):
    alone = -np.sort(window, axis=0)[:TAIL].mean(axis=0)
    return -np.sort(window.sum(axis=1))[:TAIL].mean() * alone / alone.sum()


RULES = {'by-column': by_column, 'deviations': lambda window: 2 * window.std(axis=0), 'my-tail': my_tail, 'pro-rata': pro_rata}


def seconds(name: str, file: Path) -> float:
    pnl = np.loadtxt(file, delimiter=',', skiprows=1)
    start = time.perf_counter()
    np.array([RULES[name](pnl[day:day + WINDOW]) for day in range(len(pnl) - WINDOW)])
    return time.perf_counter() - start
