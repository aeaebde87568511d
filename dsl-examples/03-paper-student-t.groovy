// Example 2 of the paper: under a t law with 5 degrees of freedom, the Gaussian plug-in holds too little capital.
// Its Upsilon is well above 0.05, and that of the nonparametric estimator is nearer.

portfolio {
    simulate 'student-t', df: 5, model: '../config/eight-stocks.yaml', days: 5_500, seed: params.getOrDefault('seed', 1)
}

// The paper's draw is unpublished, so only the size of these figures compares with its table.
def paper = [
    'gaussian-plugin': [
        [0.00209, 0.00363, 0.00152, 0.00127, 0.00093, 0.00088, -0.00084, -0.00076, 0.00872],
        [0.016, 0.025, 0.013, 0.012, 0.012, 0.021, 0.014, 0.012, 0.069]],
    'nonparametric': [
        [0.00074, 0.00062, -0.00030, 0.00028, 0.00049, 0.00014, 0.00001, 0.00013, 0.00212],
        [0.004, 0.003, -0.001, 0.008, 0.007, 0.001, 0.000, -0.001, 0.054]],
]

// Each constituent's G and W, and then the total's G and Upsilon.
def showBeside = { result, List printedG, List printedW ->
    def line = { label, figures, format -> println label.padRight(12) + figures.collect { String.format(Locale.ROOT, format, it) }.join() }
    println "$result.estimator, beside the paper"
    line '', result.constituents*.name + 'Total', '%9s'
    line 'G, paper', printedG, '%9.5f'
    line 'G, faircap', result.constituents*.deviation + result.deviation, '%9.5f'
    line 'W, paper', printedW, '%9.3f'
    line 'W, faircap', result.constituents*.shift + result.upsilon, '%9.3f'
    println()
}

def results = paper.keySet().collect { name -> backtest using: name, alpha: 0.05, window: 500 }
results.each { showBeside(it, *paper[it.estimator]) }

// 5,000 days are one noisy draw. A million show what the two estimators do in the long run.
portfolio {
    simulate 'student-t', df: 5, model: '../config/eight-stocks.yaml', days: 1_000_500, seed: params.getOrDefault('seed', 1)
}
compare using: ['gaussian-plugin', 'nonparametric'], alpha: 0.05, window: 500

if (params.report) {
    report new File(params.report).absolutePath, title: 'Example 2: Student t P&L'
}
