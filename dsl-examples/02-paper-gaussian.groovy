// Example 1 of the paper: under a normal law, both estimators come near the true allocation.
// The paper's draw is unpublished, so only the size of these figures compares with its table.

portfolio {
    simulate 'normal', model: '../config/eight-stocks.yaml', days: 5_500, seed: params.getOrDefault('seed', 1)
}

def paper = [
    'true': [
        [-0.00038, 0.00017, -0.00054, -0.00039, -0.00021, -0.00048, 0.00076, -0.00011, -0.00118],
        [-0.013, 0.001, -0.002, -0.002, -0.003, -0.012, -0.017, 0.001, 0.047]],
    'gaussian-plugin': [
        [-0.00090, -0.00037, -0.00014, -0.00022, 0.00043, -0.00058, 0.00088, 0.00008, -0.00081],
        [-0.009, -0.004, -0.002, -0.002, 0.004, -0.016, -0.013, -0.005, 0.048]],
    'nonparametric': [
        [0.00032, 0.00110, 0.00031, 0.00014, -0.00003, 0.00010, -0.00011, -0.00088, 0.00094],
        [0.003, 0.005, 0.002, 0.005, -0.001, -0.001, 0.002, 0.008, 0.053]],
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

if (params.report) {
    report new File(params.report).absolutePath, title: 'Example 1: normal P&L'
}
