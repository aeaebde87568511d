// How often the 5% tests reject, over seeded runs of the first three stocks of the eight-stock model. It takes a few minutes.
// It calls the engine directly, since a study would keep every one of the results.
import io.faircap.Execution
import io.faircap.backtest.*
import io.faircap.estimator.Model
import io.faircap.portfolio.Portfolio

int runs = params.getOrDefault('runs', 2_000)

def cases = [
    'true allocation'        : { a -> a },
    'all 20% too low'        : { a -> a.collect { 0.8 * it } },
    '20% of AAPL on AMZN'    : { a -> [0.8 * a[0], a[1] + 0.2 * a[0], a[2]] },
    'gaussian-fair, rolled'  : null,
]

println '| Capital | Law | Days | Level | Worst constituent | Split | Kupiec | Nolde–Ziegel |\n|---|---|---|---|---|---|---|---|'
cases.each { label, distort ->
    for (law in distort ? ['normal', 'student-t'] : ['normal']) {
        for (days in [250, 1_000]) {
            int rows = days + 250
            def all = portfolio {
                simulate law, model: '../config/eight-stocks.yaml', days: runs * rows, seed: days
                positions AAPL: 1, AMZN: 1, BA: 1
            }.unwrap(Portfolio)
            def truth = Model.of('true', 0.05)
            def exact = truth.allocate(all)
            def fixed = distort ? Portfolio.of(all.names(), [distort(exact.toArray())] * days as double[][]) : null
            def valueAtRisk = Portfolio.of(['VaR'], [[exact.valueAtRisk().asDouble]] * days as double[][])
            def tests = (0..<runs).collect { int run ->
                def part = all.slice(run * rows, (run + 1) * rows)
                def daily = distort ? DailyCapital.given(part.last(days), fixed, truth.measure()).withValueAtRisk(valueAtRisk)
                        : DailyCapital.roll(part, Model.of('gaussian-fair', 0.05), 250)
                Backtest.of(daily, Levels.PUBLISHED, run, Execution.standard())
            }
            def rate = { test -> 100d * tests.count(test) / runs }
            def cells = [
                rate { it.verdict().rejects() },
                (0..2).collect { i -> rate { it.constituents()[i].deviation().pValue() < 0.05 } }.max(),
                rate { it.split() == SplitVerdict.UNFAIR },
                rate { it.classic().get().kupiec().pValue() < 0.05 },
                rate { it.classic().get().noldeZiegel().pValue() < 0.05 },
            ]
            println "| $label | $law | $days | ${cells.collect { String.format(Locale.ROOT, '%.1f%%', it) }.join(' | ')} |"
        }
    }
}
