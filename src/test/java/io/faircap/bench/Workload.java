package io.faircap.bench;

import io.faircap.Execution;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.FairnessCurve;
import io.faircap.estimator.Model;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Standard normal P&amp;L, and the work that is timed on it. */
final class Workload {
    private final int window;
    private final int days;
    private final List<String> names;
    private final double[] values;

    Workload(int constituents, int window, int days) {
        this.window = window;
        this.days = days;
        this.names = Names.numbered(constituents);
        this.values = DoubleStream.generate(new Random(1)::nextGaussian)
                .limit((long) (window + days) * constituents)
                .toArray();
    }

    /** From the bare numbers, as NumPy starts: the row totals, each day's allocation, and the whole curve. */
    FairnessCurve curve(String estimator) {
        Portfolio portfolio = Storage.portfolio(names, Matrix.adopt(values, window + days, names.size()));
        return FairnessCurve.of(DailyCapital.roll(portfolio, Model.of(estimator, 0.05), window), Execution.standard());
    }
}
