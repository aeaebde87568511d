package io.faircap.estimator.internal.builtin;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.moment.MomentRule;
import io.faircap.estimator.internal.moment.Shape;

/** The normal law's allocation, with the sample's moments in place of the true ones. */
final class GaussianPlugin extends BuiltIn {
    GaussianPlugin() {
        super(
                "gaussian-plugin",
                "Covariance rule with the normal constant",
                option("divisor", "n", "of the variance and covariances", "n", "n-1"));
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
        Shape normal = Shape.of(setup.needing(2), Double.POSITIVE_INFINITY);
        if (setup.option("divisor").equals("n")) {
            return MomentRule.of(setup, normal);
        }
        if (setup.chances() != null) {
            throw new FaircapException("divisor: 'n-1' has no meaning for rows that have probabilities. Leave it out.");
        }
        return new MomentRule(setup, 1, normal);
    }
}
