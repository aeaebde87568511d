// A risk engine's output: a line for each trade and basis, with 250 scenarios in one cell. trades.csv is simulated.

// Desks and books become groups. Both desks that trade options have a book of that name, so it takes its path.
portfolio { pnl 'trades.csv', by: ['Desk', 'Book', 'TradeId'], value: 'PnLVector', where: [Basis: 'Clean'] }
allocate using: 'historical', alpha: 0.025

// The desks alone, each the sum of its trades.
portfolio { pnl 'trades.csv', by: 'Desk', value: 'PnLVector', where: [Basis: 'Clean'], sum: true }
allocate using: 'historical', alpha: 0.025
