// Each constituent pays what it adds to the capital, averaged over every order of joining. That takes the capital
// of all 2^d coalitions, so it is exact, and limited to 12 constituents.
estimator('shapley', about: 'The exact Shapley value, for up to 12 constituents',
        options: [base: 'historical'], threadSafe: true) { w ->
    def names = w.names
    int d = names.size()
    if (d > 12) {
        throw new IllegalArgumentException("It serves at most 12 constituents, but there are $d.")
    }
    // A coalition is a number whose bit i says whether constituent i is in.
    double[] capital = new double[1 << d]
    for (int coalition = 1; coalition < capital.length; coalition++) {
        def members = []
        for (int i = 0; i < d; i++) {
            if ((coalition >> i & 1) == 1) members << names[i]
        }
        capital[coalition] = w.only(members).allocate(w.options.base).total
    }
    // The chance of finding a given coalition of s others already there: s! (d - s - 1)! / d!
    double[] chance = new double[d]
    for (int s = 0; s < d; s++) {
        chance[s] = s == 0 ? 1d / d : chance[s - 1] * s / (d - s)
    }
    (0..<d).collect { int i ->
        double value = 0
        for (int others = 0; others < capital.length; others++) {
            if ((others >> i & 1) == 0) value += chance[Integer.bitCount(others)] * (capital[others | 1 << i] - capital[others])
        }
        value
    }
}
