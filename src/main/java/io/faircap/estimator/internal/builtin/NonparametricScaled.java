package io.faircap.estimator.internal.builtin;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.tail.BlendRule;
import io.faircap.estimator.internal.tail.TailRule;
import io.faircap.measure.internal.Spectrum;

/** The paper's Ď. */
final class NonparametricScaled extends BuiltIn {
    NonparametricScaled() {
        super("nonparametric-scaled", "Minus the sum of the tail rows, over n times alpha", BLEND, BLEND_DECAY);
    }

    @Override
    public Rule rule(Setup setup) {
        // The worst row's weight is ∫ ν(dα)/(nα), so a share of it from the tiniest levels means that it diverges.
        if (setup.measure().levels().isEmpty()
                && setup.measure().distortion().isEmpty()
                && setup.measure().mix(level -> level < 1e-15 ? 1 / level : 0) > 1e-6) {
            throw new FaircapException(
                    "nonparametric-scaled cannot serve a density that does not vanish at 0: it divides by alpha, so its capital would be infinite. Use 'historical'.");
        }
        return BlendRule.of(setup, new TailRule(setup, Spectrum.scaledSum(setup.measure(), setup.rows())));
    }
}
