// Weighted value-at-risk is a mixture of expected shortfalls. desk.csv is simulated.

portfolio 'desk.csv'

// By levels, with weights that sum to 1. The backtest keeps the measure of the last allocation.
allocate using: 'gaussian-fair', measure: weightedVar([0.01: 0.3, 0.05: 0.7])
backtest window: 250

// By a density: here, all levels up to 0.1 alike.
allocate using: 'historical', measure: weightedVar { level -> level <= 0.1 ? 10 : 0 }
