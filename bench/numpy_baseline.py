#!/usr/bin/env python3
"""The benchmarks' work in vectorised NumPy: allocate on every day, then the whole G curve, without any test of significance.

Usage: numpy_baseline.py WORKLOAD... Prints a JSON line for each, with the best of three times of each estimator, and of a copy.
"""
import json
import sys
import timeit
from statistics import NormalDist

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.signal import lfilter

ALPHA = 0.05
WINDOW = 500
DECAY = 0.94
TAIL = int(WINDOW * ALPHA) + 1
MOST_FILTERED_DAYS = 200_000
SHAPES = {'long': (1_000_000, 8), 'wide': (2_500, 2_000), 'changing': (2_500, 500)}  # days tested, constituents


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


def by_tails(pnl, tails):
    """Charges each batch of days for the places in their windows, and the weights, that tails(first, end) gives."""
    days, width = len(pnl) - WINDOW, pnl.shape[1]
    capital = np.empty((days, width))
    batch = max(1, 2_048 // width)
    for first in range(0, days, batch):
        end = min(days, first + batch)
        places, weights = tails(first, end)
        np.matmul(weights, pnl.take(places + np.arange(first, end)[:, None], axis=0), out=capital[first:end, None])
    return capital


def nonparametric(pnl, totals):
    history = sliding_window_view(totals, WINDOW)
    weights = np.full((1, TAIL), -1 / TAIL)
    return by_tails(pnl, lambda first, end: (history[first:end].argpartition(TAIL - 1)[:, :TAIL], weights))


def filtered(pnl, totals):
    squares = totals * totals
    running = lfilter([0, 1 - DECAY], [1, -DECAY], squares)
    offsets = rolling_sums(squares) / WINDOW - running[:-WINDOW]
    history, variances = sliding_window_view(totals, WINDOW), sliding_window_view(running, WINDOW + 1)
    powers = DECAY ** np.arange(WINDOW + 1)

    def tails(first, end):
        volatility = np.sqrt(variances[first:end] + np.outer(offsets[first:end], powers))
        places = (history[first:end] / volatility[:, :WINDOW]).argpartition(TAIL - 1)[:, :TAIL]
        return places, (volatility[:, WINDOW:] / np.take_along_axis(volatility, places, axis=1) / -TAIL)[:, None]

    return by_tails(pnl, tails)


def curve(secured):
    ranked = secured.take(secured.sum(axis=1).argsort(), axis=0)
    np.cumsum(ranked, axis=0, out=ranked)
    ranked /= -np.arange(1, len(ranked) + 1)[:, None]
    return ranked


def constant(pnl, estimator):
    secured = estimator(pnl, pnl.sum(axis=1))
    secured += pnl[WINDOW:]
    return curve(secured)


def changing(returns, books):
    secured = returns[WINDOW:].copy()
    for day, window in enumerate(sliding_window_view(returns[:-1], WINDOW, axis=0)):
        secured[day] -= returns[day + (books[day] @ window).argpartition(TAIL - 1)[:TAIL]].sum(axis=0) / TAIL
    return curve(secured * books)


def jobs(workload):
    days, width = SHAPES[workload]
    random = np.random.default_rng(1)
    table = random.standard_normal((WINDOW + days, width))
    yield 'copy', table.copy
    if workload == 'changing':
        books = random.standard_normal((days, width))
        yield 'nonparametric', lambda: changing(table, books)
    else:
        yield 'gaussian-plugin', lambda: constant(table, gaussian_plugin)
        yield 'nonparametric', lambda: constant(table, nonparametric)
        yield 'filtered', lambda: constant(table[:WINDOW + MOST_FILTERED_DAYS], filtered)


if __name__ == '__main__':
    for name in sys.argv[1:]:
        print(json.dumps({'workload': name, **{key: min(timeit.repeat(job, number=1, repeat=3)) for key, job in jobs(name)}}), flush=True)
