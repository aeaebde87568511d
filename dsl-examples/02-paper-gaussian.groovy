// Example 1 of the paper: under a normal law, both estimators come near the true allocation.
// The paper's draw is unpublished, so only the size of these figures compares with its table.

portfolio {
    simulate 'normal', model: '../config/eight-stocks.yaml', days: 5_500, seed: params.getOrDefault('seed', 1)
}

for (name in ['true', 'gaussian-plugin', 'nonparametric']) {
    backtest using: name, alpha: 0.05, window: 500
}

if (params.report) {
    report new File(params.report).absolutePath, title: 'Example 1: normal P&L'
}
