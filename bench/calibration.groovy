// The error rates in docs/calibration.md, over seeded runs. All the tables take about half an hour; -P table=verdicts,
// growing, daily, misplaced, outlier, mischarge, nightly, detectable, monitor or scores prints one.
// It calls the engine directly, since a study would keep every one of the results.
import groovy.transform.CompileStatic
import io.faircap.Execution
import io.faircap.backtest.*
import io.faircap.estimator.Allocation
import io.faircap.estimator.Model
import io.faircap.measure.RiskMeasure
import io.faircap.portfolio.Portfolio
import io.faircap.simulation.Simulation

def truth = Model.of('true', 0.05)
def draw = { String law, int rows, long seed ->
    portfolio {
        simulate law, model: '../config/eight-stocks.yaml', days: rows, seed: seed
        positions AAPL: 1, AMZN: 1, BA: 1
    }.unwrap(Portfolio)
}
def cut = { Portfolio all, int runs -> int rows = all.days().intdiv(runs); (0..<runs).collect { all.slice(it * rows, (it + 1) * rows) } }
def judge = { DailyCapital daily, long seed -> Backtest.of(daily, Levels.PUBLISHED, seed, Execution.standard()) }
def given = { Portfolio pnl, Portfolio capital, Portfolio valueAtRisk ->
    DailyCapital.given(pnl, capital, truth.measure()).withValueAtRisk(valueAtRisk)
}
// Backtests the same capital on every day of every run.
def held = { List<Portfolio> parts, capital, double valueAtRisk ->
    def fixed = Portfolio.of(parts[0].names(), [capital] * parts[0].days() as double[][])
    def limit = Portfolio.of(['VaR'], [[valueAtRisk]] * parts[0].days() as double[][])
    parts.indices.collect { run -> judge(given(parts[run], fixed, limit), run) }
}
def percent = { share -> String.format(Locale.ROOT, '%.1f%%', 100 * share) }
def rate = { List runs, Closure test -> percent(runs.count(test) / runs.size()) }
def median = { List values -> values.toSorted()[values.size().intdiv(2)] }
def line = { Object... cells -> println "| ${cells.flatten().join(' | ')} |" }
def heading = { Object... cells -> println(); line(cells); println '|---' * cells.size() + '|' }
def tables = [:]

tables.verdicts = { int runs = 2_000 ->
    def cases = [
        'true allocation'      : { a -> a },
        'all 20% too low'      : { a -> a.collect { 0.8 * it } },
        '20% of AAPL on AMZN'  : { a -> [0.8 * a[0], a[1] + 0.2 * a[0], a[2]] },
        'gaussian-fair, rolled': null,
    ]
    heading 'Capital', 'Law', 'Days', 'Level', 'Worst constituent', 'Split', 'Kupiec', 'Nolde–Ziegel'
    cases.each { label, distort ->
        for (law in distort ? ['normal', 'student-t'] : ['normal']) for (days in [250, 1_000]) {
            def parts = cut(draw(law, runs * (days + 250), days), runs)
            def exact = truth.allocate(parts[0])
            def tests = distort ? held(parts*.last(days), distort(exact.toArray()), exact.valueAtRisk().asDouble)
                    : parts.indices.collect { run -> judge(DailyCapital.roll(parts[run], Model.of('gaussian-fair', 0.05), 250), run) }
            line label, law, days, rate(tests) { it.verdict().rejects() },
                    percent((0..2).collect { i -> tests.count { it.constituents()[i].deviation().pValue() < 0.05 } }.max() / runs),
                    rate(tests) { it.split() == SplitVerdict.UNFAIR },
                    rate(tests) { it.classic().get().kupiec().pValue() < 0.05 },
                    rate(tests) { it.classic().get().noldeZiegel().pValue() < 0.05 }
        }
    }
}

// The book and its exactly right capital grow twentyfold at a steady rate.
tables.growing = { int runs = 1_000 ->
    heading 'Law', 'Days', 'Level, in money', 'Split, in money', 'Level, in units of capital', 'Split, in units of capital'
    for (law in ['normal', 'student-t']) for (days in [1_000, 5_000]) {
        def outcomes = cut(draw(law, runs * days, days), runs).withIndex().collect { Portfolio part, int run ->
            def (pnl, capital) = grown(part, truth.allocate(part).toArray())
            def daily = DailyCapital.given(pnl, capital, truth.measure())
            Scale.values().collectMany { scale ->
                def test = Backtest.of(daily, scale, Levels.PUBLISHED, run, Execution.standard())
                [test.verdict().rejects(), test.split() == SplitVerdict.UNFAIR]
            }
        }
        line law, days, (0..3).collect { test -> rate(outcomes) { it[test] } }
    }
}

@CompileStatic
static List<Portfolio> grown(Portfolio part, double[] capital) {
    double[][] pnl = new double[part.days()][capital.length]
    double[][] held = new double[part.days()][capital.length]
    for (int day = 0; day < pnl.length; day++) {
        double size = Math.pow(20d, day / (pnl.length - 1d))
        for (int name = 0; name < capital.length; name++) {
            pnl[day][name] = size * part.value(day, name)
            held[day][name] = size * capital[name]
        }
    }
    [Portfolio.of(part.names(), pnl), Portfolio.of(part.names(), held)]
}

/** Days with their exact capital and value-at-risk at the level 0.05. The first 250 are only history. */
@CompileStatic
class KnownBook {
    static final int HISTORY = 250
    final double[][] pnl
    final double[][] capital
    final double[][] valueAtRisk

    /** The same figures on every day. */
    KnownBook(Portfolio rows, Allocation exact) {
        pnl = new double[rows.days()][rows.names().size()]
        capital = new double[rows.days()][]
        valueAtRisk = new double[rows.days()][1]
        for (int day = 0; day < pnl.length; day++) {
            for (int name = 0; name < pnl[day].length; name++) pnl[day][name] = rows.value(day, name)
            capital[day] = exact.toArray()
            valueAtRisk[day][0] = exact.valueAtRisk().asDouble
        }
    }

    /** A stock, written puts on it, and bought calls on another, with prices to the second order. */
    static Portfolio options(int days, Random random) {
        double[][] rows = new double[days][]
        for (int day = 0; day < days; day++) {
            double first = random.nextGaussian()
            double second = 0.6d * first + 0.8d * random.nextGaussian()
            rows[day] = [first, 0.3d * first - 0.4d * (first * first - 1), 0.5d * second + 0.2d * (second * second - 1)] as double[]
        }
        Portfolio.of(['Stock', 'Puts', 'Calls'], rows)
    }

    /** Three books of 200 loans, whose defaults share one factor, and are the likelier the riskier the book. Spreads cover the mean loss. */
    static Portfolio credit(int days, Random random) {
        double[] chances = [0.002d, 0.005d, 0.02d]
        double[] sensitivities = [1.1d, 0.8d, 0.4d]
        double[] sizes = [3d, 2d, 1d]
        double[][] rows = new double[days][3]
        for (double[] row : rows) {
            double economy = random.nextGaussian()
            for (int book = 0; book < 3; book++) {
                double expected = 200 * chances[book] * Math.exp(sensitivities[book] * (economy - sensitivities[book] / 2))
                int defaults = -1
                for (double waited = 0; waited <= expected; defaults++) waited -= Math.log(1 - random.nextDouble())
                row[book] = sizes[book] * (200 * chances[book] - defaults)
            }
        }
        Portfolio.of(['Prime', 'Middle', 'Junk'], rows)
    }

    /** On a random day, one name loses so many times the day's capital. */
    KnownBook withLoss(int name, double multiple, Random random) {
        int day = HISTORY + random.nextInt(pnl.length - HISTORY)
        if (multiple > 0) pnl[day][name] = -multiple * capital[day].sum()
        this
    }

    KnownBook growing() {
        (0..<pnl.length).each { scale(Math.pow(20d, it / (pnl.length - 1d)), pnl[it], capital[it], valueAtRisk[it]) }
        this
    }

    private static void scale(double factor, double[]... rows) {
        for (double[] row : rows) for (int name = 0; name < row.length; name++) row[name] *= factor
    }

    /** Redraws the days as normal with correlations of 0.5. Each log volatility has the deviation 0.4, and 0.98 of it lasts a day. */
    KnownBook withMovingVolatilities(Random random) {
        int names = pnl[0].length
        double[] logs = new double[names]
        for (int day = 0; day < pnl.length; day++) {
            double market = random.nextGaussian()
            double sum = 0
            double variance = 0
            for (int name = 0; name < names; name++) {
                logs[name] = 0.98d * logs[name] + 0.4d * Math.sqrt(1 - 0.98d * 0.98d) * random.nextGaussian()
                pnl[day][name] = Math.exp(logs[name]) * Math.sqrt(0.5d) * (market + random.nextGaussian())
                sum += Math.exp(logs[name])
            }
            for (int name = 0; name < names; name++) {
                capital[day][name] = Math.exp(logs[name]) * (sum + Math.exp(logs[name])) / 2
                variance += capital[day][name]
            }
            for (int name = 0; name < names; name++) capital[day][name] *= 2.0627128d / Math.sqrt(variance)
            valueAtRisk[day][0] = 1.6448536d * Math.sqrt(variance)
        }
        this
    }

    KnownBook times(double factor) {
        (0..<pnl.length).each { scale(factor, capital[it], valueAtRisk[it]) }
        this
    }

    /** Makes the shares too high and too low in turn, and keeps the total. It returns the mean share that has moved. */
    double mischarge(double tilt) {
        double moved = 0
        for (double[] row : capital) {
            double[] right = row.clone()
            for (int name = 0; name < row.length; name++) row[name] *= name % 2 == 0 ? 1 + tilt : 1 - tilt
            double total = right.sum()
            double tilted = row.sum()
            for (int name = 0; name < row.length; name++) {
                row[name] *= total / tilted
                moved += Math.abs(row[name] - right[name]) / 2 / total
            }
        }
        moved / capital.length
    }

    DailyCapital daily(boolean withValueAtRisk) {
        def names = (1..pnl[0].length)*.toString()
        def daily = DailyCapital.given(Portfolio.of(names, pnl), Portfolio.of(names, capital), RiskMeasure.expectedShortfall(0.05d))
        (withValueAtRisk ? daily.withValueAtRisk(Portfolio.of(['VaR'], valueAtRisk)) : daily).last(pnl.length - HISTORY)
    }
}

// Three names are the three stocks. Thirty have equal variances, no means, and correlations of 0.3.
def laws = [:].withDefault { key ->
    def (String law, int names) = key
    (names == 3 ? draw(law, 2, 1) : portfolio {
        simulate law, covariance: (1..names).collect { i -> (1..names).collect { it == i ? 1 : 0.3 } }, days: 2
    }.unwrap(Portfolio))
}
def known = { String law, int names, int days, long seed ->
    def sample = laws[[law, names]]
    def rows = Simulation.draw(sample.law().get(), sample.names(), KnownBook.HISTORY + days, seed, Execution.standard())
    new KnownBook(rows, truth.allocate(sample))
}
def dailyTests = { int runs, boolean withValueAtRisk, Closure book ->
    (1..runs).collect { run ->
        def test = Backtest.of(book(run).daily(withValueAtRisk), Scale.CAPITAL, Levels.PUBLISHED, 1, Execution.standard())
        [holm: test.split() == SplitVerdict.UNFAIR, daily: test.dailySplit()]
    }
}
def unfair = { List tests -> [rate(tests) { it.holm }, rate(tests) { it.daily.verdict() == SplitVerdict.UNFAIR }] }
def ofOptions = { -> Model.of('historical', 0.05).allocate(KnownBook.options(10_000_000, new Random(0))) }.memoize()
def options = { days, run -> new KnownBook(KnownBook.options(KnownBook.HISTORY + days, new Random(7_919L * run)), ofOptions()) }
def ofCredit = { -> Model.of('historical', 0.05).allocate(KnownBook.credit(10_000_000, new Random(0))) }.memoize()
def credit = { days, run -> new KnownBook(KnownBook.credit(KnownBook.HISTORY + days, new Random(7_919L * run)), ofCredit()) }
def moving = { days, run -> known('normal', 3, days, run).withMovingVolatilities(new Random(7_919L * run)) }

tables.daily = { int runs = 1_000 ->
    def cases = [
        'normal'                      : { days, run -> known('normal', 3, days, run) },
        't₅'                          : { days, run -> known('student-t', 3, days, run) },
        't₅, 30 names'                : { days, run -> known('student-t', 30, days, run) },
        't₅, without a value-at-risk' : { days, run -> known('student-t', 3, days, run) },
        'moving volatilities'         : moving,
        't₅, growing twentyfold'      : { days, run -> known('student-t', 3, days, run).growing() },
        't₅, level 20% too low'       : { days, run -> known('student-t', 3, days, run).times(0.8d) },
        't₅, level 20% too high'      : { days, run -> known('student-t', 3, days, run).times(1.2d) },
        'options'                     : options,
        'options, without a value-at-risk': options,
        'options, level 20% too low'  : { days, run -> options(days, run).times(0.8d) },
        'credit'                      : credit,
    ]
    heading 'The true split', '250 days', '1,000', '5,000'
    cases.each { label, book ->
        line label, [250, 1_000, 5_000].collect { days ->
            def (holm, daily) = unfair(dailyTests(runs, !label.contains('without'), book.curry(days)))
            "$daily ($holm)"
        }
    }
}

tables.misplaced = { int runs = 1_000 ->
    def cases = [
        '3 names, normal'           : { days, run -> known('normal', 3, days, run) },
        '3 names, t₅'               : { days, run -> known('student-t', 3, days, run) },
        '30 names, normal'          : { days, run -> known('normal', 30, days, run) },
        '30 names, t₅'              : { days, run -> known('student-t', 30, days, run) },
        'moving volatilities'       : moving,
        'options, puts undercharged': options,
        'options, puts overcharged' : options,
        'credit, Middle undercharged': credit,
        'credit, Middle overcharged': credit,
    ]
    heading 'Each share 20% off', 'Days', '`split`', '`dailySplit`', 'Truly misplaced', 'Median `misplaced`', 'Runs within a third'
    cases.each { label, book ->
        for (days in [250, 1_000]) {
            def moved = []
            def tests = dailyTests(runs, true) { run -> book(days, run).tap { moved << mischarge(label.contains('over') ? -0.2d : 0.2d) } }
            def judged = tests.indices.findAll { !tests[it].daily.misplaced().isNaN() }
            line label, days, unfair(tests), percent(median(moved)), percent(median(tests[judged]*.daily*.misplaced())),
                    rate(judged) { (tests[it].daily.misplaced() / moved[it] - 1).abs() <= 1 / 3 }
        }
    }
}

// The second name is undercharged, and the third overcharged.
tables.outlier = { int runs = 1_000 ->
    heading 'One loss, in times the capital', 'Lost by', 'Level 25% too low', 'Each share 20% off: `split`', '`dailySplit`', 'Named as undercharged'
    for (multiple in [0, 10, 100, 1_000]) for (name in multiple ? [1, 2] : [1]) {
        def outcomes = (1..runs).collect { run ->
            def (low, tilted) = [{ it.times(0.75d) }, { it.mischarge(0.2d) }].collect { fault ->
                judge(known('student-t', 3, 750, run).tap(fault).withLoss(name, multiple, new Random(7_919L * run)).daily(true), run)
            }
            [low.verdict() == Verdict.TOO_LOW, tilted.split() == SplitVerdict.UNFAIR, tilted.dailySplit().verdict() == SplitVerdict.UNFAIR,
             tilted.constituents()[1].charge() == Verdict.TOO_LOW]
        }
        line multiple ?: 'none', multiple ? ['', 'the undercharged', 'an overcharged'][name] : '', (0..3).collect { test -> rate(outcomes) { it[test] } }
    }
}

// The truth is each name's fair share of the total that was held, less what it was charged.
tables.mischarge = { int runs = 1_000 ->
    def cases = [
        'normal' : { days, run -> known('normal', 3, days, run) },
        't₅'     : { days, run -> known('student-t', 3, days, run) },
        'options': options,
        'credit' : credit,
    ]
    heading 'Book', 'Days', 'The true split', 'Each share 20% off', 'And the level 20% too low'
    cases.each { label, book ->
        for (days in [250, 1_000]) line label, days, [[0d, 1d], [0.2d, 1d], [0.2d, 0.8d]].collect { double tilt, double level ->
            def covered = (1..runs).collect { run ->
                KnownBook tested = book(days, run).times(level)
                double[] fair = tested.capital[0].clone()
                tested.mischarge(tilt)
                def test = judge(tested.daily(true), 1)
                (0..2).collect { name ->
                    def found = test.mischarge(test.constituents()[name])
                    double owed = fair[name] - tested.capital[0][name]
                    found.low() <= owed && owed <= found.high()
                }
            }
            percent((0..2).collect { name -> covered.count { it[name] } }.min() / runs)
        }
    }
}

// A right model is backtested on each of 250 nights, and set against its first night as --baseline does.
tables.nightly = { int runs = 300 ->
    def rejections = { Backtest test ->
        def found = [(test.verdict()): test.deviation().pValue(), byDay: test.dailySplit().pValue()]
        test.constituents().each { found[[it.name(), it.charge()]] = it.adjustedPValue() }
        if (test.split() == SplitVerdict.UNFAIR && !test.constituents().any { it.charge().rejects() }) found.withoutOutliers = 0
        found.findAll { it.value < 0.05 }
    }
    heading 'Law', 'Days tested', 'A new rejection', 'If 5% counted', 'A new alarm', 'A large loss'
    for (law in ['normal', 'student-t']) for (growing in [true, false]) {
        def years = (1..runs).collect { known(law, 3, 750, it).daily(true) }
        def first = []
        def seen = years.collect { [] as Set }
        // Night by night, so that all the years share each simulation of the level's law.
        for (night in 0..250) years.eachWithIndex { DailyCapital year, int run ->
            def test = judge(growing ? year.first(500 + night) : year.first(500 + night).last(500), 1)
            def found = rejections(test)
            boolean alarm = test.monitor().get().alarm().present
            if (night == 0) { first << [found.keySet(), alarm]; return }
            def fresh = found.findAll { !first[run][0].contains(it.key) }.values()
            def loss = -(0..2).sum { year.pnl().value(499 + night, it) }
            [fresh.any { it < 0.005 }, fresh, alarm && !first[run][1], loss > 2 * year.total(499 + night)].eachWithIndex { holds, kind ->
                if (holds) seen[run] << kind
            }
        }
        line law, growing ? '500, growing to 750' : 'the last 500', (0..3).collect { kind -> rate(seen) { kind in it } }
    }
}

// Makes faults of about the size that runs with the true allocation state, and counts the finds.
tables.detectable = { int runs = 1_000 ->
    heading 'Law', 'Days', 'Test', 'Runs that state one', 'Median', 'Found at 0.8 times that', 'At that', 'At 1.25 times that'
    for (law in ['normal', 'student-t']) for (days in [250, 1_000]) {
        def parts = cut(draw(law, runs * days, days), runs)
        def exact = truth.allocate(parts[0])
        def right = held(parts, exact.toArray(), 0)
        double level = median(right*.detectable())
        line law, days, 'level', rate(right) { !it.detectable().isNaN() }, percent(level), [0.8, 1, 1.25].collect { times ->
            rate(held(parts, exact.toArray().collect { it * (1 - times * level) }, 0)) { it.verdict() == Verdict.TOO_LOW }
        }
        // A mischarge leaves the total as it is, and with it the tail, so each run gets a fault of its own stated size.
        def stating = right.indices.findAll { !right[it].splitDetectable().isNaN() }
        line law, days, 'split', percent(stating.size() / runs), percent(median(right[stating]*.splitDetectable())), [0.8, 1, 1.25].collect { times ->
            rate(stating) { run ->
                int hardest = (0..2).max { right[run].constituents()[it].split().standardError() }
                double moved = times * right[run].splitDetectable() * exact.total()
                def capital = (0..2).collect { exact.toArray()[it] + (it == hardest ? -moved : moved / 2) }
                held([parts[run]], capital, 0)[0].constituents()[hardest].charge() == Verdict.TOO_LOW
            }
        }
    }
}

tables.monitor = { int runs = 1_000 ->
    heading 'Forecast', 'Law', 'Alarm in 250 days', 'In 1,000', 'In 5,000'
    def cases = ['true': [1, 1], 'capital and value-at-risk 20% too low': [0.8, 0.8], 'capital alone 20% too low': [0.8, 1]]
    cases.each { label, factors ->
        for (law in ['normal', 'student-t']) {
            int days = label == 'true' ? 5_000 : 1_000
            def parts = cut(draw(law, runs * days, days), runs)
            def exact = truth.allocate(parts[0])
            def alarms = held(parts, exact.toArray().collect { factors[0] * it }, factors[1] * exact.valueAtRisk().asDouble)
                    .collect { it.monitor().get().alarm().orElse(days) }
            line label, law, [250, 1_000, 5_000].collect { limit -> limit > days ? '' : rate(alarms) { it < limit } }
        }
    }
}

/** t₅ days under GARCH(1, 1) volatility, and forecasts that know it but for an error. */
@CompileStatic
class Market {
    final Random random
    final double[] volatility
    final Portfolio pnl

    Market(Portfolio shocks, double deviation, long seed) {
        random = new Random(seed)
        volatility = new double[shocks.days()]
        double[] totals = shocks.totals()
        double[][] rows = new double[shocks.days()][3]
        double variance = 1
        for (int day = 0; day < rows.length; day++) {
            volatility[day] = Math.sqrt(variance)
            for (int i = 0; i < 3; i++) rows[day][i] = volatility[day] * shocks.value(day, i)
            variance = 0.02d + variance * (0.9d + 0.08d * Math.pow(totals[day] / deviation, 2))
        }
        pnl = Portfolio.of(shocks.names(), rows)
    }

    /** The errors of its level and of its split have the deviation {@code noise}, and 0.95 of each lasts to the next day. */
    List<Portfolio> forecast(double[] exact, double valueAtRisk, double factor, double noise) {
        double[][] capital = new double[volatility.length][3]
        double[][] limits = new double[volatility.length][1]
        double level = noise * random.nextGaussian()
        double split = noise * random.nextGaussian()
        for (int day = 0; day < capital.length; day++) {
            double scale = factor * volatility[day] * Math.exp(level)
            for (int i = 0; i < 3; i++) capital[day][i] = scale * (exact[i] + (1 - i) * split * exact[0])
            limits[day][0] = scale * valueAtRisk
            level = 0.95d * level + Math.sqrt(1 - 0.95d * 0.95d) * noise * random.nextGaussian()
            split = 0.95d * split + Math.sqrt(1 - 0.95d * 0.95d) * noise * random.nextGaussian()
        }
        [Portfolio.of(pnl.names(), capital), Portfolio.of(['VaR'], limits)]
    }

    /** The expected score of the true forecast times a factor, up to a constant. */
    static double score(double[] totals, double capital, double valueAtRisk, double factor) {
        double excess = 0
        for (double total : totals) excess += Math.max(0d, -total - factor * valueAtRisk)
        excess / totals.length / (0.05d * factor * capital) + Math.log(factor)
    }
}

tables.scores = { int runs = 1_000 ->
    def all = draw('student-t', runs * 1_000, 1)
    def exact = truth.allocate(all)
    double limit = exact.valueAtRisk().asDouble
    double deviation = Math.sqrt([0..2, 0..2].combinations().sum { i, j -> all.law().get().covariance(i, j) })
    double[] totals = all.totals()
    double low = Market.score(totals, exact.total(), limit, 0.85)
    double high = (1_000..1_500).step(2).collect { it / 1e3 }.min { (Market.score(totals, exact.total(), limit, it) - low).abs() }
    // Each model is a factor and a noise, and the number says how many of the first are equally good.
    def cases = [
        'two with errors of 15%'                          : [2, [[1, 0.15]] * 2],
        "one 15% too low, one ${percent(high - 1)} too high": [2, [[0.85, 0], [high, 0]]],
        'three with errors of 15%, two of 40%'            : [3, [[1, 0.15]] * 3 + [[1, 0.4]] * 2],
    ]
    heading 'Models', 'Days', 'Score: false alarm', 'Set holds all the best', 'Split score: false alarm', 'Set holds all the best'
    cases.each { label, kinds ->
        def (int equal, List models) = kinds
        for (days in [250, 1_000]) {
            def outcomes = cut(all, runs).withIndex().collect { Portfolio shocks, int run ->
                def market = new Market(shocks.last(days), deviation, 7_919L * run + days)
                def tests = models.collect { judge(given(market.pnl, *market.forecast(exact.toArray(), limit, *it)), run) }
                def comparison = Comparison.of(tests)
                [tests.take(equal).collect { comparison.score(it).get() }, tests.take(equal).collect { comparison.splitScore(it).get() }]
            }
            line label, days, (0..1).collect { kind ->
                // Unequal levels give unequal split scores.
                kind == 1 && models[0] != models[1] ? ['', ''] : [
                    equal > 2 ? '' : rate(outcomes) { it[kind].any { score -> score.pValue() < 0.05 } },
                    rate(outcomes) { it[kind].every { score -> score.inConfidenceSet() } },
                ]
            }
        }
    }
}

for (table in params.table ? [tables[params.table]] : tables.values()) {
    params.runs ? table(params.runs) : table()
}
