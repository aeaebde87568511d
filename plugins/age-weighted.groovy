// Historical simulation in which a day's probability falls with its age (Boudoukh, Richardson and Whitelaw).
// The tail takes the worst days until their probabilities add up to alpha; days that tie share what is left.
estimator('age-weighted', about: 'Historical, with recent days more likely than old ones',
        options: [decay: 0.99], threadSafe: true) { w ->
    double decay = w.options.decay
    if (decay <= 0 || decay > 1) {
        throw new IllegalArgumentException("decay must be above 0 and at most 1, but is $decay.")
    }
    int days = w.days
    def chance = { day -> Math.pow(decay, days - 1 - day) }
    double tail = w.alpha * (decay == 1 ? days : Math.expm1(days * Math.log(decay)) / (decay - 1))
    def totals = w.totals
    def worst = w.worst(days)
    double[] weights = new double[days]
    double left = tail
    double edge = 0
    for (int next = 0; next < days && left >= 0; ) {
        edge = totals[worst[next]]
        def tied = worst.subList(next, days).takeWhile { totals[it] == edge }
        double mass = tied.sum(chance)
        tied.each { day -> weights[day] = (mass > left ? left / mass : 1) * chance(day) / tail }
        left -= mass
        next += tied.size()
    }
    w.weighted(weights).withValueAtRisk(-edge)
}
