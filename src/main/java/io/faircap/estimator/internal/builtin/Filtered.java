package io.faircap.estimator.internal.builtin;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.filter.FilteredRule;
import io.faircap.estimator.internal.moment.TrueRule;

/** Filtered historical simulation. */
final class Filtered extends BuiltIn {
    Filtered() {
        super(
                "filtered",
                "Another estimator, on rows rescaled to today's volatility",
                DECAY,
                option("base", "nonparametric-adjusted", "the estimator for the rescaled rows"));
    }

    @Override
    public Rule rule(Setup setup) {
        double decay = setup.needing(2).decay();
        Rule base = setup.others().apply((String) setup.option("base"));
        if (base instanceof TrueRule) {
            throw new FaircapException("filtered cannot be based on 'true', which does not look at the rows.");
        }
        return FilteredRule.of(setup.rows(), decay, base);
    }
}
