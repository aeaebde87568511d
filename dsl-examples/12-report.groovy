// A page for the committee and a workbook for the analysts, in the folder output/. desk.csv is simulated.

def folder = params.folder ? new File(params.folder).absolutePath : 'output'

portfolio {
    pnl 'desk.csv'
    groups Macro: ['Rates', 'FX', 'Commodities'], Risky: ['Equities', 'Credit']
}

describe
allocate using: 'filtered', alpha: 0.05, window: 250
backtest window: 250
compare using: ['nonparametric', 'ewma', 'filtered']
audit using: 'nonparametric', trials: 20_000
convergence window: [100, 250]

report "$folder/desks.html", title: 'Six simulated desks'
export "$folder/desks.xlsx"
