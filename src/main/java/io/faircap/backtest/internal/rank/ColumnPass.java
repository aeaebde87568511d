package io.faircap.backtest.internal.rank;

import io.faircap.Execution;
import io.faircap.backtest.internal.capital.CapitalTable;
import io.faircap.internal.Chunks;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Strip;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the columns of a table through their ranking, a strip at a time, and hands each to a formula. */
public final class ColumnPass {
    /** Wide tables are ranked in strips of this many columns, which stay in the cache. */
    private static final int STRIP = 120;

    private static final int FEW_CELLS = 1 << 18;

    /**
     * One column, for the length of a call.
     *
     * @param worst its secured profit and loss on the lowest ranks
     * @param meanCapital in money
     * @param weighted its sum under the day weights
     * @param riskless whether it never loses, or always the same, as cash does
     * @param crossings null under a mixture
     */
    @SuppressWarnings("ArrayRecordComponent") // The next column overwrites it.
    public record RankedColumn(
            double[] worst,
            double meanCapital,
            double weighted,
            boolean riskless,
            ShiftSearch.@Nullable Crossings crossings) {}

    /** Supplies the capital of a strip to its ranking. It may keep some days of that for a test of its own. */
    public interface CapitalSource {
        RankedRows rank(int first, int end, Execution withinStrip, Function<CapitalTable, RankedRows> ranking);

        static CapitalSource of(CapitalTable table) {
            return (first, end, withinStrip, ranking) -> ranking.apply(table);
        }
    }

    private final SecuredDays secured;
    private final OptionalDouble alpha;
    private final DayWeights weights;
    private final int ranks;
    private final Execution execution;

    /** The formula gets the lowest so many ranks. */
    public ColumnPass(SecuredDays secured, OptionalDouble alpha, DayWeights weights, int ranks, Execution execution) {
        this.secured = secured;
        this.alpha = alpha;
        this.weights = weights;
        this.ranks = ranks;
        this.execution = execution;
    }

    public <T> List<T> map(Matrix pnl, CapitalSource source, Function<RankedColumn, T> formula) {
        boolean wide = pnl.columns > STRIP;
        // Among many columns, some cross anywhere.
        int held = wide || (long) pnl.columns * pnl.rows <= FEW_CELLS
                ? pnl.rows
                : (int) Math.min(pnl.rows, ShiftSearch.USUAL_REACH * ranks);
        Execution withinStrip = wide ? execution.withThreads(1) : execution;
        AtomicReferenceArray<T> found = new AtomicReferenceArray<>(pnl.columns);
        Queue<RankedRows> spare = new ConcurrentLinkedQueue<>();
        Chunks.runQuietly(execution, pnl.columns, STRIP, (first, end) -> {
            Strip strip = new Strip(pnl, first, end - first);
            RankedRows rows = source.rank(
                    first,
                    end,
                    withinStrip,
                    capital -> new RankedRows(secured, strip, capital, weights, held, spare.poll(), withinStrip));
            List<ShiftSearch.Crossings> crossings =
                    alpha.isPresent() ? ShiftSearch.of(rows, alpha.getAsDouble()) : List.of();
            Chunks.runQuietly(withinStrip, rows.columns, Chunks.rowsOfWidth(ranks), (from, to) -> {
                double[] worst = new double[ranks];
                for (int column = from; column < to; column++) {
                    found.set(
                            first + column,
                            formula.apply(new RankedColumn(
                                    rows.worst(column, worst),
                                    rows.meanCapital[column],
                                    rows.weighted[column],
                                    isRiskless(pnl, first + column),
                                    crossings.isEmpty() ? null : crossings.get(column))));
                }
            });
            spare.add(rows);
        });
        return IntStream.range(0, pnl.columns).mapToObj(found::get).toList();
    }

    private static boolean isRiskless(Matrix pnl, int column) {
        boolean loses = false;
        boolean varies = false;
        for (int day = 0; day < pnl.rows && !(loses && varies); day++) {
            loses |= pnl.get(day, column) < 0;
            varies |= pnl.get(day, column) != pnl.get(0, column);
        }
        return !(loses && varies);
    }
}
