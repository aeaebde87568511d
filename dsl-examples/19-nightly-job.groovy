// A job for every night, which says what is new since an accepted run. docs/guides/every-night.md explains how to run it.
// desk.csv is simulated.

def folder = params.folder ? new File(params.folder).absolutePath : 'output'

portfolio {
    pnl params.pnl ?: 'desk.csv'
    groups Macro: ['Rates', 'FX', 'Commodities']
}

allocate using: 'filtered', df: 5, blend: 'auto', window: 250, limits: [Equities: 3_000_000, Macro: 2_500_000, Total: 7_000_000]
backtest window: 250

report "$folder/tonight.html", title: 'Capital, tonight'
// Last, so that it holds every finding.
export "$folder/tonight.json"
