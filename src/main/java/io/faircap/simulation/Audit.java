package io.faircap.simulation;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.Estimate;
import io.faircap.backtest.Fairness;
import io.faircap.backtest.Levels;
import io.faircap.backtest.SplitVerdict;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.EstimatorFailure;
import io.faircap.estimator.internal.EstimatorWarnings;
import io.faircap.estimator.internal.Memory;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.estimator.internal.WindowContext;
import io.faircap.estimator.internal.run.ModelRule;
import io.faircap.estimator.internal.run.Testable;
import io.faircap.internal.Checks;
import io.faircap.internal.Chunks;
import io.faircap.internal.Holm;
import io.faircap.internal.Phrases;
import io.faircap.internal.RandomStreams;
import io.faircap.internal.Significance;
import io.faircap.internal.data.Matrix;
import io.faircap.measure.internal.StandardLaws;
import io.faircap.measure.internal.Tail;
import io.faircap.portfolio.Law;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.portfolio.internal.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Checks the paper's definition of a fair estimator by simulation. Each trial draws a fresh window and one more day, from
 * the portfolio's law or else from its rows with replacement, and Gⁱ, G and Υ are taken over the trials.
 */
public final class Audit {
    private static final int TRIALS_PER_STREAM = 256;

    /**
     * The deviation of a constituent, a group or the total.
     *
     * @param adjustedPValue after Holm's adjustment over the constituents and the total, or else over the groups
     */
    public record Finding(String name, Estimate deviation, double adjustedPValue) {
        /** Whether the deviation is beyond the sampling error, at 5%. */
        public boolean unfair() {
            return adjustedPValue < Significance.LEVEL;
        }
    }

    private final Model model;
    private final int window;
    private final int trials;
    private final long seed;
    private final @Nullable Law law;
    private final double upsilon;
    private final double detectable;
    private final List<Finding> constituentsAndTotal;
    private final List<Finding> groups;
    private final List<String> warnings;

    private Audit(Model model, int window, @Nullable Law law, long seed, Backtest overTrials, EstimatorWarnings given) {
        this.model = model;
        this.window = window;
        this.trials = overTrials.daily().days();
        this.seed = seed;
        this.law = law;
        this.upsilon = overTrials.upsilon();
        List<Finding> parts = new ArrayList<>(unadjusted(overTrials.constituents()));
        parts.add(new Finding("Total", overTrials.deviation(), Double.NaN));
        this.constituentsAndTotal = adjusted(parts);
        double errors = StandardLaws.detectableErrors(parts.size());
        this.detectable = Double.isNaN(overTrials.detectable())
                ? Double.NaN
                : errors * overTrials.deviation().standardError() / overTrials.meanCapital();
        this.groups = adjusted(unadjusted(overTrials.groups()));
        this.warnings = given.after(
                overTrials.tailDays() >= Tail.THIN
                        ? List.of()
                        : List.of("The tail of " + Phrases.count(trials, "trial") + " holds only "
                                + overTrials.tailDays() + ", so there is no verdict. Run more trials."));
    }

    public static Audit of(Portfolio portfolio, Model model, int window, int trials, long seed, Execution execution) {
        Testable.require(portfolio, "an audit");
        Testable.requireShortfall(model.measure(), "an audit");
        if (portfolio.changes()) {
            throw new FaircapException(
                    "An audit draws independent days from one law, and a book that changes has no one law. Use backtest, or audit a portfolio with constant positions.");
        }
        if (portfolio.horizon() > 1) {
            throw new FaircapException(
                    "An audit draws independent rows, but under a horizon they overlap. Use backtest, or audit the portfolio without its horizon.");
        }
        Execution permitted = ModelRule.of(model, portfolio, window).permitted(execution);
        List<String> names = portfolio.names();
        int columns = names.size();
        int windowCells = Checks.cells(window, columns);
        double[] outcomes = new double[Checks.cells(Checks.atLeast(1, trials, "trials"), columns)];
        double[] capital = new double[outcomes.length];
        Function<UniformRandomProvider, RowSampler> source = source(portfolio);
        EstimatorWarnings given = new EstimatorWarnings();
        WindowContext drawn = WindowContext.unlabelled(
                Memory.absent(
                        () -> given.accept(
                                "The estimator reads w.previous, which is null in an audit, since the trials are independent. To judge its memory too, use backtest.")));
        Chunks.run(permitted, trials, TRIALS_PER_STREAM, (from, to) -> {
            RowSampler sampler = source.apply(RandomStreams.AUDIT.stream(seed, from / TRIALS_PER_STREAM));
            Rule rule = ModelRule.of(model.withWarningsTo(given), portfolio, window);
            double[] scratch = new double[windowCells];
            for (int trial = from; trial < to; trial++) {
                // A user's estimator may keep its window.
                double[] rows = rule instanceof WeightRule ? scratch : new double[windowCells];
                sampler.fill(rows, 0, window);
                sampler.fill(outcomes, trial * columns, 1);
                try {
                    rule.allocate(Matrix.adopt(rows, window, columns), drawn, capital, trial * columns);
                } catch (EstimatorFailure failure) {
                    throw failure.at("in trial " + Phrases.grouped(trial + 1));
                }
            }
        });
        DailyCapital daily = DailyCapital.given(
                GroupColumns.copy(portfolio, Storage.portfolio(names, Matrix.adopt(outcomes, trials, columns))),
                Storage.portfolio(names, Matrix.adopt(capital, trials, columns)),
                model.measure());
        return new Audit(
                model,
                window,
                portfolio.law().orElse(null),
                seed,
                Backtest.of(daily, Levels.PUBLISHED, seed, execution),
                given);
    }

    private static Function<UniformRandomProvider, RowSampler> source(Portfolio portfolio) {
        if (portfolio.law().isPresent()) {
            return new LawSampler(portfolio.law().get())::on;
        }
        Matrix data = Storage.of(portfolio);
        return random -> (values, at, rows) -> {
            for (int row = 0; row < rows; row++) {
                System.arraycopy(
                        data.values,
                        data.offset(random.nextInt(data.rows)),
                        values,
                        at + row * data.columns,
                        data.columns);
            }
        };
    }

    private static List<Finding> unadjusted(List<Fairness> rows) {
        return rows.stream()
                .map(row -> new Finding(row.name(), row.deviation(), Double.NaN))
                .toList();
    }

    private static List<Finding> adjusted(List<Finding> findings) {
        double[] adjusted = Holm.adjust(findings.stream()
                .mapToDouble(finding -> finding.deviation().pValue())
                .toArray());
        return IntStream.range(0, adjusted.length)
                .mapToObj(at ->
                        new Finding(findings.get(at).name(), findings.get(at).deviation(), adjusted[at]))
                .toList();
    }

    public Model model() {
        return model;
    }

    public int window() {
        return window;
    }

    public int trials() {
        return trials;
    }

    public long seed() {
        return seed;
    }

    /** Empty where the portfolio's rows were resampled. */
    public Optional<Law> law() {
        return Optional.ofNullable(law);
    }

    /** NaN under a mixture. */
    public double upsilon() {
        return upsilon;
    }

    /** The shortfall of the total that these trials would have found four times in five, as a share of the mean capital. */
    public double detectable() {
        return detectable;
    }

    public Finding total() {
        return constituentsAndTotal.get(constituentsAndTotal.size() - 1);
    }

    public List<Finding> constituents() {
        return constituentsAndTotal.subList(0, constituentsAndTotal.size() - 1);
    }

    public List<Finding> groups() {
        return groups;
    }

    /** Unfair where the total or any constituent is. */
    public SplitVerdict verdict() {
        if (Double.isNaN(total().adjustedPValue())) {
            return SplitVerdict.TOO_FEW_DAYS;
        }
        return constituentsAndTotal.stream().anyMatch(Finding::unfair) ? SplitVerdict.UNFAIR : SplitVerdict.FAIR;
    }

    /** Reasons to doubt the numbers. */
    public List<String> warnings() {
        return warnings;
    }
}
