// Choose a model without fooling yourself. Twelve candidates are ranked on the earlier days. The winner then meets today's
// model on the last 250, which the ranking never saw. The fund is simulated.

portfolio {
    prices 'fund-prices.csv'
    positions 'fund-positions.csv'
    groups Equities: ['Banks', 'Tech', 'Energy', 'Utilities', 'Newco']
}

compare rankBy: 'splitScore', holdout: 250, using: [
    [name: 'historical', window: 250],     // The first stands for today's model.
    [name: 'filtered', df: 5, grid: [window: [125, 250], decay: [0.9, 0.94, 0.97], blend: [0, 'auto']]],
]
