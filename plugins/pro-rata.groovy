// The rule that many firms start with. It ignores correlation, so a hedge pays like any other risk.
estimator('pro-rata', about: 'The total, in proportion to stand-alone capital',
        options: [base: 'historical'], threadSafe: true) { w ->
    def total = w.allocate(w.options.base).total
    def alone = w.names.collect { name -> w.only(name).allocate(w.options.base).total }
    def sum = alone.sum()
    if (sum <= 0) {
        throw new IllegalArgumentException('The stand-alone capital does not sum to more than zero, so there are no proportions.')
    }
    alone.collect { total * it / sum }
}
