// Example 2 of the paper: under a t law with 5 degrees of freedom, the Gaussian plug-in holds too little capital.
// Its Upsilon is well above 0.05, and that of the nonparametric estimator is nearer.

portfolio {
    simulate 'student-t', df: 5, model: '../config/eight-stocks.yaml', days: 5_500, seed: params.getOrDefault('seed', 1)
}

backtest using: 'gaussian-plugin', alpha: 0.05, window: 500
backtest using: 'nonparametric', alpha: 0.05, window: 500

// 5,000 days are one noisy draw. A million show what the two estimators do in the long run.
portfolio {
    simulate 'student-t', df: 5, model: '../config/eight-stocks.yaml', days: 1_000_500, seed: params.getOrDefault('seed', 1)
}
compare using: ['gaussian-plugin', 'nonparametric'], alpha: 0.05, window: 500

if (params.report) {
    report new File(params.report).absolutePath, title: 'Example 2: Student t P&L'
}
