package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Option;
import io.faircap.estimator.Window;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.study.internal.session.FunctionEstimator;
import io.faircap.study.internal.session.Language;
import io.faircap.study.internal.session.Session;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The verb {@code estimator}. */
public final class EstimatorVerb extends Verb {
    private static final Keyword<String> ABOUT =
            Keyword.of("about", "one line for the list of estimators", Given::text);
    private static final Keyword<Map<?, ?>> OPTIONS =
            Keyword.of("options", "a map from each option's name to its default", (name, value) -> {
                if (value instanceof Map<?, ?> map) {
                    return map;
                }
                throw Given.wrong(name, "a map such as [buffer: 1.0]", value);
            });
    private static final Keyword<Boolean> THREAD_SAFE =
            Keyword.of("threadSafe", "true if days may run on several threads, in any order", Given::flag);

    public EstimatorVerb() {
        super(
                "estimator",
                "Defines an allocation model of your own",
                "estimator('buffered', options: [buffer: 1.1]) { w ->\n    w.allocate('historical') * w.options.buffer\n}",
                List.of(ABOUT, OPTIONS, THREAD_SAFE));
    }

    @Override
    public Role role() {
        return Role.DEFINITION;
    }

    /** Returns the name, for {@code using:}. */
    @Override
    String act(Session session, List<?> raw) {
        return session.catalogue().define(read(raw, session.language()));
    }

    public FunctionEstimator read(List<?> raw, Language language) {
        Arguments arguments = Arguments.of(this, raw, 2);
        List<Option> options = Given.named(arguments.get(OPTIONS).orElse(Map.of())).entrySet().stream()
                .map(option -> Option.of(
                        option.getKey(), option.getValue() == null ? null : Given.plain(option.getValue()), ""))
                .toList();
        Function<Window, Allocation> body = language.allocator(
                        arguments.values().size() == 2 ? arguments.values().get(1) : null, options)
                .orElseThrow(() -> new FaircapException("estimator needs a name and a block, as in:\n    "
                        + example().replace("\n", "\n    ")));
        return new FunctionEstimator(
                Given.text("The estimator's name", arguments.values().get(0)),
                arguments.get(ABOUT).orElse(""),
                options,
                arguments.get(THREAD_SAFE).orElse(false),
                body,
                language.caller());
    }
}
