#!/usr/bin/env python3
"""The benchmark's work in vectorised NumPy: allocate on every day, then the whole G curve.

Usage: numpy_baseline.py [JMH_RESULTS.json]. Prints the best of five times for each cell, beside faircap's if given.
"""
import json
import sys
import timeit
from statistics import NormalDist

import numpy as np

ALPHA = 0.05
WINDOW = 500
SHAPES = {'paper': (5_000, 8), 'long': (1_000_000, 8), 'wide': (2_500, 2_000)}  # days tested, constituents


def rolling_sums(series):
    """Row t is the sum of the WINDOW rows before day t."""
    running = np.empty_like(series)
    running[0] = 0
    np.cumsum(series[:-1], axis=0, out=running[1:])
    return running[WINDOW:] - running[:-WINDOW]


def gaussian_plugin(pnl, totals):
    normal = NormalDist()
    mean_total = rolling_sums(totals) / WINDOW
    deviation = np.sqrt(rolling_sums(totals * totals) / WINDOW - mean_total ** 2)
    slope = normal.pdf(normal.inv_cdf(ALPHA)) / ALPHA / deviation / WINDOW
    capital = rolling_sums(pnl * totals[:, None])
    capital *= slope[:, None]
    sums = rolling_sums(pnl)
    sums *= (slope * mean_total + 1 / WINDOW)[:, None]
    capital -= sums
    return capital


def nonparametric(pnl, totals):
    size = int(WINDOW * ALPHA) + 1
    days, width = len(pnl) - WINDOW, pnl.shape[1]
    history = np.lib.stride_tricks.sliding_window_view(totals[:-1], WINDOW)
    capital = np.empty((days, width))
    weights = np.full(size, -1 / size)
    batch = max(1, 2_048 // width)
    for first in range(0, days, batch):
        rows = history[first:first + batch].argpartition(size - 1)[:, :size]
        rows += np.arange(first, first + len(rows))[:, None]
        np.matmul(weights, pnl.take(rows, axis=0), out=capital[first:first + batch])
    return capital


def curve(pnl, estimator):
    secured = estimator(pnl, pnl.sum(axis=1))
    secured += pnl[WINDOW:]
    ranked = secured.take(secured.sum(axis=1).argsort(), axis=0)
    np.cumsum(ranked, axis=0, out=ranked)
    ranked /= -np.arange(1, len(ranked) + 1)[:, None]
    return ranked


def main(arguments):
    faircap = {}
    for path in arguments:
        with open(path) as results:
            faircap = {(run['params']['workload'], run['params']['estimator']): run['primaryMetric']['score'] for run in json.load(results)}
    print(f'NumPy {np.__version__}\nworkload  estimator         NumPy ms  faircap ms  ratio')
    for workload, (days, width) in SHAPES.items():
        pnl = np.random.default_rng(1).standard_normal((WINDOW + days, width))
        for name, estimator in (('gaussian-plugin', gaussian_plugin), ('nonparametric', nonparametric)):
            best = 1e3 * min(timeit.repeat(lambda: curve(pnl, estimator), number=1, repeat=5))
            ours = faircap.get((workload, name))
            print(f'{workload:9} {name:16} {best:9.1f}' + (f' {ours:11.2f} {best / ours:6.1f}' if ours else ''), flush=True)


if __name__ == '__main__':
    main(sys.argv[1:])
