package io.faircap.estimator.internal;

import io.faircap.estimator.Allocation;
import io.faircap.estimator.Estimator;
import io.faircap.estimator.Option;
import io.faircap.estimator.Window;
import io.faircap.measure.internal.Spectrum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The estimators that faircap ships. */
public final class BuiltIn implements Estimator {
    private static final double NORMAL = Double.POSITIVE_INFINITY;
    private static final Option DECAY =
            Option.of("decay", 0.94, "how much of its weight a day keeps as it ages by one");

    private final String name;
    private final String about;
    private final List<Option> options;

    private BuiltIn(String name, String about, Option... options) {
        this.name = name;
        this.about = about;
        this.options = List.of(options);
    }

    public static List<BuiltIn> all() {
        return List.of(
                new BuiltIn("mean", "Minus the mean P&L; fair only at alpha 1"),
                new BuiltIn("gaussian-fair", "Covariance rule that is exactly fair for normal P&L"),
                new BuiltIn(
                        "gaussian-plugin",
                        "Covariance rule with the normal constant",
                        Option.of("divisor", "n", "of the variance and covariances")
                                .withChoices("n", "n-1")),
                new BuiltIn("nonparametric", "Minus the mean of the tail rows"),
                new BuiltIn("nonparametric-scaled", "Minus the sum of the tail rows, over n times alpha"),
                new BuiltIn("historical", "Minus the mean of the worst n times alpha rows, the last in part"),
                new BuiltIn(
                        "nonparametric-adjusted", "Historical with a shorter tail, which makes it fair for normal P&L"),
                new BuiltIn(
                        "student-t",
                        "Covariance rule with a Student t constant",
                        Option.of("df", 5, "degrees of freedom, or 'fit' for maximum likelihood")
                                .withChoices("fit")),
                new BuiltIn("cornish-fisher", "Gradient of the shortfall corrected for skewness and kurtosis"),
                new BuiltIn(
                        "ewma",
                        "Covariance rule that weighs recent days most",
                        DECAY,
                        Option.of("df", null, "degrees of freedom of a Student t constant; normal without it")),
                new BuiltIn(
                        "filtered",
                        "Another estimator, on rows rescaled to today's volatility",
                        DECAY,
                        Option.of("base", "nonparametric-adjusted", "the estimator for the rescaled rows")),
                new BuiltIn("true", "The exact allocation of a simulated portfolio's law"));
    }

    // A switch, not a lambda for each estimator: a study then loads only the one that it uses.
    Rule rule(Setup setup) {
        int rows = setup.rows();
        return switch (name) {
            case "mean" -> new MomentRule(rows, rows, Shape.MEAN);
            case "gaussian-fair" -> new MomentRule(rows, rows, Shape.fair(setup.needing(2)));
            case "gaussian-plugin" ->
                new MomentRule(
                        rows,
                        setup.option("divisor").equals("n") ? rows : rows - 1,
                        Shape.of(setup.needing(2), NORMAL));
            case "nonparametric" -> new TailRule(setup, Spectrum.tailMean(setup.measure(), rows));
            case "nonparametric-scaled" -> TailRule.scaled(setup);
            case "historical" -> new TailRule(setup, Spectrum.historical(setup.measure(), rows));
            case "nonparametric-adjusted" -> TailRule.adjusted(setup);
            case "student-t" ->
                setup.option("df").equals("fit")
                        ? new MomentRule(rows, rows, new StudentFit(setup.needing(4)))
                        : new MomentRule(rows, rows, Shape.of(setup.needing(2), setup.degreesOfFreedom()));
            case "cornish-fisher" -> new MomentRule(rows, rows - 1, new CornishFisher(setup.needing(4)));
            case "ewma" -> new EwmaRule(rows, setup.decay(), Shape.of(setup.needing(2), setup.degreesOfFreedom()));
            case "filtered" -> FilteredRule.of(setup.needing(2));
            case "true" -> new TrueRule(setup);
            default -> throw new IllegalStateException("No rule for " + name);
        };
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String about() {
        return about;
    }

    @Override
    public List<Option> options() {
        return options;
    }

    @Override
    public boolean threadSafe() {
        return true;
    }

    @Override
    public Allocation allocate(Window window) {
        Map<String, Object> own = new HashMap<>(window.options());
        own.keySet().retainAll(options.stream().map(Option::name).toList());
        return window.allocate(name, own);
    }
}
