// Is an estimator fair in the paper's sense? Each trial draws a fresh window and one more day.

portfolio {
    simulate 'normal', model: '../config/eight-stocks.yaml'
    positions AAPL: 1, AMZN: 1, BA: 1
}

// With only 50 days to learn from, the first is fair and the other two hold too little.
for (name in ['gaussian-fair', 'gaussian-plugin', 'nonparametric']) {
    audit using: name, alpha: 0.05, window: 50, trials: 100_000
}
