package io.faircap.estimator.internal.builtin;

import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.moment.MomentRule;
import io.faircap.estimator.internal.moment.Shape;

/** The paper's B̂. */
final class GaussianFair extends BuiltIn {
    GaussianFair() {
        super("gaussian-fair", "Covariance rule that is exactly fair for normal P&L");
    }

    @Override
    public boolean takesValueAtRisk() {
        return true;
    }

    @Override
    public Rule rule(Setup setup) {
        return MomentRule.of(setup, Shape.fair(setup.needing(2)));
    }
}
