package io.faircap.estimator.internal.builtin;

import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.moment.CornishFisherFit;
import io.faircap.estimator.internal.moment.MomentRule;

/** The Euler allocation of the modified expected shortfall. */
final class CornishFisher extends BuiltIn {
    CornishFisher() {
        super("cornish-fisher", "Gradient of the shortfall corrected for skewness and kurtosis");
    }

    @Override
    public Rule rule(Setup setup) {
        return new MomentRule(setup, 1, new CornishFisherFit(setup.needing(4)));
    }
}
