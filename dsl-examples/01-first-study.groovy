// Who needs how much capital, and was the split fair? desk.csv is simulated P&L of six invented desks.
// For a page with charts, add: -P report=first-study.html

portfolio {
    pnl 'desk.csv'
}

// Expected shortfall of the worst 5% of days, shared by what each desk lost on those days.
allocate using: 'nonparametric', alpha: 0.05

// Allocate each day from the 250 days before it, and judge the result.
backtest window: 250

if (params.report) {
    report new File(params.report).absolutePath, title: 'Six simulated desks'
}
