package io.faircap.dsl.internal;

import groovy.lang.Closure;
import io.faircap.FaircapException;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Given;
import io.faircap.measure.RiskMeasure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The words {@code es} and {@code weightedVar}. */
public final class Measures {
    private Measures() {}

    public static RiskMeasure of(Word word, List<?> raw, Notices notices) {
        Object value = raw.size() == 1 ? raw.get(0) : null;
        if (word == Word.ES && value != null) {
            return RiskMeasure.expectedShortfall(Given.number("The level of es", value));
        }
        if (value instanceof Closure<?> density) {
            return RiskMeasure.weightedValueAtRisk(level -> Given.number("The density", density.call(level)));
        }
        if (value instanceof Map<?, ?> map) {
            Map<Double, Double> weights = new HashMap<>();
            map.forEach((level, weight) ->
                    weights.merge(Given.number("A level", level), Given.number("A weight", weight), Double::sum));
            weights.keySet().stream()
                    .filter(level -> level > 0.5 && level < 1)
                    .max(Double::compare)
                    .ifPresent(level -> notices.warning("The levels of weightedVar are tail probabilities, but one is "
                            + Phrases.plain(level) + ": did you mean " + Phrases.rounded(1 - level, 8) + "?"));
            return RiskMeasure.weightedValueAtRisk(weights);
        }
        throw new FaircapException(word.text() + " takes one argument, in parentheses, as in: " + word.example());
    }
}
