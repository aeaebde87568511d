package io.faircap.backtest.internal.byday;

import io.faircap.Execution;
import io.faircap.estimator.internal.tail.BlendRule;
import io.faircap.internal.Chunks;
import io.faircap.internal.data.CrossSums;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Strip;
import io.faircap.portfolio.Portfolio;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * The past of a table of P&amp;L. Rows are summed once, in pieces that run from one day's first row to the next's, and a window
 * is a run of pieces. Nothing is ever subtracted, so an outlier that has left a window leaves no trace.
 *
 * @param labelled says what the rows are
 * @param endOfDay the first row that a day does not see
 * @param summed how many rows go into a day's sums
 */
record PastOfRows(Portfolio labelled, Matrix rows, IntUnaryOperator endOfDay, int window, int summed, int leastRows)
        implements Past {
    /** By row, rising through 1 in the middle. Only their ratios count. */
    static final double[] WEIGHTS = IntStream.range(0, 2 * MEMORY)
            .mapToDouble(row -> Math.pow(BlendRule.USUAL_DECAY, MEMORY - row))
            .toArray();

    @Override
    public boolean isSeparable() {
        return true;
    }

    @Override
    public Optional<Rows> rowsBefore(int day) {
        int end = endOfDay.applyAsInt(day);
        int start = Math.max(0, end - window);
        return end < leastRows
                ? Optional.empty()
                : Optional.of(new Rows(
                        rows.slice(start, end),
                        IntStream.range(0, rows.columns).toArray(),
                        () -> labelled.slice(start, end).timeline()));
    }

    @Override
    public Execution fitted(Execution execution) {
        return execution;
    }

    @Override
    public Past only(IntUnaryOperator place) {
        return new PastOfRows(labelled, rows, endOfDay.compose(place), window, summed, leastRows);
    }

    @Override
    public Past without(int[] days) {
        double[] values = Arrays.copyOfRange(rows.values, rows.offset(0), rows.offset(rows.rows));
        for (int day : days) {
            // Under a horizon, all the periods that overlap the day's own hold a part of its loss.
            int first = Math.max(0, endOfDay.applyAsInt(day));
            int end = Math.min(rows.rows, first + 2 * labelled.horizon() - 1);
            Arrays.fill(values, first * rows.columns, end * rows.columns, 0);
        }
        return new PastOfRows(
                labelled, Matrix.adopt(values, rows.rows, rows.columns), endOfDay, window, summed, leastRows);
    }

    @Override
    public void visit(
            int firstColumn, int columns, int[] days, Execution execution, ObjIntConsumer<CrossSums> visitor) {
        Strip strip = new Strip(rows, firstColumn, columns);
        int[] ends = Arrays.stream(days).map(endOfDay).toArray();
        // Each block stays within the weights, and sums its first window anew.
        IntStream.Builder firsts = IntStream.builder();
        for (int at = 0, origin = -WEIGHTS.length - 1; at < ends.length; at++) {
            if (ends[at] >= leastRows && ends[at] - origin > WEIGHTS.length) {
                origin = start(ends[at]);
                firsts.add(at);
            }
        }
        int[] blocks = firsts.add(ends.length).build().toArray();
        Chunks.runQuietly(execution, blocks.length - 1, 1, (from, to) -> {
            for (int block = from; block < to; block++) {
                visitBlock(strip, ends, blocks[block], blocks[block + 1], visitor);
            }
        });
    }

    private int start(int end) {
        return Math.max(0, end - summed);
    }

    /** A piece before the pivot holds the sum up to the pivot, and those from there to the open one are summed in newer. */
    private void visitBlock(Strip strip, int[] ends, int first, int end, ObjIntConsumer<CrossSums> visitor) {
        int origin = start(ends[first]);
        CrossSums[] pieces = new CrossSums[end - first];
        pieces[0] = new CrossSums(strip.columns());
        CrossSums newer = new CrossSums(strip.columns());
        for (int at = 0, open = 0, pivot = 0, spent = 0, done = origin; at < pieces.length; at++) {
            while (open + 1 < pieces.length && start(ends[first + open + 1]) <= ends[first + at]) {
                int cut = start(ends[first + open + 1]);
                if (open >= at) {
                    add(strip, done, cut, origin, pieces[open]);
                    newer.add(pieces[open]);
                }
                done = cut;
                pieces[++open] = spent < at ? pieces[spent++].cleared() : new CrossSums(strip.columns());
            }
            add(strip, done, ends[first + at], origin, pieces[open]);
            done = ends[first + at];
            if (at >= pivot) {
                for (int piece = open - 2; piece >= at; piece--) {
                    pieces[piece].add(pieces[piece + 1]);
                }
                pivot = open;
                newer.cleared();
            }
            if (at < open) {
                pieces[at].add(newer);
                pieces[at].add(pieces[open]);
            }
            visitor.accept(pieces[at], first + at);
        }
    }

    private void add(Strip strip, int from, int to, int origin, CrossSums sums) {
        sums.add(
                to - from,
                rows.values,
                strip.offset(from),
                rows.columns,
                rows.totals,
                rows.first + from,
                WEIGHTS,
                from - origin);
    }
}
