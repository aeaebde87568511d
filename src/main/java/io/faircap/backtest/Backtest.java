package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.estimator.Model;
import io.faircap.internal.Chunks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.measure.internal.Tail;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.Instants;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The paper's two backtests of daily allocations, the deviation from fairness and the risk level shifts, with verdicts on
 * the level of the total and on its split. NaN stands for a figure that is not defined.
 */
public final class Backtest {
    private final DailyCapital daily;
    private final Scale scale;
    private final int daysWithoutBook;
    private final Levels levels;
    private final long seed;
    private final Execution execution;
    private final int tailDays;
    private final Estimate deviation;
    private final double upsilon;
    private final boolean neverAcceptable;
    private final List<Fairness> constituents;
    private final List<Fairness> groups;
    private final SplitVerdict split;
    private final DailySplit dailySplit;
    private final @Nullable ClassicTests classic;
    private final Supplier<Optional<Monitor>> monitor;
    private final double detectable;
    private final double splitDetectable;

    /** The level of a backtest in money, judged again in units of capital. */
    public record Relative(Verdict verdict, double upsilon, double pValue) {}

    private Backtest(DailyCapital all, Scale scale, Levels levels, long seed, Execution execution) {

        this.daily = scale == Scale.CAPITAL ? all.withBook() : all;
        this.scale = scale;
        this.daysWithoutBook = all.days() - daily.days();
        this.levels = levels;
        this.seed = seed;
        this.execution = execution.withProgress(done -> {});
        Portfolio pnl = daily.pnl();
        Supplier<Optional<ClassicTests>> tests = Chunks.beside(execution, () -> ClassicTests.of(daily, scale));
        this.monitor = Chunks.beside(
                execution,
                () -> tests.get()
                        .filter(known -> daily.hasOneLevel())
                        .map(known -> new Monitor(daily, daily.measure().alpha().orElseThrow())));

        Supplier<DailySplitJudge> byDay = Chunks.beside(execution, () -> new DailySplitJudge(daily));
        Judge judge = judge(daily, scale);
        this.tailDays = judge.tailDays();
        Supplier<Estimate> level = Chunks.beside(execution, () -> judge.level(seed));
        this.upsilon = judge.upsilon();
        this.neverAcceptable = judge.neverAcceptable();
        Matrix rows = Storage.of(pnl);
        List<int[]> sets = GroupColumns.of(pnl);

        this.constituents = judge.columns(pnl.names(), rows, byDay.get()::read);

        this.groups = sets.isEmpty()
                ? List.of()
                : judge.columns(
                        GroupColumns.names(pnl),
                        rows.sums(sets),
                        new HeldCapital(
                                GroupSums.of(daily.capital, rows.columns, sets, execution), rows.rows, sets.size()));
        this.split = judge.canJudgeSplit() || (tailDays < Tail.THIN && constituents.size() > 1)
                ? splitOf(constituents)
                : SplitVerdict.UNDEFINED;
        this.dailySplit = byDay.get().judge(execution);
        this.deviation = level.get();
        this.classic = tests.get().orElse(null);
        double held = scale == Scale.CAPITAL ? 1 : meanCapital() > 0 ? meanCapital() : Double.NaN;
        this.detectable = judge.detectable(deviation) / held;
        this.splitDetectable = judge.splitDetectable(constituents) / held;
    }

    private Judge judge(DailyCapital days, Scale unit) {
        return new Judge(
                new SecuredDays(days, unit, execution),
                days.pnl().names().size() > 1,
                days.measure(),
                levels,
                execution);
    }

    /** Rolls the model over all the days after the first window, with the published levels and seed 1. */
    public static Backtest of(Portfolio portfolio, Model model, int window) {
        return of(DailyCapital.roll(portfolio, model, window), Levels.PUBLISHED, 1, Execution.standard());
    }

    /** The seed is that of the bootstrap behind the total's p-value and interval. The scale is the portfolio's usual one. */
    public static Backtest of(DailyCapital daily, Levels levels, long seed, Execution execution) {
        return of(daily, Scale.usualFor(daily.pnl()), levels, seed, execution);
    }

    public static Backtest of(DailyCapital daily, Scale scale, Levels levels, long seed, Execution execution) {
        return new Backtest(daily, scale, levels, seed, execution);
    }

    private static SplitVerdict splitOf(List<Fairness> constituents) {
        if (constituents.get(0).charge() == Verdict.TOO_FEW_DAYS) {
            return SplitVerdict.TOO_FEW_DAYS;
        }
        return constituents.stream().anyMatch(row -> row.charge().rejects()) ? SplitVerdict.UNFAIR : SplitVerdict.FAIR;
    }

    /** What was tested: each day's allocation and P&amp;L, the model and the measure. It is in money, whatever the scale. */
    public DailyCapital daily() {
        return daily;
    }

    /** The unit of the deviations and the curve. */
    public Scale scale() {
        return scale;
    }

    /** The days that were left out in units of capital, since nothing was held. */
    public int daysWithoutBook() {
        return daysWithoutBook;
    }

    /**
     * Present where money is a doubtful unit: the total capital is always positive, and varies more than twofold. Each call
     * computes it afresh.
     */
    public Optional<Relative> relative() {
        if (scale == Scale.CAPITAL || (daily.pnl().changes() && meanCapital() == 0)) {
            return Optional.empty();
        }
        DailyCapital held = daily.withBook();
        if (!variesTwofold(held.capital.totals())) {
            return Optional.empty();
        }

        Judge judge = judge(held, Scale.CAPITAL);
        Estimate level = judge.level(seed);
        return Optional.of(new Relative(Verdict.of(level, level.pValue()), judge.upsilon(), level.pValue()));
    }

    private static boolean variesTwofold(double[] totals) {
        double least = totals[0];
        double most = totals[0];
        for (double total : totals) {
            least = total < least ? total : least;
            most = total > most ? total : most;
        }
        return least > 0 && most > 2 * least;
    }

    public Levels levels() {
        return levels;
    }

    public long seed() {
        return seed;
    }

    /** The days in the tail; under a mixture, the number of equally weighted days that would be as precise. */
    public int tailDays() {
        return tailDays;
    }

    /** G. */
    public Estimate deviation() {
        return deviation;
    }

    /** Υ, the level at which the total capital would have been just enough; NaN under a mixture. */
    public double upsilon() {
        return upsilon;
    }

    /** Whether G is above zero at every level, so that an Υ of 1 only stands for "no crossing". */
    public boolean neverAcceptable() {
        return neverAcceptable;
    }

    /** On the level: is the total right? */
    public Verdict verdict() {
        return Verdict.of(deviation, deviation.pValue());
    }

    public SplitVerdict split() {
        return split;
    }

    /** On each day's split, where {@link #split} is on its average. It has no say in {@link #rejected}. */
    public DailySplit dailySplit() {
        return dailySplit;
    }

    /** The shortfall of the total that this run would have found four times in five, as a share of the mean capital. */
    public double detectable() {
        return detectable;
    }

    /**
     * The same for capital that is moved between one constituent, whichever it is, and the others. It is NaN too where the run is too short
     * to find any amount that often.
     */
    public double splitDetectable() {
        return splitDetectable;
    }

    /** Whether the level or the split is rejected. */
    public boolean rejected() {
        return verdict().rejects() || split == SplitVerdict.UNFAIR;
    }

    public List<Fairness> constituents() {
        return constituents;
    }

    /** Their p-values are adjusted among themselves, and have no say in {@link #split}. */
    public List<Fairness> groups() {
        return groups;
    }

    public double meanCapital() {
        return constituents.stream().mapToDouble(Fairness::meanCapital).sum();
    }

    /** Σᵢ |Gⁱ|, which grows with an error in the level and with one in the split. */
    public double absoluteDeviation() {
        return constituents.stream()
                .mapToDouble(row -> Math.abs(row.deviation().value()))
                .sum();
    }

    /** Empty unless the total's value-at-risk is known on every day. */
    public Optional<ClassicTests> classic() {
        return Optional.ofNullable(classic);
    }

    /** Empty where the classic tests are, and where the value-at-risk is of another level than the capital. */
    public Optional<Monitor> monitor() {
        return monitor.get();
    }

    /** The whole curve. It is as large as the data, so each call computes it afresh. */
    public FairnessCurve curve() {
        return new FairnessCurve(daily, scale, execution);
    }

    /** Reasons to doubt the numbers. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(daily.warnings());
        if (tailDays < Tail.THIN) {
            Portfolio pnl = daily.pnl();
            String noun = pnl.timeline().isDated() ? Instants.noun(pnl.timeline(), pnl.horizon()) : "day";
            warnings.add("The tail of " + Phrases.count(daily.days(), "tested " + noun) + " holds only "
                    + Phrases.count(tailDays, noun)
                    + ", so the deviations rest on very little, and there is no verdict.");
        }
        int size = Tail.size(daily.days(), daily.measure().alpha().orElse(1));
        if (Tail.isSwollen(size, tailDays)) {
            warnings.add(
                    "Tied days swell the backtest's tail from " + Phrases.count(size, "day") + " to "
                            + Phrases.grouped(tailDays)
                            + ", so G and the verdicts are not about the level that was asked for, and may hide too little capital. ties: 'share' keeps to the level.");
        }
        if (daily.model().isEmpty() && meanCapital() < 0) {
            warnings.add(
                    "The total capital is negative on average. Capital is positive when money must be held: check its sign.");
        }
        return List.copyOf(warnings);
    }
}
