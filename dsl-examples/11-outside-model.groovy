// Backtest allocations that another system made. Here an export of faircap's own stands in for that system.
// With --strict, the exit status is 3 if a backtest rejects the level or the split. desk.csv is simulated.

def folder = params.folder ? new File(params.folder).absolutePath : 'output'

portfolio 'desk.csv'
backtest using: 'gaussian-plugin', window: 250, show: 'none'
export "$folder/capital.csv", table: 'capital'
export "$folder/totals.csv", table: 'totals'

// One row for each day and one column for each desk. The value-at-risk is optional, and adds the classic tests.
backtest capital: "$folder/capital.csv", valueAtRisk: "$folder/totals.csv", alpha: 0.05
