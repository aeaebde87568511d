package io.faircap.host;

import groovy.lang.Binding;
import groovy.lang.MissingPropertyException;
import groovy.lang.Script;
import io.faircap.dsl.internal.Interpreter;
import io.faircap.dsl.internal.script.Problem;
import io.faircap.dsl.internal.script.Scripts;
import io.faircap.report.internal.Printable;
import io.faircap.study.internal.config.Settings;
import io.faircap.study.internal.session.Console;
import io.faircap.study.internal.text.Place;
import io.faircap.study.internal.text.SourceText;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** One study: its last portfolio, its estimators and its results last from one evaluation to the next. */
final class FaircapScriptEngine extends AbstractScriptEngine implements Compilable {
    private final ScriptEngineFactory factory;
    private @Nullable Interpreter interpreter;

    FaircapScriptEngine(ScriptEngineFactory factory) {
        this.factory = factory;
    }

    @Override
    public @Nullable Object eval(String script, ScriptContext context) throws ScriptException {
        return compile(script, context).eval(context);
    }

    @Override
    public @Nullable Object eval(Reader reader, ScriptContext context) throws ScriptException {
        return eval(text(reader), context);
    }

    @Override
    public CompiledScript compile(String script) throws ScriptException {
        return compile(script, getContext());
    }

    @Override
    public CompiledScript compile(Reader reader) throws ScriptException {
        return compile(text(reader));
    }

    private CompiledScript compile(String script, ScriptContext context) throws ScriptException {
        String name = String.valueOf(Objects.requireNonNullElse(context.getAttribute(ScriptEngine.FILENAME), "script"));
        Scripts.Compiled study = attempt(context, open -> open.scripts().compile(new SourceText(name, script)));
        return new CompiledScript() {
            @Override
            public @Nullable Object eval(ScriptContext target) throws ScriptException {
                return attempt(target, open -> {
                            open.session().workspace().startBeside(new File(name).isFile() ? Path.of(name) : null);
                            return Optional.ofNullable(open.run(study, new HostVariables(target)));
                        })
                        .orElse(null);
            }

            @Override
            public ScriptEngine getEngine() {
                return FaircapScriptEngine.this;
            }
        };
    }

    private synchronized <T> T attempt(ScriptContext context, Function<Interpreter, T> work) throws ScriptException {
        Console console = Console.plain(
                Objects.requireNonNullElse(context.getWriter(), Writer.nullWriter()),
                Objects.requireNonNullElse(context.getErrorWriter(), Writer.nullWriter()));
        try {
            if (interpreter == null) {
                interpreter = new Interpreter(Settings.installed(), Map.of(), console, false);
            }
            interpreter.session().redirect(console);
            return work.apply(interpreter);
        } catch (Exception | AssertionError | StackOverflowError | LinkageError failure) {
            Problem problem = interpreter == null ? Problem.of(failure) : interpreter.explain(failure);
            Place place = problem.place();
            String message = Printable.lines(problem.message());
            ScriptException translated = place == null
                    ? new ScriptException(message)
                    : new ScriptException(message, place.source().label(), place.line());
            translated.initCause(failure);
            throw translated;
        }
    }

    private static String text(Reader reader) throws ScriptException {
        try {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException unreadable) {
            throw new ScriptException(unreadable);
        }
    }

    @Override
    public Bindings createBindings() {
        return new SimpleBindings();
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }

    /** The host's bindings, as the script's variables. */
    private static final class HostVariables extends Binding {
        private final ScriptContext context;

        HostVariables(ScriptContext context) {
            this.context = context;
        }

        @Override
        public boolean hasVariable(String name) {
            return context.getAttributesScope(name) >= 0;
        }

        @Override
        public @Nullable Object getVariable(String name) {
            if (!hasVariable(name)) {
                throw new MissingPropertyException(name, Script.class);
            }
            return context.getAttribute(name);
        }

        @Override
        public void setVariable(String name, @Nullable Object value) {
            context.setAttribute(name, value, ScriptContext.ENGINE_SCOPE);
        }
    }
}
