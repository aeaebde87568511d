// Example 3 of the paper, on the first three of its stocks.

portfolio {
    simulate 'normal', model: '../config/eight-stocks.yaml', days: 1_004_000, seed: params.getOrDefault('seed', 1)
    positions AAPL: 1, AMZN: 1, BA: 1
}
def lengths = [1_000, 10_000, 100_000, 1_000_000]

// Fairness: with a window of 250, G tends to zero for the first two, and stays above it for the others.
def results = ['true', 'gaussian-fair', 'gaussian-plugin'].collect { name -> convergence using: name, alpha: 0.05, window: 250, days: lengths }

// Asymptotic fairness: the nonparametric estimator's G shrinks as its window grows.
results << convergence(using: 'nonparametric', alpha: 0.05, window: [250, 1_000, 4_000], days: lengths)

// The paper has only charts for this example, so its claims stand beside the figures.
def paper = ['true': 'tends to 0.05', 'gaussian-fair': 'tends to 0.05', 'gaussian-plugin': 'does not', 'nonparametric': 'is nearer with a longer window']
println 'Upsilon after a million days, beside the paper'
for (result in results) {
    for (point in result.points.findAll { it.days == lengths.last() }) {
        println String.format(Locale.ROOT, '%-16s window %4d  %.4f  paper: %s', result.estimator, point.window, point.upsilon, paper[result.estimator])
    }
}

if (params.report) {
    report new File(params.report).absolutePath, title: 'Example 3: fairness and asymptotic fairness'
}
