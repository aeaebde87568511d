package io.faircap.estimator.internal.builtin;

import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.moment.TrueRule;

/** The paper's a, which the other estimators aim at. */
final class TrueAllocation extends BuiltIn {
    TrueAllocation() {
        super("true", "The exact allocation of a simulated portfolio's law");
    }

    @Override
    public boolean takesValueAtRisk() {
        return true;
    }

    @Override
    public Rule rule(Setup setup) {
        return new TrueRule(setup);
    }
}
