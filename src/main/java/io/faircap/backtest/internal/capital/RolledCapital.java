package io.faircap.backtest.internal.capital;

import io.faircap.Execution;
import io.faircap.estimator.internal.run.Rolling;
import io.faircap.internal.Lazily;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Capital of which only the totals are kept. Rolling a part again is quicker than new memory, so the whole waits until someone asks for it. */
public final class RolledCapital implements CapitalTable {
    private final Rolling rolling;
    private final double[] totals;
    private final Supplier<double[]> values;

    /** Each strip takes over the room of one before it. */
    private final Queue<double[]> spare = new ConcurrentLinkedQueue<>();

    /** The rule must be separable. Fills the value-at-risk. */
    public RolledCapital(Rolling rolling, int columns, double[] valueAtRisk, Execution execution) {
        int days = valueAtRisk.length;
        this.rolling = rolling;
        this.totals = new double[days];
        rolling.rollTotal(totals, valueAtRisk, execution);
        Execution quiet = execution.withProgress(done -> {});
        this.values = Lazily.value(() -> {
            double[] all = new double[days * columns];
            rolling.roll(all, new double[days], quiet);
            return all;
        });
    }

    @Override
    public double[] totals() {
        return totals;
    }

    @Override
    public double gross(int day) {
        return Math.abs(totals[day]);
    }

    @Override
    public int run() {
        return rolling.run();
    }

    @Override
    public void read(int firstColumn, int columns, int fromDay, int toDay, ObjIntConsumer<double[]> reader) {
        int cells = Math.min(totals.length, run()) * columns;
        double[] used = spare.poll();
        double[] part = used != null && used.length >= cells ? used : new double[cells];
        rolling.rollRuns(firstColumn, columns, fromDay, toDay, part, reader);
        spare.add(part);
    }

    @Override
    public double[] values() {
        return values.get();
    }
}
