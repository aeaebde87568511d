package io.faircap.estimator.internal.tail;

import io.faircap.estimator.internal.FastPath;
import io.faircap.estimator.internal.Influence;
import io.faircap.estimator.internal.Overlap;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.measure.internal.Spectrum;
import io.faircap.measure.internal.Tail;
import io.faircap.measure.internal.TailAverage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Weighs the rows with the lowest totals by a spectrum: the nonparametric family. */
public final class TailRule extends WeightRule {
    private final Setup setup;
    private final Spectrum spectrum;

    /** The rank of the total that is the value-at-risk, or 0 for none. */
    private final int quantileRank;

    private double ceiling = Double.NEGATIVE_INFINITY;

    public TailRule(Setup setup, Spectrum spectrum) {
        this(setup, spectrum, Tail.size(setup.rows(), setup.quantileLevel().orElse(1)));
    }

    public TailRule(Setup setup, Spectrum spectrum, int quantileRank) {
        super(setup.rows());
        this.setup = setup;
        this.spectrum = spectrum;
        this.quantileRank = setup.quantileLevel().isPresent() ? quantileRank : 0;
    }

    @Override
    public double weigh(double[] totals, double[] gross, int first, double[] weights) {
        int[] tail = tail(totals, first, Math.max(spectrum.depth(), quantileRank));
        double[] lowest = pick(totals, first, 1, tail);
        double[] byRank = spectrum.weights(lowest);
        Arrays.fill(weights, 0);
        for (int rank = 0; rank < byRank.length; rank++) {
            weights[tail[rank]] = byRank[rank];
        }
        if (setup.measure().isValueAtRisk()) {
            return 0
                    - IntStream.range(0, byRank.length)
                            .mapToDouble(rank -> byRank[rank] * lowest[rank])
                            .sum();
        }
        return quantileRank == 0 ? Double.NaN : 0 - lowest[quantileRank - 1];
    }

    /** One window is much like the last, so a ceiling a little above the last tail mostly spares the search for its edge. */
    private int[] tail(double[] totals, int first, int size) {
        int[] tail = Tail.rowsThrough(totals, first, rows, ceiling, 2 * size);
        if (tail.length < size) {
            tail = Tail.rows(totals, first, rows, size);
        }
        double edge = totals[first + tail[size - 1]];
        ceiling = tail.length > 4 * size
                ? Double.NEGATIVE_INFINITY
                : edge + Math.min(Math.abs(edge), edge - totals[first + tail[0]]) / 8;
        return tail;
    }

    private static double[] pick(double[] values, int first, int stride, int[] rows) {
        double[] picked = new double[rows.length];
        for (int rank = 0; rank < rows.length; rank++) {
            picked[rank] = values[first + stride * rows[rank]];
        }
        return picked;
    }

    /** Where no rows tie. */
    public double[] weightsByRank() {
        return spectrum.weights();
    }

    public int depth() {
        return spectrum.depth();
    }

    public int quantileRank() {
        return quantileRank;
    }

    @Override
    public Optional<FastPath> fastPath() {
        return TailPath.of(spectrum, quantileRank);
    }

    @Override
    public double[] standardErrors(Matrix window, Matrix columns, int horizon) {
        int[] order = Tail.rows(window.totals, window.first, rows, rows);
        double[] sorted = pick(window.totals, window.first, 1, order);
        TailAverage average = new TailAverage(spectrum, sorted);
        int[] lowest = Arrays.copyOf(order, average.ranks());
        double[] errors = new double[columns.columns];
        Arrays.setAll(errors, column -> {
            double[] ranked = pick(columns.values, columns.offset(0) + column, columns.columns, lowest);
            return average.of(ranked).error()
                    * (horizon == 1 ? 1 : Overlap.factor(average.influences(ranked, order), horizon));
        });
        return errors;
    }

    @Override
    public Optional<Influence> influence(Matrix window) {
        int[] order = Tail.rows(window.totals, window.first, rows, rows);
        TailAverage average = new TailAverage(spectrum, pick(window.totals, window.first, 1, order));
        return average.effectiveRows() > 1
                ? Optional.of(column -> average.influences(pick(column, 0, 1, order), order))
                : Optional.empty();
    }

    @Override
    public List<String> warningsOn(Matrix window) {
        int size = spectrum.depth();
        int withTies = Tail.rows(window.totals, window.first, rows, size).length;
        return spectrum.sharesTies() || !Tail.isSwollen(size, withTies)
                ? List.of()
                : List.of("Tied totals swell the tail from " + Phrases.count(size, "row") + " to "
                        + Phrases.grouped(withTies)
                        + ", so this is not the capital for the alpha that was asked for. ties: 'share' keeps to it.");
    }

    @Override
    public List<String> warnings() {
        int size = 1;
        if (setup.measure().levels().isEmpty()) {
            size = (int) Spectrum.effectiveRows(spectrum.weights());
        } else if (quantileRank > 0) {
            size = setup.measure().isValueAtRisk() ? quantileRank : spectrum.depth();
        } else {
            while (spectrum.step(size) == 0) {
                size++;
            }
        }
        return size >= Tail.THIN
                ? List.of()
                : List.of("The tail of a window of " + Phrases.count(rows, "row") + " holds only "
                        + Phrases.count(size, "row")
                        + ", so the capital rests on very little. A longer window or a larger alpha gives it more.");
    }
}
