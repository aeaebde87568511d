package io.faircap.estimator.internal.builtin;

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
    public Rule rule(Setup setup) {
        return new MomentRule(
                setup,
                setup.option("divisor").equals("n") ? 0 : 1,
                Shape.of(setup.needing(2), Double.POSITIVE_INFINITY));
    }
}
