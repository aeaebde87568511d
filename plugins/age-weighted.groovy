// Historical simulation in which a day's probability falls with its age (Boudoukh, Richardson and Whitelaw).
// The tail takes the worst days until their probabilities add up to alpha; days that tie share what is left.
estimator('age-weighted', about: 'Historical, with recent days more likely than old ones',
        options: [decay: 0.99], threadSafe: true) { w ->
    double decay = w.options.decay
    if (decay <= 0 || decay > 1) {
        throw new IllegalArgumentException("decay must be above 0 and at most 1, but is $decay.")
    }
    def totals = w.totals
    def chance = (0..<w.days).collect { day -> Math.pow(decay, w.days - 1 - day) }
    double tail = w.alpha * chance.sum()
    double left = tail
    double[] weights = new double[w.days]
    double edge = 0
    for (tied in new TreeMap((0..<w.days).groupBy { totals[it] })) {
        double mass = chance[tied.value].sum()
        double part = mass > left ? left / mass : 1
        tied.value.each { day -> weights[day] = part * chance[day] / tail }
        edge = tied.key
        left -= mass
        if (left < 0) break
    }
    w.weighted(weights).withValueAtRisk(-edge)
}
