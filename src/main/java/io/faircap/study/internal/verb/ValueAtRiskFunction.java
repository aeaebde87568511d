package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Given;
import io.faircap.measure.RiskMeasure;
import io.faircap.study.internal.session.Session;
import java.util.Optional;

/** The word {@code valueAtRisk}. */
public final class ValueAtRiskFunction extends MeasureFunction {
    public ValueAtRiskFunction() {
        super(
                "valueAtRisk",
                "Plain value-at-risk at a tail probability, for measure:",
                "allocate using: 'historical', measure: valueAtRisk(0.005)");
    }

    @Override
    Optional<RiskMeasure> measure(Object level, Session session) {
        double alpha = Given.number("The alpha of valueAtRisk", level);
        if (alpha > 0.5 && alpha < 100 && alpha != 1) {
            throw new FaircapException(
                    "valueAtRisk takes the tail probability, as a fraction, but got " + Phrases.plain(alpha)
                            + ": did you mean " + Given.tailMeant(alpha).orElseThrow() + "?");
        }
        return Optional.of(RiskMeasure.valueAtRisk(alpha));
    }
}
