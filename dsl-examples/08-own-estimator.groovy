// A model of your own is judged like any other. docs/guides/own-estimator.md explains each step. desk.csv is simulated.

estimator('by-volatility', about: 'The total, in proportion to volatility', options: [buffer: 1.0], threadSafe: true) { w ->
    def total = w.options.buffer * w.allocate('filtered').total
    def volatilities = w.deviations
    volatilities.collect { total * it / volatilities.sum() }
}

portfolio 'desk.csv'
backtest using: 'by-volatility', window: 250

estimator('by-covariance', about: 'The total, in proportion to recent covariance with it', threadSafe: true) { w ->
    def base = w.allocate('filtered')
    def recent = (0..<w.days).collect { day -> 0.98d ** (w.days - day) }
    def covariances = w.covariances(recent)
    w.allocation(covariances.collect { base.total * it / covariances.sum() }).withValueAtRisk(base.valueAtRisk)
}

compare using: ['filtered', 'by-covariance'], window: 250, rankBy: 'splitScore'
