package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.backtest.internal.RunAccess;
import io.faircap.backtest.internal.byday.Challenger;
import io.faircap.backtest.internal.byday.DailySplitJudge;
import io.faircap.backtest.internal.capital.GroupSums;
import io.faircap.backtest.internal.capital.HeldCapital;
import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.backtest.internal.rank.ColumnPass;
import io.faircap.backtest.internal.verdict.Outliers;
import io.faircap.estimator.Model;
import io.faircap.internal.Access;
import io.faircap.internal.Chunks;
import io.faircap.internal.Phrases;
import io.faircap.measure.internal.Tail;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.portfolio.internal.book.Instants;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The paper's two backtests of daily allocations, the deviation from fairness and the risk level shifts, with verdicts on
 * the level of the total and on its split. NaN stands for a figure that is not defined.
 */
public final class Backtest {
    static {
        Access.grant(Backtest.class, new RunAccess<Backtest>() {
            @Override
            public TestedRun run(Backtest backtest) {
                return backtest.daily.run;
            }

            @Override
            public OptionalInt dominantDay(Backtest backtest) {
                return backtest.dominantDay;
            }

            @Override
            public int[] outliers(Backtest backtest) {
                return backtest.outliers;
            }

            @Override
            public Optional<Backtest> withoutOutliers(Backtest backtest) {
                return Optional.ofNullable(backtest.withoutOutliers);
            }

            @Override
            public Challenger challenger(Backtest backtest) {
                return backtest.daily.challenger;
            }

            @Override
            public Execution execution(Backtest backtest) {
                return backtest.execution;
            }
        });
    }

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
    private final OptionalInt dominantDay;
    private final List<Fairness> constituents;
    private final double meanCapital;
    private final List<Fairness> groups;
    private final SplitVerdict split;
    private final double splitDetectable;
    private final DailySplit dailySplit;
    private final int[] outliers;
    /** A loss that swamps the tail can hide an unfair split, so a rejection without it stands. */
    private final @Nullable Backtest withoutOutliers;

    private final Supplier<Optional<ClassicTests>> classic;
    private final Supplier<Optional<Monitor>> monitor;

    /** The level of a backtest in money, judged again in units of capital. */
    public record Relative(Verdict verdict, double upsilon, double pValue) {}

    /** Does only what needs the ranked days. Any other test reads the {@link TestedRun} when it is asked for. */
    private Backtest(
            DailyCapital all, Scale scale, Levels levels, long seed, boolean findOutliers, Execution execution) {
        this.daily = scale == Scale.CAPITAL ? all.withBook() : all;
        this.scale = scale;
        this.daysWithoutBook = all.days() - daily.days();
        this.levels = levels;
        this.seed = seed;
        this.execution = execution.withProgress(done -> {});
        TestedRun run = daily.run;
        this.classic = Chunks.beside(execution, () -> ClassicTests.of(run, scale));
        this.monitor = Chunks.beside(
                execution, () -> classic().filter(known -> run.hasOneLevel()).map(known -> new Monitor(run)));

        Judge judge = judge(run, scale);
        Supplier<Estimate> level = Chunks.beside(execution, () -> judge.level(seed));
        this.tailDays = judge.tailDays();
        this.upsilon = judge.upsilon();
        this.neverAcceptable = judge.neverAcceptable();
        this.dominantDay = judge.dominantDay();

        DailySplitJudge byDay = new DailySplitJudge(run, daily.challenger, execution);
        this.constituents = judge.columns(run.pnl().names(), run.earned(), byDay);
        this.meanCapital =
                constituents.stream().mapToDouble(Fairness::meanCapital).sum();
        this.groups = groups(judge, run, execution);
        this.split = judge.split(constituents);
        this.splitDetectable = judge.splitDetectable(constituents);
        this.dailySplit = DailySplit.of(byDay, execution);
        this.deviation = level.get();

        this.outliers =
                findOutliers && constituents.size() > 1 ? Outliers.of(run, judge.secured, tailDays) : new int[0];
        this.withoutOutliers = outliers.length == 0
                ? null
                : new Backtest(daily.without(outliers), scale, levels, seed, false, execution);
    }

    private Judge judge(TestedRun run, Scale unit) {
        return new Judge(run, unit, run.pnl().names().size() > 1, levels, execution);
    }

    private static List<Fairness> groups(Judge judge, TestedRun run, Execution execution) {
        List<int[]> sets = GroupColumns.of(run.pnl());
        if (sets.isEmpty()) {
            return List.of();
        }
        double[] capital = GroupSums.of(run.capital(), run.earned().columns, sets, execution);
        return judge.columns(
                GroupColumns.names(run.pnl()),
                run.earned().sums(sets),
                ColumnPass.CapitalSource.of(new HeldCapital(capital, run.days(), sets.size())));
    }

    /** Rolls the model over all the days after the first window, with the published levels and seed 1. */
    public static Backtest of(Portfolio portfolio, Model model, int window) {
        return of(DailyCapital.roll(portfolio, model, window), Levels.PUBLISHED, 1, Execution.standard());
    }

    /** The seed is that of the simulation behind the total's p-value and interval. The scale is the portfolio's usual one. */
    public static Backtest of(DailyCapital daily, Levels levels, long seed, Execution execution) {
        return of(daily, Scale.usualFor(daily.pnl()), levels, seed, execution);
    }

    public static Backtest of(DailyCapital daily, Scale scale, Levels levels, long seed, Execution execution) {
        return new Backtest(daily, scale, levels, seed, true, execution);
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
        TestedRun held = daily.withBook().run;
        if (!variesTwofold(held.capital().totals())) {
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

    /** Unfair where a constituent's charge is rejected, on all the days or without the few whose losses swamp the rest. */
    public SplitVerdict split() {
        return withoutOutliers != null && withoutOutliers.split == SplitVerdict.UNFAIR ? SplitVerdict.UNFAIR : split;
    }

    /** What one of these constituents or groups pays too little on an average day, in money, for the total that was held. */
    public Estimate mischarge(Fairness row) {
        return row.split().times(scale == Scale.CAPITAL ? meanCapital() : 1);
    }

    /** On each day's split, where {@link #split} is on its average. It has no say in {@link #rejected}. */
    public DailySplit dailySplit() {
        return withoutOutliers != null && withoutOutliers.dailySplit.verdict() == SplitVerdict.UNFAIR
                ? withoutOutliers.dailySplit
                : dailySplit;
    }

    /** The shortfall of the total that this run would have found four times in five, as a share of the mean capital. */
    public double detectable() {
        return ofCapital(Judge.detectable(deviation));
    }

    /**
     * The same for capital that is moved between one constituent, whichever it is, and the others.
     */
    public double splitDetectable() {
        return ofCapital(splitDetectable);
    }

    private double ofCapital(double amount) {
        return scale == Scale.CAPITAL ? amount : meanCapital() > 0 ? amount / meanCapital() : Double.NaN;
    }

    /** Whether the level or the split is rejected. */
    public boolean rejected() {
        return verdict().rejects() || split() == SplitVerdict.UNFAIR;
    }

    public List<Fairness> constituents() {
        return constituents;
    }

    /** Their p-values are adjusted among themselves, and have no say in {@link #split}. */
    public List<Fairness> groups() {
        return groups;
    }

    public double meanCapital() {
        return meanCapital;
    }

    /** Σᵢ |Gⁱ|, which grows with an error in the level and with one in the split. */
    public double absoluteDeviation() {
        return constituents.stream()
                .mapToDouble(row -> Math.abs(row.deviation().value()))
                .sum();
    }

    /** Empty unless the total's value-at-risk is known on every day. */
    public Optional<ClassicTests> classic() {
        return classic.get();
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
        if (daily.run.isBlank()) {
            return List.of(
                    "The P&L and the capital are zero on every day tested, so there is no verdict. Check the feed.");
        }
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
                            + ", so G and the verdicts are not about the alpha that was asked for, and may hide too little capital. ties: 'share' keeps to it.");
        }
        if (daily.model().isEmpty() && meanCapital() < 0) {
            warnings.add(
                    "The total capital is negative on average. Capital is positive when money must be held: check its sign.");
        }
        return List.copyOf(warnings);
    }
}
