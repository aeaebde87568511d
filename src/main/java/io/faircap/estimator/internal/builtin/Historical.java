package io.faircap.estimator.internal.builtin;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.RowChances;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.tail.ChanceTailRule;
import io.faircap.estimator.internal.tail.TailRule;
import io.faircap.measure.internal.Spectrum;

/** The exact allocation of the sample's own law. */
final class Historical extends BuiltIn {
    Historical() {
        super("historical", "Minus the mean of the worst n times alpha rows, the last in part");
    }

    @Override
    public boolean takesProbabilities() {
        return true;
    }

    @Override
    public boolean takesValueAtRisk() {
        return true;
    }

    @Override
    public Rule rule(Setup setup) {
        RowChances chances = setup.chances();
        if (setup.measure().isValueAtRisk()) {
            if (chances != null) {
                throw new FaircapException(
                        "historical smooths the value-at-risk over rows that count alike, but these have probabilities. Use alpha: for expected shortfall, or gaussian-plugin or student-t.");
            }
            return new TailRule(
                    setup, Spectrum.harrellDavis(setup.quantileLevel().orElseThrow(), setup.rows()));
        }
        return chances != null
                ? new ChanceTailRule(setup, chances)
                : new TailRule(setup, Spectrum.historical(setup.measure(), setup.rows()));
    }
}
