package io.faircap.study.internal.verb;

import io.faircap.internal.keyword.Given;
import io.faircap.measure.RiskMeasure;
import io.faircap.study.internal.session.Session;
import java.util.Optional;

/** The word {@code es}. */
public final class EsFunction extends MeasureFunction {
    public EsFunction() {
        super("es", "Expected shortfall at any alpha, for measure:", "allocate measure: es(0.6)");
    }

    @Override
    Optional<RiskMeasure> measure(Object level, Session session) {
        return Optional.of(RiskMeasure.expectedShortfall(Given.number("The alpha of es", level)));
    }
}
