package io.faircap.dsl.internal.plugin;

import groovy.lang.Closure;
import io.faircap.FaircapException;
import io.faircap.dsl.internal.Params;
import io.faircap.dsl.internal.Word;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Estimator;
import io.faircap.estimator.Option;
import io.faircap.estimator.Window;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An estimator written as a Groovy closure. */
record ScriptEstimator(
        String name, String about, List<Option> options, boolean threadSafe, Closure<?> body, String origin)
        implements Estimator {
    static ScriptEstimator anonymous(String name, Closure<?> body, String origin) {
        return new ScriptEstimator(name, "", List.of(), false, body, origin);
    }

    /** From the arguments of the verb {@code estimator}. */
    static ScriptEstimator of(List<?> raw, String origin) {
        Arguments arguments = Arguments.of(Word.ESTIMATOR.signature(), raw, 2);
        if (arguments.values().size() != 2 || !(arguments.values().get(1) instanceof Closure<?> body)) {
            throw new FaircapException("estimator needs a name and a block, as in:\n    "
                    + Word.ESTIMATOR.example().replace("\n", "\n    "));
        }
        List<Option> options = new ArrayList<>();
        Given.named(arguments.get(Params.OPTIONS).orElse(Map.of()))
                .forEach((option, byDefault) ->
                        options.add(Option.of(option, byDefault == null ? null : Given.plain(byDefault), "")));
        checkOptionNames(options);
        return new ScriptEstimator(
                Given.text("The estimator's name", arguments.values().get(0)),
                arguments.get(Params.ABOUT).orElse(""),
                List.copyOf(options),
                arguments.get(Params.THREAD_SAFE).orElse(false),
                body,
                origin);
    }

    /** An estimator's options stand beside the verb's, which would take such a value for itself. */
    static void checkOptionNames(List<Option> options) {
        for (Option option : options) {
            for (Word word : Word.values()) {
                if (word.takesEstimatorOptions() && word.paramNames().contains(option.name())) {
                    throw new FaircapException("An estimator cannot have an option called '" + option.name()
                            + "', since " + word.text() + " has one. Call it something else.");
                }
            }
        }
    }

    @Override
    public Allocation allocate(Window window) {
        return ScriptAllocation.convert(body.call(new ScriptWindow(window, options)), window.names());
    }
}
