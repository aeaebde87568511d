package io.faircap.study.internal.session;

import io.faircap.FaircapException;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Estimator;
import io.faircap.estimator.Option;
import io.faircap.estimator.Window;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** An estimator whose body is a function of the study's own, or of a plugin script. */
public record FunctionEstimator(
        String name,
        String about,
        List<Option> options,
        boolean threadSafe,
        Function<Window, Allocation> body,
        String origin)
        implements Estimator {
    /**
     * An estimator's options stand beside the verb's, which would take these for itself. The list never grows, or a new option
     * of a verb would break a plugin: the verb yields such an option to the estimator instead.
     */
    private static final Set<String> RESERVED = Set.of(
            "using",
            "window",
            "standAlone",
            "alpha",
            "measure",
            "portfolio",
            "show",
            "days",
            "levels",
            "seed",
            "trials",
            "capital",
            "valueAtRisk",
            "columns",
            "from",
            "to",
            "last",
            "missing",
            "name",
            "names",
            "dates",
            "sheet",
            "layout",
            "dateFormat",
            "decimal",
            "separator",
            "encoding");

    public FunctionEstimator {
        checkOptionNames(options);
    }

    static void checkOptionNames(List<Option> options) {
        for (Option option : options) {
            if (RESERVED.contains(option.name())) {
                throw new FaircapException("An estimator cannot have an option called '" + option.name()
                        + "', since a verb has one. Call it something else.");
            }
        }
    }

    @Override
    public Allocation allocate(Window window) {
        return body.apply(window);
    }
}
