package io.faircap.dsl.internal.script;

import groovy.lang.Binding;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import groovy.lang.Script;
import io.faircap.dsl.internal.Measures;
import io.faircap.dsl.internal.Word;
import java.util.Arrays;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** The base class of every study. Any call or name that Groovy does not know is looked up among the language's words. */
public abstract class StudyScript extends Script {
    private Scripts.@Nullable Host faircapHost;

    protected StudyScript() {}

    protected StudyScript(Binding variables) {
        super(variables);
    }

    final void attach(Scripts.Host host) {
        this.faircapHost = host;
    }

    public final @Nullable Object methodMissing(String name, Object arguments) {
        Object[] values = InvokerHelper.asArray(arguments);
        Word word = Word.find(name).filter(found -> !found.inBlock()).orElse(null);
        if (word == null || faircapHost == null) {
            throw new MissingMethodException(name, getClass(), values);
        }
        return word == Word.ES || word == Word.WEIGHTED_VAR
                ? Measures.of(word, Arrays.asList(values), faircapHost.console().get())
                : faircapHost.verbs().apply(word, Arrays.asList(values));
    }

    /** A verb without arguments looks like a variable to Groovy. */
    public final @Nullable Object propertyMissing(String name) {
        if (faircapHost != null && name.equals("out")) {
            return faircapHost.console().get().printing();
        }
        if (faircapHost != null && name.equals("params")) {
            return faircapHost.parameters();
        }
        if (Word.find(name).filter(word -> !word.inBlock()).isPresent()) {
            return methodMissing(name, new Object[0]);
        }
        throw new MissingPropertyException(name, getClass());
    }
}
