package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.internal.Chunks;
import io.faircap.internal.data.Rounding;
import io.faircap.measure.RiskMeasure;
import io.faircap.measure.internal.Tail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the risk level shifts in one walk along the fairness curve, which ends as soon as every column has crossed. */
final class ShiftSearch {
    /** Most columns cross soon after α. With fewer stretches than this left, walking on is quicker than summing them. */
    private static final int WORTH_LEAPING = 16;

    private static final int COLUMNS_PER_WALK = 256;

    /** A share of the gross sum that is well above rounding. */
    private static final double CLEAR = 1e-9;

    private final SecuredDays secured;
    private final int firstColumn;
    private final Execution execution;
    private @Nullable Stretches stretches;
    private final double[] row;
    private final double[] sums;
    private final double[] gross;

    /** Infinite for the columns that look for no crossing any more, and else 0. */
    private final double[] away;

    private int size;

    private ShiftSearch(SecuredDays secured, int firstColumn, int columns, Execution execution) {
        this.execution = execution;
        this.secured = secured;
        this.firstColumn = firstColumn;
        this.row = new double[columns];
        this.sums = new double[columns];
        this.gross = new double[columns];
        this.away = new double[columns];
    }

    static List<Shift> of(SecuredDays secured, RiskMeasure measure, Levels levels, Execution execution) {
        List<Shift> shifts = new ArrayList<>(Collections.nCopies(secured.columns, Shift.UNDEFINED));
        measure.alpha()
                .ifPresent(alpha -> Chunks.runQuietly(
                        execution,
                        secured.columns,
                        COLUMNS_PER_WALK,
                        (from, to) -> Collections.copy(
                                shifts.subList(from, to),
                                new ShiftSearch(secured, from, to - from, execution).find(alpha, levels))));
        return shifts;
    }

    /** Υ from K, which is 0 where G never reaches zero. */
    static double upsilon(int firstAcceptable, int days, Levels levels) {
        return firstAcceptable == 0 ? 1 : (double) (firstAcceptable - (levels == Levels.LITERAL ? 1 : 0)) / days;
    }

    private List<Shift> find(double alpha, Levels levels) {
        int columns = row.length;
        int[] lastNotNegative = new int[columns];
        int[] lastNotPositive = new int[columns];
        int reference = secured.withTies(Tail.size(secured.days, alpha));
        for (takeInTies(); size < reference; takeInTies()) {
            noteSigns(lastNotNegative, lastNotPositive);
        }
        double[] signs = new double[columns];
        Arrays.setAll(signs, column -> Math.signum(sum(column)));
        Arrays.setAll(away, column -> signs[column] == 0 ? Double.POSITIVE_INFINITY : 0);
        int[] above = new int[columns];
        for (long open = Arrays.stream(signs).filter(sign -> sign != 0).count(); open > 0 && size < secured.days; ) {
            if (size % Stretches.RANKS != 0 || !leap(signs, above, reference)) {
                int first = secured.tieStart(size) + 1;
                takeInTies();
                open -= noteCrossings(signs, above, first);
            }
        }
        return IntStream.range(0, columns)
                .mapToObj(column -> signs[column] == 0
                        ? new Shift(0, 0, 0, false)
                        : shift(
                                signs[column] > 0 ? lastNotPositive[column] : lastNotNegative[column],
                                above[column],
                                alpha,
                                levels))
                .toList();
    }

    /** Takes in the next stretch at once, if no column that is still looking for its crossing can have it there. */
    private boolean leap(double[] signs, int[] above, int reference) {
        if (stretches == null && size > 1.25 * reference && secured.days - size > WORTH_LEAPING * Stretches.RANKS) {
            stretches = new Stretches(secured, firstColumn, row.length, execution);
        }
        if (stretches == null) {
            return false;
        }
        int stretch = size / Stretches.RANKS;
        for (int column = 0; column < sums.length; column++) {
            double adverse = (stretches.gross(stretch, column) - signs[column] * stretches.sum(stretch, column)) / 2;
            double least = Rounding.zeroIfNoise(
                    signs[column] * sums[column] - adverse, gross[column] + stretches.gross(stretch, column));
            if (above[column] == 0 && signs[column] != 0 && least <= 0) {
                return false;
            }
        }
        for (int column = 0; column < sums.length; column++) {
            sums[column] += stretches.sum(stretch, column);
            gross[column] += stretches.gross(stretch, column);
        }
        size = Math.min(secured.days, size + Stretches.RANKS);
        return true;
    }

    private void takeInTies() {
        for (int end = secured.withTies(size + 1); size < end; size++) {
            if (size % SecuredDays.AHEAD == 0) {
                // Stored only so that the compiler keeps the reads.
                row[0] = secured.fetchAhead(size);
            }
            secured.copyRow(size, firstColumn, row);
            for (int column = 0; column < row.length; column++) {
                sums[column] += row[column];
                gross[column] += Math.abs(row[column]);
            }
        }
    }

    private double sum(int column) {
        return Rounding.zeroIfNoise(sums[column], gross[column]);
    }

    private void noteSigns(int[] lastNotNegative, int[] lastNotPositive) {
        for (int column = 0; column < row.length; column++) {
            double sum = sum(column);
            lastNotNegative[column] = sum >= 0 ? size : lastNotNegative[column];
            lastNotPositive[column] = sum <= 0 ? size : lastNotPositive[column];
        }
    }

    private int noteCrossings(double[] signs, int[] above, int tailSize) {
        int found = 0;
        for (int column = 0; column < row.length; column++) {
            // A sum this far on its own side is the usual case, and the one branch that it takes is foreseen.
            if (signs[column] * sums[column] + away[column] <= CLEAR * gross[column]
                    && signs[column] * sum(column) <= 0) {
                above[column] = tailSize;
                away[column] = Double.POSITIVE_INFINITY;
                found++;
            }
        }
        return found;
    }

    /** From the nearest crossings L and R, each 0 where there is none. */
    private Shift shift(int below, int above, double alpha, Levels levels) {
        int days = secured.days;
        int upper = above == 0 ? days : levels == Levels.LITERAL ? above - 1 : above;
        double down = Rounding.tidy(alpha - (double) below / days, 1);
        double up = Rounding.tidy((double) upper / days - alpha, 1);
        boolean competes = below > 0 || above == 0 || levels == Levels.LITERAL;
        // W₋ < W₊, in a form in which rounding cannot break a draw.
        boolean lower = competes && ((double) below + upper) / (2.0 * days) > alpha;
        return new Shift(lower ? 0 - down : up, down, up, lower ? below == 0 : above == 0);
    }
}
