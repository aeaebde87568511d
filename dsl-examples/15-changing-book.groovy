// A simulated fund that trades every week and grows fivefold. Newco lists in 2018 and is bought in 2019; Energy is sold in
// the crash of March 2020. Each day is tested on that day's book under the market moves before it.

def folder = params.folder ? new File(params.folder).absolutePath : 'output'

portfolio {
    prices 'fund-prices.csv'
    positions 'fund-positions.csv'
    groups Equities: ['Banks', 'Tech', 'Energy', 'Utilities', 'Newco']
}

// What the committee saw at the height of the crash, and who earned their capital: 0.0004 a day is 10% a year.
allocate using: 'filtered', alpha: 0.025, window: 250, on: '2020-03-16',
    incremental: true, hurdle: 0.0004, factors: 'fund-factors.csv'

// Why had it risen, though the fund had sold?
explain from: '2020-02-19', to: '2020-03-16'

// Would gold have helped, in place of some technology?
whatIf adding: [Gold: 3_000_000, Tech: -3_000_000], on: '2020-03-16'

// Can the model be trusted? The days are weighed in units of their capital, so the late, large ones do not decide alone.
backtest window: 250, periods: 'year'

report "$folder/fund.html", title: 'A fund through the crash'
