package io.faircap.dsl.internal;

import groovy.lang.Closure;
import io.faircap.FaircapException;
import io.faircap.dsl.internal.config.Settings;
import io.faircap.dsl.internal.plugin.Catalogue;
import io.faircap.estimator.Model;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.measure.RiskMeasure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The estimator and measure that a verb is to use, as the study wrote them.
 *
 * @param using a name or a closure
 */
record ModelChoice(Object using, Map<String, Object> options, RiskMeasure measure) {
    static ModelChoice of(Settings settings) {
        return new ModelChoice(settings.estimator(), Map.of(), RiskMeasure.expectedShortfall(settings.alpha()));
    }

    /** What the arguments do not say stays as it is, but a new estimator drops the old one's options. */
    ModelChoice changedBy(Arguments arguments) {
        ModelChoice chosen = arguments.get(Params.USING).map(this::using).orElse(this);
        Map<String, Object> merged = new LinkedHashMap<>(chosen.options);
        merged.putAll(Given.options(arguments.others()));
        return new ModelChoice(chosen.using, merged, measure).measuredBy(arguments);
    }

    ModelChoice measuredBy(Arguments arguments) {
        if (arguments.has(Params.ALPHA)) {
            arguments.refuse(List.of(Params.MEASURE), "replaces alpha:, so give only one of them");
        }
        return new ModelChoice(
                using,
                options,
                arguments
                        .get(Params.ALPHA)
                        .map(RiskMeasure::expectedShortfall)
                        .or(() -> arguments.get(Params.MEASURE))
                        .orElse(measure));
    }

    /** A name, a closure, or a map with the name and the options. */
    ModelChoice using(@Nullable Object written) {
        if (written instanceof Map<?, ?> map) {
            Map<String, Object> given = Given.options(map);
            Object name = given.remove("name");
            if (name == null) {
                throw new FaircapException(
                        "An estimator given as a map needs its name, as in [name: 'ewma', decay: 0.97].");
            }
            return new ModelChoice(using(name).using, given, measure);
        }
        if (written instanceof CharSequence || written instanceof Closure) {
            return new ModelChoice(Given.plain(written), Map.of(), measure);
        }
        throw new FaircapException(Given.wrong("using", "an estimator's name in quotes, or a closure", written)
                        .getMessage()
                + (Given.isList(written) ? " For several estimators, use compare." : ""));
    }

    /** Without its options, which the caller checks first. */
    Model bare(Catalogue catalogue) {
        return using instanceof Closure<?> closure
                ? catalogue.model(closure, measure)
                : catalogue.model(using.toString(), options, measure);
    }
}
