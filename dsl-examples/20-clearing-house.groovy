// A clearing house sizes its default fund, bills it monthly with a minimum, and sends each member a statement.
// docs/guides/billing.md explains each step. The members and the prices are invented.

def folder = params.folder ? new File(params.folder).absolutePath : 'output'

portfolio {
    prices 'fund-prices.csv'
    positions 'members.csv', by: 'Member', instrument: 'Instrument'
}

// The fund covers the two members who lose most, on the window's worst day for that. policy splits it.
estimator('fund', options: [base: 'policy']) { w ->
    def stressLoss = -(0..<w.days).collect { day -> w.row(day).sort().take(2).sum() }.min()
    w.allocate(w.options.base, total: stressLoss)
}

// What does each billing rule cost in fairness?
def rules = compare window: 500, using: [
    [name: 'fund'],
    [name: 'fund', reset: 'month'],
    [name: 'fund', reset: 'month', floor: 250_000],
]

def history = backtest using: 'fund', reset: 'month', floor: 250_000, window: 500, show: 'none'
def bill = allocate using: 'fund', reset: 'month', floor: 250_000, window: 500, previous: history, limits: [Alder: 4_000_000]

report "$folder/statements/{name}.html", for: 'each', results: [bill, history], title: 'Default fund: {name}'
// Next time, previous: can read this file.
export "$folder/billed.csv", table: 'charges'

report "$folder/committee.html", title: 'Billing the default fund', results: [rules, bill],
    intro: 'We propose to bill monthly, with a minimum of 250,000. The table shows what each step costs in fairness.',
    tables: ['What some pay for others on an average day': rules.backtests.collect { [Rule: it.label, Mischarge: it.mischarge] }]
