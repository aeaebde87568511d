package io.faircap.estimator.internal;

import static java.util.Objects.requireNonNull;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.estimator.Model;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Law;
import io.faircap.portfolio.Portfolio;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a run that is known before its data.
 *
 * @param rows the length of the window
 * @param depth how many estimators are waiting on this one
 */
public record Setup(
        Model model, List<String> names, int rows, @Nullable Law law, int depth) {
    private static final int DEEPEST = 20;

    public static Setup of(Model model, Portfolio portfolio, int rows) {
        return new Setup(
                model,
                portfolio.names(),
                Checks.atLeast(1, rows, "window"),
                portfolio.law().orElse(null),
                0);
    }

    /** A fresh rule, for one thread. */
    public Rule rule() {
        return model.estimator() instanceof BuiltIn builtIn ? builtIn.rule(this) : new GuardedRule(this);
    }

    /** Whether this estimator, and the one that {@code filtered} is based on, may run on several threads. */
    public Execution permitted(Execution execution) {
        return rule().threadSafe() ? execution : execution.withThreads(1);
    }

    public Setup nested(String estimator, Map<String, ?> options) {
        if (depth >= DEEPEST) {
            throw new FaircapException("The estimator '" + estimator + "' keeps building on itself.");
        }
        return new Setup(
                model.registry().model(estimator, measure()).withOptions(options), names, rows, law, depth + 1);
    }

    public RiskMeasure measure() {
        return model.measure();
    }

    /** The level of the total's value-at-risk, which mixtures and ES(1) do not have. */
    OptionalDouble quantileLevel() {
        return measure().alpha().orElse(1) < 1 ? measure().alpha() : OptionalDouble.empty();
    }

    Object option(String name) {
        return requireNonNull(model.options().get(name));
    }

    double decay() {
        double decay = ((Number) option("decay")).doubleValue();
        if (!(decay > 0 && decay <= 1)) {
            throw new FaircapException(
                    "decay must be above 0 and at most 1, such as 0.94, but is " + Phrases.plain(decay) + ".");
        }
        return decay;
    }

    /** The option df; infinite, for the normal law, where it is not given. */
    double degreesOfFreedom() {
        Object given = model.options().getOrDefault("df", Double.POSITIVE_INFINITY);
        if (given instanceof Number number && number.doubleValue() > 2) {
            return number.doubleValue();
        }
        throw new FaircapException(
                "df must be a number above 2, or the t law has no variance, but is " + Phrases.literal(given) + ".");
    }

    Setup needing(int leastRows) {
        if (rows < leastRows) {
            throw new FaircapException("The estimator '" + model.name() + "' needs a window of at least "
                    + Phrases.count(leastRows, "row") + ", but has " + rows + ".");
        }
        return this;
    }
}
