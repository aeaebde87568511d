package io.faircap.estimator;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.LessMeanRule;
import io.faircap.estimator.internal.Memory;
import io.faircap.estimator.internal.RowChances;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.WindowContext;
import io.faircap.estimator.internal.WindowRows;
import io.faircap.estimator.internal.builtin.BuiltIn;
import io.faircap.internal.Checks;
import io.faircap.portfolio.Law;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Slice;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Sliced;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.Instants;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model, and all that is known of its windows before their numbers.
 *
 * @param everHeld the names of the whole portfolio, which a changing book need not hold today
 * @param depth how many estimators are waiting on this one
 */
record Assignment(
        Model model,
        List<String> names,
        List<String> everHeld,
        int rows,
        @Nullable Law law,
        @Nullable RowChances chances,
        List<Slice> slices,
        int depth) {
    private static final int DEEPEST = 20;

    static Assignment of(Model model, Portfolio portfolio, int rows) {
        return new Assignment(
                model,
                portfolio.names(),
                Storage.everHeld(portfolio),
                Checks.atLeast(1, rows, "window"),
                portfolio.law().orElse(null),
                RowChances.of(portfolio).orElse(null),
                portfolio.slices(),
                0);
    }

    /** A fresh rule, for one thread. */
    Rule rule() {
        if (model.measure().isLessMean()) {
            Sliced.refuse(slices, "lessMean:");
            Model mean = Model.of(model.name().equals("true") ? "true" : "mean", 1);
            Model whole = new Model(
                    model.registry(),
                    model.estimator(),
                    model.measure().withLessMean(false),
                    model.options(),
                    model.warnings);
            return LessMeanRule.of(forModel(whole).rule(), forModel(mean).rule());
        }
        if (model.measure().isValueAtRisk()
                && !(model.estimator() instanceof ShippedEstimator own
                        && own.builtIn().takesValueAtRisk())) {
            throw new FaircapException("The estimator '" + model.name() + "' cannot allocate value-at-risk. "
                    + BuiltIn.whatTakesValueAtRisk());
        }
        if (!(model.estimator() instanceof ShippedEstimator shipped)) {
            return new GuardedRule(this);
        }
        Sliced.refuse(slices, "The estimator '" + model.name() + "'");
        if (chances != null && !shipped.builtIn().takesProbabilities()) {
            throw new FaircapException("These rows have probabilities, which the estimator '" + model.name()
                    + "' cannot honour. " + BuiltIn.whatTakesProbabilities());
        }
        if (chances != null && chances.areSampled() && !shipped.builtIn().takesLikelihood()) {
            throw new FaircapException("These rows were drawn to fill the tail, so the estimator '" + model.name()
                    + "' cannot fit a law to them. Use 'historical'.");
        }
        return shipped.builtIn()
                .rule(new Setup(
                        model.name(),
                        model.measure(),
                        model.options(),
                        rows,
                        law,
                        chances,
                        (other, options) -> nested(other, options).rule()));
    }

    private Assignment forModel(Model other) {
        return new Assignment(other, names, everHeld, rows, law, chances, slices, depth);
    }

    Assignment nested(String estimator, Map<String, ?> options) {
        if (depth >= DEEPEST) {
            throw new FaircapException("The estimator '" + estimator + "' keeps building on itself.");
        }
        return new Assignment(
                model.registry()
                        .model(estimator, model.measure())
                        .withOptions(model.passingTo(estimator, options))
                        .withWarningsTo(model.warnings),
                names,
                everHeld,
                rows,
                law,
                chances,
                slices,
                depth + 1);
    }

    /** For some of the constituents, whose law is not known. */
    Assignment only(List<String> kept) {
        return new Assignment(model, kept, everHeld, rows, null, chances, slices, depth);
    }

    /** For some of the rows, which are these slices, or else one table. */
    Assignment ofRows(int count, List<Slice> parts) {
        return new Assignment(model, names, everHeld, count, null, null, parts, depth);
    }

    Allocation allocate(WindowRows window, Timeline labels, Memory memory) {
        return allocate(rule(), window, labels, memory);
    }

    Allocation allocate(Rule rule, WindowRows window, Timeline labels, Memory memory) {
        double[] capital = new double[window.columns];
        double valueAtRisk = rule.allocatePart(window, new WindowContext(() -> labels, memory), capital);
        return new Allocation(
                names, capital, valueAtRisk, Instants.dateOf(labels).orElse(null));
    }
}
