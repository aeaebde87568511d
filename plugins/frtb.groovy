// Basel's charge for modellable risk factors under the internal models approach (MAR33), split by the chain rule.
// It leaves out non-modellable factors, default risk, the averaging over 60 days and the multiplier.
//
// The source needs slices: by data set, risk class and liquidity horizon. The slice of a horizon holds ten-day P&L in which only
// the factors of that horizon or a longer one move, so a class's horizons start at 10 and have no gaps.
estimator('frtb', about: "Basel's charge for modellable risk factors, from slices", threadSafe: true, options: [
        dataSet: 'DataSet', riskClass: 'RiskClass', liquidityHorizon: 'LiquidityHorizon',
        fullCurrent: 'Full Set Current', reducedCurrent: 'Reduced Set Current', reducedStressed: 'Reduced Set Stressed',
        allClasses: ['All', 'allin'], base: 'historical']) { w ->
    def o = w.options
    def horizons = [10, 20, 40, 60, 120]
    def require = { holds, problem -> if (!holds) throw new IllegalArgumentException(problem) }
    def columns = [o.dataSet, o.riskClass, o.liquidityHorizon]
    require w.slices, "It needs a source with slices: ${columns.inspect()}. Its charge is no forecast of one day's loss, so it cannot be backtested."
    require w.alpha == 0.025d, "Basel's shortfall is at alpha: 0.025, but alpha is $w.alpha."

    def namesOfAll = [o.allClasses].flatten()
    def (together, classes) = w.values(o.riskClass).split { value -> namesOfAll.any { value.equalsIgnoreCase("$it") } }
    require together.size() == 1 && classes, "It needs each risk class, and all together under one of the names " +
            "${namesOfAll.join(' or ')}, but $o.riskClass has ${w.values(o.riskClass).join(', ')}."
    def all = together[0]

    require classes.size() <= 5, "Basel has five risk classes, but $o.riskClass has ${classes.join(', ')}. Leave the others out with where:."

    // By data set and class, the slice of each horizon, and the names that have P&L in it.
    def sets = [o.fullCurrent, o.reducedCurrent, o.reducedStressed]
    def (slices, atRisk) = [[:], [:]]
    for (set in sets) {
        for (riskClass in together + classes) {
            require w.slice((o.dataSet): set).values(o.riskClass).any { it.equalsIgnoreCase(riskClass) },
                    "'$set' has no slice of '$riskClass'. Basel's ratio needs each class in all three data sets."
            def rows = w.slice((o.dataSet): set, (o.riskClass): riskClass)
            def found = rows.values(o.liquidityHorizon)
            def wanted = horizons.take(found.size())
            require found.collect { it.isNumber() ? it as double : it }.toSet() == wanted.collect { it as double }.toSet(),
                    "'$riskClass' in '$set' has the horizons ${found.join(', ')}, but they must follow ${horizons.join(', ')} from the start, without a gap."
            slices[[set, riskClass]] = wanted.collect { rows.slice((o.liquidityHorizon): it) }
            atRisk[[set, riskClass]] = slices[[set, riskClass]].collect { new LinkedHashSet(it.active) }
        }
        def (ofAll, ofClasses) = [together, classes].collect { some -> horizons[some.collect { slices[[set, it]].size() }.max() - 1] }
        require ofAll == ofClasses, "In '$set', the horizons of '$all' end at $ofAll and those of the classes at $ofClasses, so a slice is missing."
    }

    // Classes have any names, so a second total, or one class under two names, shows only in its numbers.
    def totals = (together + classes).collectEntries { [it, slices[[o.fullCurrent, it]][0].totals] }
    def size = { List parts, List less = [] ->
        double[] gap = new double[totals[all].size()]
        for (riskClass in parts + less) {
            double sign = riskClass in parts ? 1 : -1
            totals[riskClass].eachWithIndex { total, row -> gap[row] += sign * total }
        }
        Math.sqrt(gap.collect { it * it }.sum())
    }
    if (totals.values()*.size().unique().size() == 1) {
        def whole = size([all])
        classes.reverse().find { size([it], [all]) < 0.01 * whole && size(classes - it) > 0.05 * whole }?.with {
            require false, "'$it' is none of the five risk classes: it has the P&L of '$all'. Leave it out with where:."
        }
    }
    classes.findAll { totals[it].any() }.groupBy { totals[it] }.values().each { alike ->
        require alike.size() == 1, "'${alike[0]}' and '${alike[1]}' are one risk class, with the same P&L. Leave one out with where:."
    }

    // An absent line counts as zeros, so only the other slices can show that it is missing.
    def names = { set, riskClass, step -> atRisk[[set, riskClass]][step] ?: [] as Set }
    def firstOutside = { some, others -> others.containsAll(some) ? null : some.find { !others.contains(it) } }
    def requireAmong = { some, others, problem -> firstOutside(some, others)?.with { require false, "'$it' ${problem()}" } }
    [sets, together + classes, 1..<horizons.size()].eachCombination { set, riskClass, step ->
        requireAmong(names(set, riskClass, step), names(set, riskClass, step - 1)) {
            "has P&L for ${horizons[step]} days in '$riskClass' of '$set', but none for ${horizons[step - 1]}. A name's horizons are nested, so a line is missing."
        }
    }
    for (step in horizons.indices) {
        def days = "${horizons[step]} days"
        for (set in sets) {
            def inClasses = new LinkedHashSet(classes.collectMany { names(set, it, step) })
            requireAmong(names(set, all, step), inClasses) { "has P&L for $days in '$all' of '$set', but in no class, so a class or a line is missing." }
            requireAmong(inClasses, names(set, all, step)) { "has P&L for $days in a class of '$set', but none in '$all', so a line is missing." }
        }
        for (riskClass in together + classes) {
            def (full, reduced, stressed) = sets.collect { names(it, riskClass, step) }
            def lacking = { has, lacks -> "has P&L for $days in '$riskClass' of '$has', but none in '$lacks'" }
            requireAmong(reduced, full) { "${lacking(o.reducedCurrent, o.fullCurrent)}, which holds every factor. A line is missing." }
            requireAmong(reduced, stressed) { "${lacking(o.reducedCurrent, o.reducedStressed)}, which has the same factors. A line is missing." }
            // In a calm year, a small position's P&L may be rounded to nothing.
            firstOutside(stressed, reduced)?.with {
                require step < slices[[o.reducedCurrent, riskClass]].size(), "'$it' ${lacking(o.reducedStressed, o.reducedCurrent)}, which has the same factors. A slice is missing."
                w.warn "'$it' ${lacking(o.reducedStressed, o.reducedCurrent)}, which has the same factors. Check for a missing line."
            }
        }
    }

    def shortfall = { set, riskClass ->
        def squares = [slices[[set, riskClass]], horizons, [0] + horizons].transpose().collect { slice, horizon, before ->
            slice.allocate(o.base) ** 2 * ((horizon - before) / 10)
        }
        squares.sum() ** 0.5
    }
    def charge = { riskClass ->
        def (full, reduced, stressed) = sets.collect { shortfall(it, riskClass) }
        if (reduced.total == 0 && full.total != 0) {
            w.undefined "That book has risk in '$riskClass' of '$o.fullCurrent' but none in '$o.reducedCurrent', so their ratio is infinite."
        }
        if (riskClass == all && reduced.total < 0.75 * full.total) {
            w.warn "The shortfall of '$o.reducedCurrent' is ${(100 * reduced.total / full.total) as int}% of that of '$o.fullCurrent'. " +
                    "Basel wants at least 75%, on average over 12 weeks, so the reduced set needs more factors."
        }
        full.total == 0 ? stressed : stressed * (full / reduced).max(1)
    }
    0.5 * charge(all) + 0.5 * classes.sum { charge(it) }
}
