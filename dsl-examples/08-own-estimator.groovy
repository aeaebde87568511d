// A model of your own is judged like any other. desk.csv is simulated.

estimator('equal-split', about: 'The total in equal parts', options: [buffer: 1.0]) { w ->
    def each = w.options.buffer * w.allocate('filtered').total / w.names.size()
    w.names.collectEntries { [it, each] }
}

portfolio 'desk.csv'

// The total is as good as that of 'filtered', but the split is not: the verdict names who pays for whom.
def result = backtest using: 'equal-split', window: 250
println "Hedges is ${result['Hedges'].charge}.\n"

// These come from the plugins folder.
allocate using: 'shapley'
compare using: ['equal-split', 'pro-rata', 'age-weighted', 'filtered'], window: 250
