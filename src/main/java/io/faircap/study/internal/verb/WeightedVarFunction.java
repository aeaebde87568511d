package io.faircap.study.internal.verb;

import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Given;
import io.faircap.measure.RiskMeasure;
import io.faircap.study.internal.session.Session;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The word {@code weightedVar}. */
public final class WeightedVarFunction extends MeasureFunction {
    public WeightedVarFunction() {
        super(
                "weightedVar",
                "A mixture of expected shortfalls, by alphas or by a density, for measure:",
                "allocate measure: weightedVar([0.01: 0.3, 0.05: 0.7])");
    }

    @Override
    Optional<RiskMeasure> measure(Object argument, Session session) {
        if (!(argument instanceof Map<?, ?> map)) {
            return session.language().function("The density", argument).map(RiskMeasure::weightedValueAtRisk);
        }
        Map<Double, Double> weights = new HashMap<>();
        map.forEach((level, weight) ->
                weights.merge(Given.number("An alpha", level), Given.number("A weight", weight), Double::sum));
        weights.keySet().stream()
                .filter(level -> level > 0.5 && level < 1)
                .max(Double::compare)
                .ifPresent(level -> session.console()
                        .warning("The keys of weightedVar are tail probabilities, but one is " + Phrases.plain(level)
                                + ": did you mean " + Phrases.rounded(1 - level, 8) + "?"));
        return Optional.of(RiskMeasure.weightedValueAtRisk(weights));
    }
}
