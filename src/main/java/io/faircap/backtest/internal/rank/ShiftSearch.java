package io.faircap.backtest.internal.rank;

import io.faircap.internal.data.Rounding;
import io.faircap.measure.internal.Tail;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the risk level shifts in one walk along the fairness curve, which leaves each column as soon as it has crossed. */
public final class ShiftSearch {
    /** Most columns cross soon after α, so this many times its tail is worth holding. */
    static final double USUAL_REACH = 1.25;

    private final RankedRows rows;
    private final SecuredDays secured;
    private final Stretches stretches;
    private final int reference;
    private final double[] sums;
    private final double[] gross;
    /** Of the sums at α. */
    private final double[] signs;

    // Tail sizes, each 0 where there is none: the last before α with either sign, and the first crossing after it.
    private final int[] lastNotNegative;
    private final int[] lastNotPositive;
    private final int[] above;

    /** The first so many are the columns that still look for their crossing. */
    private final int[] open;

    private int openCount;

    private ShiftSearch(RankedRows rows, double alpha) {
        this.rows = rows;
        this.secured = rows.secured;
        this.stretches = rows.stretches;
        this.reference = secured.withTies(Tail.size(secured.days, alpha));
        this.sums = new double[rows.columns];
        this.gross = new double[rows.columns];
        this.signs = new double[rows.columns];
        this.lastNotNegative = new int[rows.columns];
        this.lastNotPositive = new int[rows.columns];
        this.above = new int[rows.columns];
        this.open = IntStream.range(0, rows.columns).toArray();
        this.openCount = rows.columns;
    }

    /**
     * Where a column's deviation has another sign than at α.
     *
     * @param below the nearest smaller tail size; 0 where there is none
     * @param above the nearest larger one; 0 where there is none
     */
    public record Crossings(boolean zeroAtAlpha, int below, int above) {}

    /** The rows must hold the tail at α. */
    public static List<Crossings> of(RankedRows rows, double alpha) {
        ShiftSearch search = new ShiftSearch(rows, alpha);
        search.walk();
        return IntStream.range(0, rows.columns).mapToObj(search::crossings).toList();
    }

    private void walk() {
        for (int stretch = 0; stretch < stretches.count && openCount > 0; stretch++) {
            if (rows.holds(stretch)) {
                walk(stretch);
            } else if (!leap(stretch)) {
                rows.hold(doubtfulFrom(stretch));
                walk(stretch);
            }
        }
    }

    private void walk(int stretch) {
        double[] places = rows.places(stretch);
        int first = stretches.start(stretch);
        for (int start = first, end; start < stretches.end(stretch) && openCount > 0; start = end) {
            end = secured.withTies(start + 1);
            boolean near = false;
            for (int rank = start; rank < end; rank++) {
                near = add(places, (rank - first) * sums.length);
            }
            if (end < reference) {
                noteSigns(end);
            } else if (end == reference) {
                Arrays.setAll(signs, column -> Math.signum(sum(column)));
                closeCrossed(0);
            } else if (near) {
                closeCrossed(start + 1);
            }
        }
    }

    /** Says whether any open column may have crossed. */
    private boolean add(double[] places, int at) {
        boolean near = false;
        for (int place = 0; place < openCount; place++) {
            int column = open[place];
            double value = places[at + column];
            double sum = sums[column] + value;
            double size = gross[column] + Math.abs(value);
            sums[column] = sum;
            gross[column] = size;
            if (hasCrossed(column, sum, size)) {
                near = true;
            }
        }
        return near;
    }

    private boolean hasCrossed(int column, double sum, double size) {
        return signs[column] * sum <= Rounding.NOISE * size;
    }

    private double sum(int column) {
        return Rounding.zeroIfNoise(sums[column], gross[column]);
    }

    private void noteSigns(int tailSize) {
        for (int column = 0; column < sums.length; column++) {
            double sum = sum(column);
            lastNotNegative[column] = sum >= 0 ? tailSize : lastNotNegative[column];
            lastNotPositive[column] = sum <= 0 ? tailSize : lastNotPositive[column];
        }
    }

    private void closeCrossed(int tailSize) {
        int kept = 0;
        for (int place = 0; place < openCount; place++) {
            int column = open[place];
            if (hasCrossed(column, sums[column], gross[column])) {
                above[column] = tailSize;
            } else {
                open[kept++] = column;
            }
        }
        openCount = kept;
    }

    /** Takes in a stretch at once, if no open column can have its crossing there. */
    private boolean leap(int stretch) {
        if (Arrays.stream(open, 0, openCount)
                .anyMatch(column -> mayCross(column, sums[column], gross[column], stretch))) {
            return false;
        }
        for (int column : Arrays.copyOf(open, openCount)) {
            sums[column] += rows.sum(stretch, column);
            gross[column] += rows.gross(stretch, column);
        }
        return true;
    }

    private boolean mayCross(int column, double sum, double size, int stretch) {
        double adverse = (rows.gross(stretch, column) - signs[column] * rows.sum(stretch, column)) / 2;
        return hasCrossed(column, sum - signs[column] * adverse, size + rows.gross(stretch, column));
    }

    /** All the stretches that the walk may still need, so that one more pass over the days serves. */
    private BitSet doubtfulFrom(int first) {
        BitSet doubtful = new BitSet();
        for (int column : Arrays.copyOf(open, openCount)) {
            double sum = sums[column];
            double size = gross[column];
            for (int stretch = first; stretch < stretches.count && !hasCrossed(column, sum, size); stretch++) {
                if (mayCross(column, sum, size, stretch)) {
                    doubtful.set(stretch);
                }
                sum += rows.sum(stretch, column);
                size += rows.gross(stretch, column);
            }
        }
        return doubtful;
    }

    private Crossings crossings(int column) {
        return new Crossings(
                signs[column] == 0,
                signs[column] > 0 ? lastNotPositive[column] : lastNotNegative[column],
                above[column]);
    }
}
