package io.faircap.estimator.internal.builtin;

import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.moment.EwmaRule;
import io.faircap.estimator.internal.moment.Shape;

/** The covariance rule on exponentially weighted moments, with zero means. */
final class Ewma extends BuiltIn {
    Ewma() {
        super(
                "ewma",
                "Covariance rule that weighs recent days most",
                DECAY,
                option("df", null, "degrees of freedom of a Student t constant; normal without it"));
    }

    @Override
    public boolean takesValueAtRisk() {
        return true;
    }

    @Override
    public Rule rule(Setup setup) {
        return new EwmaRule(setup.rows(), setup.decay(), Shape.of(setup.needing(2), setup.degreesOfFreedom()));
    }
}
