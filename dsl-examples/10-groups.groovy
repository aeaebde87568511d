// Sub-totals, which may nest, show in every result. desk.csv is simulated.

portfolio {
    pnl 'desk.csv'
    groups Macro: ['Rates', 'FX', 'Commodities'], Risky: ['Equities', 'Credit'], Trading: ['Macro', 'Risky']
}

allocate using: 'nonparametric-adjusted', alpha: 0.05
backtest window: 250
