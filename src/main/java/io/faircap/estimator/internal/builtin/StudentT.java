package io.faircap.estimator.internal.builtin;

import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.moment.MomentRule;
import io.faircap.estimator.internal.moment.Shape;
import io.faircap.estimator.internal.moment.StudentFit;

/** The allocation of a multivariate t law that has the sample's mean and covariance. */
final class StudentT extends BuiltIn {
    StudentT() {
        super(
                "student-t",
                "Covariance rule with a Student t constant",
                option("df", 5, "degrees of freedom, or 'fit' for maximum likelihood", "fit"));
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
        return MomentRule.of(
                setup,
                setup.option("df").equals("fit")
                        ? new StudentFit(setup.needing(4))
                        : Shape.of(setup.needing(2), setup.degreesOfFreedom()));
    }
}
