// Turns an estimator's split into charges that can be billed. Copy this file to a plugin folder of your own to change it.
estimator('policy', about: "Another estimator's split, smoothed, bounded and reset by the calendar",
        options: [base: 'historical', smoothing: 0.0, total: null, floor: null, cap: null, reset: 'day'], threadSafe: true) { w ->
    def rule = w.options
    if (rule.smoothing < 0 || rule.smoothing >= 1) {
        throw new IllegalArgumentException("smoothing must be at least 0 and below 1, but is $rule.smoothing.")
    }
    if (rule.reset !in ['day', 'month', 'quarter']) {
        throw new IllegalArgumentException("reset must be 'day', 'month' or 'quarter', but is '$rule.reset'.")
    }
    def months = [month: 1, quarter: 3][rule.reset]
    if (months && !w.date) {
        throw new IllegalArgumentException('reset needs rows with dates. Scenarios have none, and nor do the trials of an audit.')
    }
    def period = { date -> (12 * date.year + date.monthValue - 1).intdiv(months) }

    def base = w.allocate(rule.base)
    def previous = months || rule.smoothing ? w.previous : null
    def charge
    if (months && previous?.date && period(previous.date) == period(w.date)) {
        charge = previous
    } else {
        def wanted = previous ? previous * rule.smoothing + base * (1 - rule.smoothing) : base
        def cap = rule.cap == 'standAlone' ? w.names.collectEntries { [it, w.only(it).allocate(rule.base).total] } : rule.cap
        charge = wanted.within(total: rule.total, floor: rule.floor, cap: cap)
    }
    // The rule changes who pays, and not the forecast of the loss.
    base.valueAtRisk == null ? charge : charge.withValueAtRisk(base.valueAtRisk)
}
