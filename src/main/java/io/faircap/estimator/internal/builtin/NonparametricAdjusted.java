package io.faircap.estimator.internal.builtin;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.tail.AdjustedMass;
import io.faircap.estimator.internal.tail.BlendRule;
import io.faircap.estimator.internal.tail.TailRule;
import io.faircap.measure.internal.Spectrum;

/** The mean of the worst t rows, where t is a little below nα, to make up for the error of estimation. */
final class NonparametricAdjusted extends BuiltIn {
    NonparametricAdjusted() {
        super(
                "nonparametric-adjusted",
                "Historical with a shorter tail, which makes it fair for normal P&L",
                option("df", null, "degrees of freedom of a Student t law to be fair for instead"),
                BLEND,
                BLEND_DECAY);
    }

    @Override
    public Rule rule(Setup setup) {
        if (setup.measure().levels().isEmpty()) {
            throw new FaircapException(
                    "nonparametric-adjusted cannot serve a density or a distortion, since no window is long enough for"
                            + " the alphas near 0. Give alphas with weights, or use 'historical'.");
        }
        Spectrum spectrum = Spectrum.partialMean(
                setup.measure(), setup.rows(), level -> AdjustedMass.of(setup.rows(), level, setup.degreesOfFreedom()));
        return BlendRule.of(setup, new TailRule(setup, spectrum, spectrum.depth()));
    }
}
