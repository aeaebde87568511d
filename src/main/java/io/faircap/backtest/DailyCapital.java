package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.backtest.internal.RollAccess;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.EstimatorWarnings;
import io.faircap.estimator.internal.run.BookRoller;
import io.faircap.estimator.internal.run.ModelRule;
import io.faircap.estimator.internal.run.Rolling;
import io.faircap.estimator.internal.run.Testable;
import io.faircap.internal.Access;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.TestedDays;
import java.util.Arrays;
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

    private final Portfolio pnl;
    private final RiskMeasure measure;
    private final @Nullable Model model;
    private final String name;
    private final int window;
    private final List<String> warnings;
    final CapitalTable capital;
    final Challenger challenger;

    /** NaN on the days on which it is not known. */
    final double[] valueAtRisk;

    /** NaN unless it was stated. */
    private final double statedLevel;

    private DailyCapital(
            Portfolio pnl,
            RiskMeasure measure,
            @Nullable Model model,
            String name,
            int window,
            List<String> warnings,
            CapitalTable capital,
            Challenger challenger,
            double[] valueAtRisk,
            double statedLevel) {
        this.statedLevel = statedLevel;
        this.pnl = pnl;
        this.measure = measure;
        this.model = model;
        this.name = name;
        this.window = window;
        this.warnings = warnings;
        this.capital = capital;
        this.challenger = challenger;
        this.valueAtRisk = valueAtRisk;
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
        return new DailyCapital(
                portfolio.last(days),
                model.measure(),
                model,
                model.name(),
                window,
                given.after(ModelRule.of(model, portfolio, window).warnings()),
                capital,
                Challenger.ofWindows(Storage.of(seen), window),
                valueAtRisk,
                Double.NaN);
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
                .map(output -> new DailyCapital(
                        tested,
                        output.model().measure(),
                        output.model(),
                        output.model().name(),
                        days.window(),
                        output.warnings()
                                .after(ModelRule.of(output.model(), portfolio, days.window())
                                        .warnings()),
                        new HeldCapital(output.capital(), days.count(), columns),
                        Challenger.ofBooks(days),
                        output.valueAtRisk(),
                        Double.NaN))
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
        int[] rows = Matching.days(portfolio, capital);
        double[] unknown = new double[rows.length];
        Arrays.fill(unknown, Double.NaN);
        return new DailyCapital(
                        Storage.rows(portfolio, rows),
                        measure,
                        null,
                        "external",
                        0,
                        List.of(),
                        new HeldCapital(
                                Matching.columns(portfolio, capital),
                                rows.length,
                                portfolio.names().size()),
                        Challenger.ofEarlierRows(portfolio, rows),
                        unknown,
                        Double.NaN)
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
        return new DailyCapital(
                pnl, measure, model, name, window, warnings, capital, challenger, Matching.series(pnl, table), level);
    }

    /** Names allocations that were made elsewhere, as a comparison must. */
    public DailyCapital withName(String name) {
        if (model != null || name.isBlank()) {
            throw new FaircapException("Only allocations made elsewhere can be named, and the name must not be empty.");
        }
        return new DailyCapital(
                pnl, measure, null, name, window, warnings, capital, challenger, valueAtRisk, statedLevel);
    }

    /** Those of these days that the other has too. */
    public DailyCapital onDaysOf(DailyCapital other) {
        int[] shared = IntStream.range(0, days())
                .filter(day -> other.pnl.timeline().rowLike(pnl.timeline(), day) >= 0)
                .toArray();
        if (shared.length == 0) {
            throw new FaircapException("There is no day that all have: '" + name + "' has capital for " + pnl.timeline()
                    + ", and '" + other.name + "' for " + other.pnl.timeline() + ".");
        }
        return only(shared);
    }

    private DailyCapital only(int[] chosen) {
        if (chosen.length == days()) {
            return this;
        }
        int columns = pnl.names().size();
        double[] kept = new double[chosen.length * columns];
        for (int day = 0; day < chosen.length; day++) {
            System.arraycopy(capital.values(), chosen[day] * columns, kept, day * columns, columns);
        }
        return new DailyCapital(
                Storage.rows(pnl, chosen),
                measure,
                model,
                name,
                window,
                warnings,
                new HeldCapital(kept, chosen.length, columns),
                challenger.only(day -> chosen[day]),
                Arrays.stream(chosen).mapToDouble(day -> valueAtRisk[day]).toArray(),
                statedLevel);
    }

    /** Without the days on which a changing book held nothing, and so had neither capital nor profit. */
    DailyCapital withBook() {
        if (!pnl.changes()) {
            return this;
        }
        Matrix rows = Storage.of(pnl);

        int[] held = IntStream.range(0, days())
                .filter(day -> rows.gross[rows.first + day] > 0 || capital.gross(day) != 0)
                .toArray();
        if (held.length == 0) {
            throw new FaircapException("The book holds nothing on any of the days tested, " + pnl.timeline() + ".");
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
        int columns = pnl.names().size();
        return days == days()
                ? this
                : new DailyCapital(
                        pnl.slice(from, from + days),
                        measure,
                        model,
                        name,
                        window,
                        warnings,
                        new HeldCapital(
                                Arrays.copyOfRange(capital.values(), from * columns, (from + days) * columns),
                                days,
                                columns),
                        challenger.only(day -> from + day),
                        Arrays.copyOfRange(valueAtRisk, from, from + days),
                        statedLevel);
    }

    /** The profit and loss of the days tested, with their dates, names and groups. */
    public Portfolio pnl() {
        return pnl;
    }

    public int days() {
        return pnl.days();
    }

    public RiskMeasure measure() {
        return measure;
    }

    /** Empty for allocations made elsewhere. */
    public Optional<Model> model() {
        return Optional.ofNullable(model);
    }

    /** The estimator's name; for allocations made elsewhere, the one that they were given, or else "external". */
    public String name() {
        return name;
    }

    /** The learning period n; empty for allocations made elsewhere. */
    public OptionalInt window() {
        return model == null ? OptionalInt.empty() : OptionalInt.of(window);
    }

    public double capital(int day, int constituent) {
        int columns = pnl.names().size();
        return capital.values()[Objects.checkIndex(day, days()) * columns + Objects.checkIndex(constituent, columns)];
    }

    public double total(int day) {
        return capital.totals()[day];
    }

    /** NaN where it is not known. */
    public double valueAtRisk(int day) {
        return valueAtRisk[day];
    }

    /** The mean of Σᵢ |aᵢ today − aᵢ yesterday|, as a share of the mean total capital; NaN where that is not positive. */
    public double turnover() {
        int columns = pnl.names().size();
        double[] values = capital.values();
        double moved = 0;
        double held = 0;
        for (int at = 0; at < days() * columns; at++) {
            moved += at < columns ? 0 : Math.abs(values[at] - values[at - columns]);
            held += values[at];
        }
        return held > 0 ? moved / (days() - 1) / (held / days()) : Double.NaN;
    }

    boolean hasValueAtRisk() {
        for (double known : valueAtRisk) {
            if (Double.isNaN(known)) {
                return false;
            }
        }
        return true;
    }

    /** That of the value-at-risk; 1 where there can be none. */
    double quantileLevel() {
        return Double.isNaN(statedLevel) ? measure.alpha().orElse(1) : statedLevel;
    }

    /** Whether the capital is the mean loss beyond the value-at-risk. */
    boolean hasOneLevel() {
        return quantileLevel() == measure.alpha().orElse(1);
    }

    List<String> warnings() {
        return model == null && Double.isNaN(statedLevel)
                ? LevelMismatch.warning(this).stream().toList()
                : warnings;
    }
}
