// Times one verb through the launcher, the first time that the process runs it: faircap run bench/verbs.groovy -P job=gaussian-plugin

def timed(String label, Closure work) {
    long start = System.nanoTime()
    work()
    System.err.println "$label: ${(System.nanoTime() - start).intdiv(1_000_000)} ms"
}

def eightStocks(int days) {
    portfolio { simulate 'normal', model: '../config/eight-stocks.yaml', days: days }
}

switch (params.job) {
    case ['gaussian-plugin', 'nonparametric', 'filtered']:
        int window = params.job == 'filtered' ? 250 : 500
        eightStocks(1_000_000 + window)
        params.getOrDefault('repeat', 1).times { timed(params.job) { backtest using: params.job, window: window } }
        break
    case 'closure':
        eightStocks(5_500)
        timed('closure') { backtest using: { w -> w.allocate('nonparametric') }, window: 500 }
        break
    case 'audit':
        portfolio { simulate 'normal', model: '../config/eight-stocks.yaml'; positions AAPL: 1, AMZN: 1, BA: 1 }
        timed('audit') { audit using: 'nonparametric', window: 50, trials: 1_000_000 }
        break
    case 'wide':
        def random = new SplittableRandom(1)
        portfolio { pnl((1..1_000).collect { random.doubles(100_000, -1, 1).toArray() }) }
        for (name in ['nonparametric', 'gaussian-fair']) {
            timed("allocate $name") { allocate using: name }
        }
        break
    default:
        println 'Choose -P job=gaussian-plugin, nonparametric, filtered, closure, audit or wide.'
}
