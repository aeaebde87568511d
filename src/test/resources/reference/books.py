"""Writes books.csv: figures for the examples' fund, from the formulas alone. Run it from the project's root."""
import numpy as np
import pandas as pd
from scipy import stats
from scipy.stats import mstats

prices = pd.read_csv("dsl-examples/fund-prices.csv", index_col=0)
books = pd.read_csv("dsl-examples/fund-positions.csv", index_col=0).fillna(0)
factors = pd.read_csv("dsl-examples/fund-factors.csv", index_col=0)
returns = (prices / prices.shift(1) - 1).iloc[1:]
figures = []


def note(case, values):
    figures.extend((case, name, value) for name, value in values.items())


def book(day):
    held = books.loc[:day].iloc[-1]
    return held[held != 0]


def under(held, day, moves=returns):
    return moves.loc[:day, held.index].iloc[-250:] * held


def historical_weights(totals, alpha=0.05):
    ranks = stats.rankdata(totals, method="ordinal") - 1
    return np.clip(len(totals) * alpha - ranks, 0, 1) / (len(totals) * alpha)


def historical(pnl):
    return -pnl.T @ historical_weights(pnl.sum(axis=1))


def gaussian(pnl, constant=stats.norm.pdf(stats.norm.ppf(0.05)) / 0.05):
    covariance = pnl.cov(ddof=0)
    return -pnl.mean() + constant * covariance.sum() / np.sqrt(covariance.values.sum())


def filtered(pnl):
    variances = [(pnl.sum(axis=1) ** 2).mean()]
    for total in pnl.sum(axis=1):
        variances.append(0.94 * variances[-1] + 0.06 * total ** 2)
    return pnl.mul(np.sqrt(variances[-1] / np.array(variances[:-1])), axis=0)


def harrell_davis(pnl, alpha):
    rows = len(pnl)
    weights = np.diff(stats.beta.cdf(np.arange(rows + 1) / rows, (rows + 1) * alpha, (rows + 1) * (1 - alpha)))
    parts = -pnl.iloc[np.argsort(pnl.sum(axis=1).values)].T @ weights
    assert np.isclose(parts.sum(), -mstats.hdquantiles(pnl.sum(axis=1).values, [alpha])[0], rtol=1e-10)
    return parts


first, second = "2020-02-19", "2020-03-16"
names = book(first).index
for label, rule in [("historical", historical), ("gaussian-plugin", gaussian)]:
    capital = {(b, w): rule(under(book(b), w)).reindex(names, fill_value=0) for b in (first, second) for w in (first, second)}
    positions = (capital[second, first] - capital[first, first] + capital[second, second] - capital[first, second]) / 2
    note(f"{label} before", capital[first, first])
    note(f"{label} after", capital[second, second])
    note(f"{label} positions", positions)
    note(f"{label} market", capital[second, second] - capital[first, first] - positions)

    today = under(book(second), second)
    note(f"{label} incremental", {name: rule(today).sum() - rule(today.drop(columns=name)).sum() for name in today})
    note(f"{label} group incremental", {"Cyclical": rule(today).sum() - rule(today.drop(columns=["Banks", "Tech"])).sum()})
    note(f"{label} adding", rule(under(book(second).add(pd.Series({"Gold": 2e6, "Tech": -1e6}), fill_value=0), second)))
    note(f"{label} without", rule(today.drop(columns=["Banks", "Tech"])))

note("expected", today.mean())
note("returnOnCapital", (today.mean() / historical(today)).where(historical(today) > 0))
note("valueAdded", today.mean() - 0.0004 * historical(today))

totals = today.sum(axis=1)
moves = factors.loc[today.index]
slopes = np.linalg.lstsq(np.c_[np.ones(250), moves], totals, rcond=None)[0][1:]
parts = moves * slopes
note("exposure", dict(zip(moves, slopes)))
note("factors", historical(parts.assign(Residual=totals - parts.sum(axis=1))))

note("var historical", harrell_davis(today, 0.02))
note("var filtered", harrell_davis(filtered(today), 0.02))
note("var gaussian-plugin", gaussian(today, stats.norm.isf(0.02)))
note("var student-t", gaussian(today, stats.t.isf(0.02, 5) * np.sqrt(3 / 5)))
note("var gaussian-fair", gaussian(today, stats.t.isf(0.02, 249) * np.sqrt(251 / 249)))

shares = pd.Series({"Tech": 1000.0, "Bonds": -500.0})
note("units", historical(under(shares * prices.loc[second, shares.index], second)))
note("units over 10", historical(under(shares * prices.loc[second, shares.index], second, prices / prices.shift(10) - 1)))
note("absolute", historical(under(shares, second, prices.diff())))


def backtest(horizon, scaled):
    periods = returns.rolling(horizon).sum()
    secured, held = [], []
    for end in range(len(returns) - 1, 250 + 2 * horizon - 3, -horizon):
        close = returns.index[end - horizon]
        if books.index[0] < returns.index[end - horizon + 1]:
            amounts = book(close)
            capital = historical(under(amounts, close, periods))
            both = (periods.iloc[end][amounts.index] * amounts + capital) / (capital.sum() if scaled else 1)
            secured.append(both)
            held.append(capital)
    secured = pd.DataFrame(secured).fillna(0)
    worst = secured.iloc[np.argsort(secured.sum(axis=1).values)[:int(len(secured) * 0.05) + 1]]
    case = f"backtest {horizon} {'capital' if scaled else 'money'}"
    note(f"{case} deviation", -worst.mean())
    note(f"{case} meanCapital", pd.DataFrame(held).fillna(0).mean())


for horizon in (1, 5):
    for scaled in (False, True):
        backtest(horizon, scaled)


def challenger(pnl, decay=0.985):
    weights = decay ** np.arange(len(pnl))[::-1]
    total = pnl.sum(axis=1)
    shares = pnl.T @ (weights * total) / (weights @ total ** 2)
    return shares, ((pnl - np.outer(total, shares)) ** 2).T @ weights / weights.sum(), weights @ total ** 2 / weights.sum()


def linearity(pnl):
    """h, from least squares on 1, S and |S| with White's variances."""
    total = pnl.sum(axis=1).values
    design = np.c_[np.ones(len(total)), total, abs(total)]
    solver = np.linalg.pinv(design)
    residuals = pnl.values - design @ solver @ pnl.values
    return np.clip((6 - ((solver[2] @ pnl.values) ** 2).sum() / (solver[2] ** 2 @ residuals ** 2).sum()) / 3, 0, 1)


def best_statistic(values, least_variance):
    def statistic(cap):
        capped = np.minimum(values, cap)
        return capped.mean() / np.sqrt(max(capped.var(ddof=1), least_variance) / len(values))

    if np.mean(values) <= 0:
        return statistic(np.inf)
    caps = np.linspace(0, max(values), 2001)
    best = max(range(2001), key=lambda at: statistic(caps[at]))
    low, high = caps[max(best - 1, 0)], caps[min(best + 1, 2000)]
    for _ in range(100):
        third = (high - low) / 3
        low, high = (low + third, high) if statistic(low + third) < statistic(high - third) else (low, high - third)
    return statistic(low)


def daily_split(case, days, chosen=None):
    """Each day is what the challenger sees, the capital, the value-at-risk and what was earned."""
    evidence, expected, gaps, misses = [], [], [], []
    linear = {}
    for day, (past, capital, limit, earned) in enumerate(days):
        if -earned.sum() > limit and len(past) >= 60 and capital.sum() > 0:
            linear.setdefault(day // 20, linearity(past.iloc[-250:]))
        if -earned.sum() > limit and len(past) >= 60 and capital.sum() > 0.2 * np.sqrt(challenger(past)[2]):
            slopes, variance, of_total = challenger(past)
            other, h = (chosen(past), 0) if chosen else (historical(past.iloc[-250:]), linear[day // 20])
            rival = h * slopes + (1 - h) * other / other.sum()
            variance = variance + (rival - slopes) ** 2 * of_total
            shares = capital / capital.sum()
            miss = shares * earned.sum() - earned
            variance = np.maximum(variance, (rival - shares) ** 2 * of_total)
            expected.append(capital.sum() ** 2 * ((rival - shares) ** 2 / variance).sum())
            evidence.append(capital.sum() * ((rival - shares) * miss / variance).sum())
            gaps.append(rival - shares)
            misses.append(miss / capital.sum())
    slope = sum(gap @ miss for gap, miss in zip(gaps, misses)) / sum(gap @ gap for gap in gaps)
    statistic = best_statistic(evidence, np.mean(expected))
    note(case, {"pValue": stats.t.sf(statistic, len(evidence) - 1), "days": len(evidence),
                "misplaced": np.sqrt(np.clip(slope, 0, 1)) * np.mean([gap.abs().sum() / 2 for gap in gaps])})


def rolled(past, earned):
    return past, historical(past), -np.sort(past.sum(axis=1))[12], earned


def fund_day(row):
    close = returns.index[row - 1]
    return rolled(under(book(close), close), returns.iloc[row][book(close).index] * book(close))


desk = pd.read_csv("dsl-examples/desk.csv", index_col=0, skiprows=1)
desk_days = [rolled(desk.iloc[row - 250:row], desk.iloc[row]) for row in range(250, len(desk))]
daily_split("daily desk", desk_days)
daily_split("daily desk gaussian", desk_days, gaussian)
daily_split("daily desk 2023", [day for day in desk_days if day[3].name.startswith("2023")])
daily_split("daily fund", [fund_day(row) for row in range(len(returns) - 1000, len(returns))])
equal = pd.Series(400_000.0, desk.columns)
daily_split("daily equal", [(desk.iloc[:row], equal, 0.8 * equal.sum(), desk.iloc[row]) for row in range(len(desk))])
thin = {row: equal * (1e-4 if row % 7 == 0 else 1) * (-1 if row % 11 == 0 else 1) for row in range(len(desk))}
daily_split("daily thin", [(desk.iloc[:row], held, 0.8 * held.sum(), desk.iloc[row]) for row, held in thin.items()])
note("thin", {"exceeding": sum(-desk.iloc[row].sum() > 0.8 * held.sum() for row, held in thin.items())})


def flat_day(row):
    held = book(returns.index[row - 1]).reindex(books.columns, fill_value=0)
    capital = pd.Series(40_000.0, books.columns)
    past = (returns.iloc[:row][held[held != 0].index].dropna() * held).fillna(0)[held.index]
    return past, capital, 0.8 * capital.sum(), (returns.iloc[row][held.index] * held).fillna(0)


daily_split("daily fund flat", [flat_day(row) for row in range(1, len(returns)) if books.index[0] < returns.index[row]])

for label, own, decay in [("historical", historical(today), 1), ("filtered", historical(filtered(today)), 0.985)]:
    note(f"blend {label}", 0.7 * own + 0.3 * own.sum() * challenger(today, decay)[0])

bent = pd.read_csv("src/test/resources/cases/slightly-bent-pnl.csv", index_col=0)
past = bent
own, blend = historical(filtered(past)), 0.75 * linearity(filtered(past))
note("auto filtered", (1 - blend) * own + blend * own.sum() * challenger(past)[0])
note("auto mean", {"blendUsed": np.mean([0.75 * linearity(bent.iloc[row - 230:row]) for row in range(230, len(bent))])})

pd.DataFrame(figures, columns=["case", "name", "value"]).to_csv("src/test/resources/reference/books.csv", index=False, na_rep="NaN")
