package io.faircap.estimator.internal.followup;

import io.faircap.estimator.Attribution;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.estimator.internal.run.ModelRule;
import io.faircap.internal.Chunks;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** What the total capital would fall by without some of the constituents. */
public final class Increment {
    private final Portfolio window;
    private final ToDoubleFunction<int[]> totals;
    private final double total;
    private final Rule rule;

    public Increment(Attribution whole) {
        this.window = whole.window();
        this.totals = ModelRule.totalsOfParts(whole.model(), window);
        this.total = whole.total().capital();
        this.rule = ModelRule.of(whole.model(), window, window.days()).settledFor(Storage.of(window));
    }

    /** The rule has scratch space, and results are read from any thread. */
    public synchronized double without(int[] columns) {
        Chunks.stopIfInterrupted();
        if (columns.length == window.names().size()) {
            return total;
        }
        double rest = rule instanceof WeightRule weighing
                ? fromTotals(weighing, columns)
                : totals.applyAsDouble(others(columns));
        return Rounding.zeroIfNoise(total - rest, Math.abs(total));
    }

    private int[] others(int[] columns) {
        BitSet kept = new BitSet();
        kept.set(0, window.names().size());
        Arrays.stream(columns).forEach(kept::clear);
        return kept.stream().toArray();
    }

    /** The window without some columns, and without its groups. */
    public static Portfolio remainder(Portfolio window, int[] columns) {
        Map<String, Double> kept = new LinkedHashMap<>();
        window.names().forEach(name -> kept.put(name, 1.0));
        Arrays.stream(columns).mapToObj(window.names()::get).forEach(kept::remove);
        return Storage.asPartOf(window, window.withGroups(Map.of()).withPositions(kept));
    }

    private double fromTotals(WeightRule weighing, int[] columns) {
        Matrix rows = Storage.of(window);
        double[] totals = new double[rows.rows];
        double[] gross = Arrays.copyOfRange(rows.gross, rows.first, rows.first + rows.rows);
        for (int row = 0; row < rows.rows; row++) {
            double rest = rows.total(row);
            for (int column : columns) {
                rest -= rows.get(row, column);
            }
            totals[row] = Rounding.tidy(rest, gross[row]);
        }
        double[] weights = new double[rows.rows];
        weighing.weigh(totals, gross, 0, weights);
        double capital = 0;
        for (int row = 0; row < rows.rows; row++) {
            capital -= weights[row] * totals[row];
        }
        return capital;
    }
}
