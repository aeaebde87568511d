// Validate the allocations of a production system, and find a better model. docs/guides/validating.md explains each step.
// Both files are simulated. The production model splits a normal shortfall in proportion to each desk's volatility.

def folder = params.folder ? new File(params.folder).absolutePath : 'output'

portfolio 'desk.csv'
def production = [name: 'Production', capital: 'production-capital.csv', valueAtRisk: 'VaR', lag: 1]
def today = backtest(production + [alpha: 0.05])

def better = [name: 'filtered', df: 5, blend: 'auto']
def choice = compare using: [production, better], alpha: 0.05, window: 250, rankBy: 'splitScore'

report "$folder/validation.html", title: 'Validation of the production model', results: [today, choice]
