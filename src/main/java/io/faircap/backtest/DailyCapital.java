package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.backtest.internal.RollAccess;
import io.faircap.backtest.internal.byday.Challenger;
import io.faircap.backtest.internal.byday.Past;
import io.faircap.backtest.internal.capital.CapitalTable;
import io.faircap.backtest.internal.capital.HeldCapital;
import io.faircap.backtest.internal.capital.Matching;
import io.faircap.backtest.internal.capital.RolledCapital;
import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.backtest.internal.classic.LevelMismatch;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.EstimatorWarnings;
import io.faircap.estimator.internal.run.BookRoller;
import io.faircap.estimator.internal.run.ModelRule;
import io.faircap.estimator.internal.run.Rolling;
import io.faircap.estimator.internal.run.Testable;
import io.faircap.internal.Access;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.TestedDays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The allocation held on each of a run of days, beside the profit and loss that then came: what a backtest judges. */
public final class DailyCapital {
    /** Capital of more cells than this is not kept, where it can be rolled again. */
    private static final int MOST_CELLS_HELD = 1 << 21;

    static {
        Access.grant(DailyCapital.class, (RollAccess<DailyCapital>) DailyCapital::rollAll);
    }

    final TestedRun run;
    final Challenger challenger;
    private final @Nullable Model model;
    private final int window;
    private final List<String> warnings;

    private DailyCapital(
            TestedRun run, Challenger challenger, @Nullable Model model, int window, List<String> warnings) {
        this.run = run;
        this.challenger = challenger;
        this.model = model;
        this.window = window;
        this.warnings = warnings;
    }

    private static DailyCapital rolled(
            Portfolio portfolio,
            Model model,
            Portfolio tested,
            CapitalTable capital,
            double[] valueAtRisk,
            Past past,
            EstimatorWarnings given) {
        return new DailyCapital(
                new TestedRun(model.name(), tested, model.measure(), capital, valueAtRisk, Double.NaN),
                new Challenger(past, null),
                model,
                past.window(),
                given.after(ModelRule.of(model, portfolio, past.window()).warnings()));
    }

    private DailyCapital with(TestedRun other, Challenger rival) {
        return new DailyCapital(other, rival, model, window, warnings);
    }

    /**
     * Allocates for every day that has a whole window before it. The estimator never sees the day itself. Where the book
     * changes, it sees that day's book under past moves; under a horizon, only periods that do not overlap are tested.
     */
    public static DailyCapital roll(Portfolio portfolio, Model model, int window) {
        return roll(portfolio, model, window, daysAfter(portfolio, window), Execution.standard());
    }

    /** The same for the last {@code days} days. */
    public static DailyCapital roll(Portfolio portfolio, Model model, int window, int days, Execution execution) {
        return roll(portfolio, model, window, days, MOST_CELLS_HELD, execution);
    }

    static DailyCapital roll(
            Portfolio portfolio, Model model, int window, int days, int mostCellsHeld, Execution execution) {
        check(portfolio, model, window, days);
        if (!TestedDays.areSliding(portfolio)) {
            return ofBooks(
                            portfolio,
                            List.of(model),
                            TestedDays.of(portfolio, window).last(days),
                            execution)
                    .get(0);
        }
        int columns = portfolio.names().size();
        double[] valueAtRisk = new double[days];
        Portfolio seen = portfolio.last(window + days);
        EstimatorWarnings given = new EstimatorWarnings();
        Rolling rolling = new Rolling(model.withWarningsTo(given), seen, window);
        CapitalTable capital = Checks.cells(days, columns) > mostCellsHeld && rolling.isSeparable()
                ? new RolledCapital(rolling, columns, valueAtRisk, execution)
                : HeldCapital.filledBy(values -> rolling.roll(values, valueAtRisk, execution), days, columns);
        return rolled(
                portfolio, model, portfolio.last(days), capital, valueAtRisk, Past.ofWindows(seen, window), given);
    }

    private static List<DailyCapital> rollAll(
            Portfolio portfolio, List<Model> models, int window, int days, Execution execution) {
        models.forEach(model -> check(portfolio, model, window, days));
        return portfolio.changes() && TestedDays.of(portfolio, window).areFetched()
                ? ofBooks(portfolio, models, TestedDays.of(portfolio, window).last(days), execution)
                : models.stream()
                        .map(model -> roll(portfolio, model, window, days, execution))
                        .toList();
    }

    private static List<DailyCapital> ofBooks(
            Portfolio portfolio, List<Model> models, TestedDays days, Execution execution) {
        int columns = portfolio.names().size();
        List<BookRoller.Output> outputs = models.stream()
                .map(model -> new BookRoller.Output(
                        model,
                        new double[Checks.cells(days.count(), columns)],
                        new double[days.count()],
                        new EstimatorWarnings()))
                .toList();
        BookRoller.roll(outputs, portfolio, days, execution);
        Portfolio tested = days.pnl();
        return outputs.stream()
                .map(output -> rolled(
                        portfolio,
                        output.model(),
                        tested,
                        new HeldCapital(output.capital(), days.count(), columns),
                        output.valueAtRisk(),
                        Past.ofBooks(days),
                        output.warnings()))
                .toList();
    }

    private static void check(Portfolio portfolio, Model model, int window, int days) {
        Testable.requireShortfall(model.measure(), "a backtest");

        int most = daysAfter(portfolio, window);
        boolean sliding = TestedDays.areSliding(portfolio);
        if (Checks.atLeast(1, days, "days") > most) {
            throw new FaircapException(
                    "A window of " + Phrases.grouped(window) + " and " + Phrases.count(days, "day") + " to test need "
                            + (sliding
                                    ? Phrases.count((long) window + days, "row") + ", but the portfolio has "
                                            + Phrases.grouped(portfolio.days())
                                    : "more rows than the portfolio has")
                            + ". At most " + Phrases.count(most, "day") + " can be tested.");
        }
    }

    /** The number of days that are left to test after a window, which must be at least one. */
    public static int daysAfter(Portfolio portfolio, int window) {
        Testable.require(portfolio, "a backtest");
        if (!TestedDays.areSliding(portfolio)) {
            return TestedDays.of(portfolio, window).count();
        }
        if (Checks.atLeast(1, window, "window") >= portfolio.days()) {
            throw new FaircapException(
                    "A window of " + Phrases.count(window, "row") + " leaves no day to test: the portfolio has "
                            + Phrases.count(portfolio.days(), "row") + ". Shorten the window, or use more data.");
        }
        return portfolio.days() - window;
    }

    /**
     * Allocations made elsewhere, matched to the portfolio by name and by date; without dates, row by row, or by row number where the capital's do not start at 1. A row holds the
     * capital for its own day, so it must have been known the day before.
     */
    public static DailyCapital given(Portfolio portfolio, Portfolio capital, RiskMeasure measure) {
        Testable.require(portfolio, "a backtest");
        Testable.require(capital, "a backtest");
        Testable.requireShortfall(measure, "a backtest");
        TestedDays.requireRealised(portfolio);
        Portfolio held = Matching.withoutDropped(capital, portfolio);
        int[] rows = Matching.days(portfolio, held);
        double[] unknown = new double[rows.length];
        Arrays.fill(unknown, Double.NaN);

        TestedRun run = new TestedRun(
                "external",
                Matching.tested(portfolio, rows),
                measure,
                new HeldCapital(
                        Matching.columns(portfolio, held),
                        rows.length,
                        portfolio.names().size()),
                unknown,
                Double.NaN);

        return new DailyCapital(run, new Challenger(Past.ofEarlierRows(portfolio, rows), null), null, 0, List.of())
                .only(Matching.apart(rows, portfolio.horizon()));
    }

    /** Sets the total's value-at-risk, positive like capital, from a table of one column that covers the days. */
    public DailyCapital withValueAtRisk(Portfolio table) {
        return atLevel(table, Double.NaN);
    }

    /**
     * The same at a tail probability of its own, as Basel pairs 0.01 with a shortfall at 0.025. Where the two differ, only its
     * exceedances are counted: Z2, Nolde and Ziegel's test, the monitor and the scores need one level for both.
     */
    public DailyCapital withValueAtRisk(Portfolio table, double alpha) {
        return atLevel(table, RiskMeasure.valueAtRisk(alpha).alpha().orElseThrow());
    }

    private DailyCapital atLevel(Portfolio table, double level) {
        return with(run.withValueAtRisk(Matching.series(pnl(), table), level), challenger);
    }

    /** Sets each day's split against this estimator's, in place of the usual challenger. It learns from the same rows. */
    public DailyCapital withChallenger(Model rival) {
        return with(run, new Challenger(challenger.past(), rival));
    }

    /** Names allocations that were made elsewhere, as a comparison must. */
    public DailyCapital withName(String name) {
        if (model != null || name.isBlank()) {
            throw new FaircapException("Only allocations made elsewhere can be named, and the name must not be empty.");
        }
        return with(run.withName(name), challenger);
    }

    /** Those of these days that the other has too. */
    public DailyCapital onDaysOf(DailyCapital other) {
        int[] shared = IntStream.range(0, days())
                .filter(day -> other.pnl().timeline().rowLike(pnl().timeline(), day) >= 0)
                .toArray();
        if (shared.length == 0) {
            throw new FaircapException(
                    "There is no day that all have: '" + name() + "' has capital for " + pnl().timeline() + ", and '"
                            + other.name() + "' for " + other.pnl().timeline() + ".");
        }
        return only(shared);
    }

    private DailyCapital only(int[] chosen) {
        return chosen.length == days() ? this : with(run.only(chosen), challenger.only(day -> chosen[day]));
    }

    /** As if these days had never been, for the challenger too. */
    DailyCapital without(int[] days) {
        BitSet gone = new BitSet();
        Arrays.stream(days).forEach(gone::set);
        return with(run, challenger.without(days))
                .only(IntStream.range(0, days()).filter(day -> !gone.get(day)).toArray());
    }

    /** Without the days on which a changing book held nothing, and so had neither capital nor profit. */
    DailyCapital withBook() {
        if (!pnl().changes()) {
            return this;
        }
        int[] held = IntStream.range(0, days()).filter(day -> !run.isBlank(day)).toArray();
        if (held.length == 0) {
            throw new FaircapException("The book holds nothing on any of the days tested, " + pnl().timeline() + ".");
        }
        return only(held);
    }

    /** The first so many of these days. */
    public DailyCapital first(int days) {
        return part(0, days);
    }

    /** The last so many. */
    public DailyCapital last(int days) {
        return part(days() - days, days);
    }

    DailyCapital part(int from, int days) {
        if (Checks.atLeast(1, days, "days") > days()) {
            throw new FaircapException("There is capital for only " + Phrases.count(days(), "day") + ", not "
                    + Phrases.grouped(days) + ".");
        }
        return only(IntStream.range(from, from + days).toArray());
    }

    /** The profit and loss of the days tested, with their dates, names and groups. */
    public Portfolio pnl() {
        return run.pnl();
    }

    public int days() {
        return run.days();
    }

    public RiskMeasure measure() {
        return run.measure();
    }

    /** Empty for allocations made elsewhere. */
    public Optional<Model> model() {
        return Optional.ofNullable(model);
    }

    /** The estimator's name; for allocations made elsewhere, the one that they were given, or else "external". */
    public String name() {
        return run.name();
    }

    /** The learning period n; empty for allocations made elsewhere. */
    public OptionalInt window() {
        return model == null ? OptionalInt.empty() : OptionalInt.of(window);
    }

    public double capital(int day, int constituent) {
        int columns = pnl().names().size();
        return run.capital()
                .values()[Objects.checkIndex(day, days()) * columns + Objects.checkIndex(constituent, columns)];
    }

    public double total(int day) {
        return run.total(day);
    }

    /** NaN where it is not known. */
    public double valueAtRisk(int day) {
        return run.valueAtRisk()[day];
    }

    /** The mean of Σᵢ |aᵢ today − aᵢ yesterday|, as a share of the mean total capital; NaN where that is not positive. */
    public double turnover() {
        int columns = pnl().names().size();
        double[] values = run.capital().values();
        double moved = 0;
        double held = 0;
        for (int at = 0; at < days() * columns; at++) {
            moved += at < columns ? 0 : Math.abs(values[at] - values[at - columns]);
            held += values[at];
        }
        return held > 0 ? moved / (days() - 1) / (held / days()) : Double.NaN;
    }

    List<String> warnings() {
        return model == null && Double.isNaN(run.statedLevel())
                ? LevelMismatch.warning(run).stream().toList()
                : warnings;
    }
}
