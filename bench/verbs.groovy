// Times one job as a user would run it: faircap run bench/verbs.groovy -P job=long -P using=filtered
// It prints the seconds of each call as JSON. -P times=10 takes ten times the days, and -P calls=1 makes fewer calls.
import groovy.transform.CompileStatic
import java.time.LocalDate

@CompileStatic
static double[][] normal(int rows, int columns, long seed, double size) {
    def random = new SplittableRandom(seed)
    double[][] table = new double[rows][columns]
    for (double[] row : table) {
        for (int column = 0; column < columns; column++) row[column] = size * random.nextGaussian()
    }
    table
}

int times = params.times ?: 1
def using = params.using ?: 'nonparametric'
def model = using == 'filtered' ? [using: using, base: 'nonparametric'] : [using: using]
Closure work = { backtest(model + [window: 500]) }

switch (params.job) {
    case 'long':
        def unit = (0..7).collect { row -> (0..7).collect { it == row ? 1 : 0 } }
        portfolio { simulate covariance: unit, days: 500 + times * (using == 'filtered' ? 200_000 : 1_000_000) }
        break
    case 'wide':
        portfolio { pnl normal(500 + times * 2_500, 2_000, 1, 1) }
        break
    case 'changing':
        def dates = (0..<500 + times * 2_500).collect { LocalDate.of(1900, 1, 1).plusDays(it) }
        portfolio {
            returns normal(dates.size(), 500, 1, 0.01), dates: dates
            positions normal(times * 2_500, 500, 2, 1), dates: dates[499..-2]
        }
        break
    case 'read':
        work = { portfolio params.file }
        break
    case 'export':
        portfolio { pnl normal(350, params.width, 1, 1) }
        backtest window: 250
        work = { export params.file }
        break
    case 'incremental':
        portfolio { pnl normal(500, times * 10_000, 1, 1) }
        work = { allocate using: using, incremental: true }
        break
    case 'audit':
        portfolio { simulate 'normal', model: '../config/eight-stocks.yaml'; positions AAPL: 1, AMZN: 1, BA: 1 }
        work = { audit using: using, window: 50, trials: times * 1_000_000 }
        break
    default:
        throw new IllegalArgumentException('Choose -P job=long, wide, changing, read, export, incremental or audit.')
}

def seconds = (1..(params.calls ?: 3)).collect {
    long start = System.nanoTime()
    work()
    (System.nanoTime() - start) / 1e9
}
println "{\"seconds\": $seconds}"
