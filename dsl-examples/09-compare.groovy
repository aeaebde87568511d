// Which estimator suits P&L whose volatility comes and goes? desk.csv is simulated.

portfolio 'desk.csv'

compare window: 250, using: [
    'nonparametric', 'nonparametric-adjusted', 'gaussian-fair', 'cornish-fisher',
    [name: 'student-t', df: 'fit'], 'ewma', [name: 'ewma', decay: 0.97, df: 5], 'filtered',
]

// Today's capital under the one that follows volatility, with its standard errors and the days that drive it.
allocate using: 'filtered', window: 250
