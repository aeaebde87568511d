// Example 3 of the paper, on the first three of its stocks.

portfolio {
    simulate 'normal', model: '../config/eight-stocks.yaml', days: 1_004_000, seed: params.getOrDefault('seed', 1)
    positions AAPL: 1, AMZN: 1, BA: 1
}
def lengths = [1_000, 10_000, 100_000, 1_000_000]

// Fairness: with a window of 250, G tends to zero for the first two, and stays above it for the others.
for (name in ['true', 'gaussian-fair', 'gaussian-plugin']) {
    convergence using: name, alpha: 0.05, window: 250, days: lengths
}

// Asymptotic fairness: the nonparametric estimator's G shrinks as its window grows.
convergence using: 'nonparametric', alpha: 0.05, window: [250, 1_000, 4_000], days: lengths

if (params.report) {
    report new File(params.report).absolutePath, title: 'Example 3: fairness and asymptotic fairness'
}
