package io.faircap.backtest.internal.byday;

import io.faircap.Execution;
import io.faircap.backtest.internal.capital.CapitalTable;
import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.backtest.internal.capital.WatchedCapital;
import io.faircap.backtest.internal.rank.ColumnPass;
import io.faircap.backtest.internal.rank.RankedRows;
import io.faircap.internal.data.CrossSums;
import io.faircap.internal.data.Matrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the days on which the split is judged, and gathers their {@link SplitEvidence} as each strip of columns is ranked. */
public final class DailySplitJudge implements ColumnPass.CapitalSource {
    /** Of the capital, in place of a value-at-risk that is not known, or is of another level. */
    private static final double STAND_IN = 0.8;

    /** A usual loss below this share of the capital is taken for none. */
    private static final double LEAST_USUAL_LOSS = 0.15;

    private static final int DAYS_FOR_USUAL_LOSS = 2_000;

    /** In standard deviations of the total. Shares of less capital are huge, and a single such day would decide the size. */
    private static final double LEAST_CAPITAL = 0.2;

    private final TestedRun run;
    private final Past past;
    private final Matrix pnl;
    private final double[] totals;
    /** Those that exceed, and in any case the last that has shares. */
    private final int[] days;

    private final Challenger.@Nullable Shares[] rivals;
    /** Of all columns, where the past cannot give them strip by strip. */
    private final @Nullable WatchedCapital whole;
    /** By first column, so that the rounding of their sum does not depend on the threads. */
    private final Map<Integer, SplitEvidence> ofStrips = new ConcurrentSkipListMap<>();

    private final boolean lastExceeds;
    private final int exceeding;
    private final double[] latestGaps;

    public DailySplitJudge(TestedRun run, Challenger challenger, Execution execution) {
        this.run = run;
        this.past = challenger.past();
        this.pnl = run.earned();
        this.totals = run.capital().totals();
        double standIn = usesValueAtRisk(run) ? Double.NaN : standIn(run);
        double[] thresholds = usesValueAtRisk(run)
                ? run.valueAtRisk()
                : Arrays.stream(totals).map(total -> standIn * total).toArray();
        this.days = pnl.columns == 1 || run.measure().alpha().orElse(0) == 1 ? new int[0] : chooseDays(thresholds);
        this.rivals = challenger.shares(run, days, execution);
        this.lastExceeds = days.length > 0 && -pnl.total(days[days.length - 1]) > thresholds[days[days.length - 1]];
        int last = days.length == 0 ? pnl.rows : days[days.length - 1];
        this.exceeding = Math.max(0, days.length - 1)
                + (int) IntStream.range(last, pnl.rows)
                        .filter(day -> -pnl.total(day) > thresholds[day])
                        .count();
        this.whole = past.isSeparable() ? null : new WatchedCapital(run.capital(), days, 0, pnl.columns);
        this.latestGaps = new double[pnl.columns];
    }

    /** Whether the days that are judged are those beyond the value-at-risk, and not beyond the stand-in. */
    public static boolean usesValueAtRisk(TestedRun run) {
        return run.hasOneLevel() && run.hasValueAtRisk();
    }

    /** The share of the capital that stands in for the value-at-risk. An insurer's usual loss is most of its capital, and counts in full. */
    public static double standIn(TestedRun run) {
        double[] multiples = IntStream.iterate(
                        0, day -> day < run.days(), day -> day + run.days() / DAYS_FOR_USUAL_LOSS + 1)
                .filter(run::hasCapital)
                .mapToDouble(day -> -run.earned().total(day) / run.total(day))
                .sorted()
                .toArray();
        double usual = multiples.length == 0 ? 0 : multiples[multiples.length / 2];
        return Math.abs(usual) < LEAST_USUAL_LOSS || usual >= 1 ? STAND_IN : usual + STAND_IN * (1 - usual);
    }

    private int[] chooseDays(double[] thresholds) {
        int last = pnl.rows - 1;
        while (last >= 0 && !run.hasCapital(last)) {
            last--;
        }
        IntStream.Builder chosen = IntStream.builder();
        double[] earned = pnl.totals;
        for (int day = 0, first = pnl.first; day < last; day++) {
            if (-earned[first + day] > thresholds[day]) {
                chosen.add(day);
            }
        }
        return last < 0 ? new int[0] : chosen.add(last).build().toArray();
    }

    /** Examines a strip as soon as it is ranked, while its rows are still in the cache. Each must come once, before {@link #evidence}. */
    @Override
    public RankedRows rank(int first, int end, Execution execution, Function<CapitalTable, RankedRows> ranking) {
        if (whole != null) {
            return ranking.apply(whole);
        }
        WatchedCapital capital = new WatchedCapital(run.capital(), days, first, end - first);
        RankedRows rows = ranking.apply(capital);
        ofStrips.put(first, examine(capital, execution));
        return rows;
    }

    public SplitEvidence evidence(Execution execution) {
        return whole != null
                ? examine(whole, execution)
                : ofStrips.values().stream().reduce(SplitEvidence::plus).orElseThrow();
    }

    /** False for one constituent, for ES(1), and where the capital is never positive. */
    public boolean isDefined() {
        return days.length > 0;
    }

    /** The days with a loss beyond the threshold, judged or not. */
    public int exceeding() {
        return exceeding;
    }

    /** Whose share was furthest below the challenger's on the last day, or for the sign −1 above it. */
    public Optional<String> furthest(int sign) {
        return IntStream.range(0, pnl.columns)
                .filter(column -> sign * latestGaps[column] > 0)
                .boxed()
                .max(Comparator.comparingDouble(column -> sign * latestGaps[column]))
                .map(run.pnl().names()::get);
    }

    private SplitEvidence examine(WatchedCapital capital, Execution execution) {
        SplitEvidence found = new SplitEvidence(days.length);
        past.visit(capital.first, capital.width, days, execution, (sums, at) -> {
            double deviation = Math.sqrt(sums.totalSquares / sums.weight);
            Challenger.Shares rival = rivals[at];
            if (rival != null
                    && run.hasCapital(days[at])
                    && deviation > 0
                    && deviation * LEAST_CAPITAL < totals[days[at]]) {
                SplitEvidence.Day day = examine(sums, rival, capital, at);
                if (at < days.length - 1 || lastExceeds) {
                    found.set(at, day);
                }
            }
        });
        return found;
    }

    private SplitEvidence.Day examine(CrossSums sums, Challenger.Shares rival, WatchedCapital capital, int at) {
        SplitEvidence.Day day = new SplitEvidence.Day(sums, totals[days[at]], -pnl.total(days[at]));
        double perCapital = 1 / totals[days[at]];
        double perProduct = rival.linear() / sums.totalSquares;
        double[] rest = rival.rest();
        double[] held = capital.page(at);
        for (int column = 0, from = pnl.offset(days[at]) + capital.first, row = capital.offset(at);
                column < capital.width;
                column++) {
            double share = held[row + column] * perCapital;
            double loss = -pnl.values[from + column];
            double gap = day.add(
                    column,
                    share,
                    perProduct * sums.products[column] + (rest == null ? 0 : rest[capital.first + column]),
                    loss);
            // A name with neither capital nor profit is not held, though earlier rows may still give it a share.
            if (at == days.length - 1 && (share != 0 || loss != 0)) {
                latestGaps[capital.first + column] = gap;
            }
        }
        return day;
    }
}
