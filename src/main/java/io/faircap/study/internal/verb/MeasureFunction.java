package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.measure.RiskMeasure;
import io.faircap.study.internal.session.Session;
import java.util.List;
import java.util.Optional;

/** A word that makes a risk measure from one argument, for {@code measure:}. */
abstract class MeasureFunction extends Verb {
    MeasureFunction(String name, String about, String example) {
        super(name, about, example, List.of());
    }

    /** Empty where the argument is of the wrong kind. */
    abstract Optional<RiskMeasure> measure(Object argument, Session session);

    @Override
    public final Role role() {
        return Role.FUNCTION;
    }

    @Override
    final RiskMeasure act(Session session, List<?> raw) {
        return Optional.<Object>ofNullable(raw.size() == 1 ? raw.get(0) : null)
                .flatMap(argument -> measure(argument, session))
                .orElseThrow(() ->
                        new FaircapException(name() + " takes one argument, in parentheses, as in: " + example()));
    }
}
