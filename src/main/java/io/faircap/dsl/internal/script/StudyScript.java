package io.faircap.dsl.internal.script;

import groovy.lang.Binding;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import groovy.lang.Script;
import io.faircap.study.internal.Vocabulary;
import io.faircap.study.internal.session.Console;
import io.faircap.study.internal.verb.Verb;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** The base class of every study. Any call or name that Groovy does not know is looked up among the language's words. */
public abstract class StudyScript extends Script {
    /** What a running script can reach. */
    public record Host(
            BiFunction<Verb, List<?>, Object> verbs, Supplier<Console> console, Map<String, Object> parameters) {}

    private @Nullable Host faircapHost;

    protected StudyScript() {}

    protected StudyScript(Binding variables) {
        super(variables);
    }

    final void attach(Host host) {
        this.faircapHost = host;
    }

    public final @Nullable Object methodMissing(String name, Object arguments) {
        Object[] values = InvokerHelper.asArray(arguments);
        Verb verb = Vocabulary.verb(name).orElse(null);
        if (verb == null || faircapHost == null) {
            throw new MissingMethodException(name, getClass(), values);
        }
        return faircapHost.verbs().apply(verb, Arrays.asList(values));
    }

    /** A verb without arguments looks like a variable to Groovy. */
    public final @Nullable Object propertyMissing(String name) {
        if (faircapHost != null && name.equals("out")) {
            return faircapHost.console().get().printing();
        }
        if (faircapHost != null && name.equals("params")) {
            return faircapHost.parameters();
        }
        if (Vocabulary.verb(name).isPresent()) {
            return methodMissing(name, new Object[0]);
        }
        throw new MissingPropertyException(name, getClass());
    }
}
