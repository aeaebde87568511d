package io.faircap.dsl.internal.script;

import groovy.lang.Binding;
import groovy.lang.GroovyClassLoader;
import groovy.lang.GroovyCodeSource;
import groovy.transform.ThreadInterrupt;
import io.faircap.FaircapException;
import io.faircap.study.internal.text.Place;
import io.faircap.study.internal.text.SourceText;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ASTTransformationCustomizer;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.jspecify.annotations.Nullable;

/** Compiles one session's studies and plugins, and can trace a line of a stack back to their text. */
public final class Scripts {

    /** A study that can run any number of times. */
    public record Compiled(SourceText source, Class<?> type, List<String> warnings) {
        public @Nullable Object run(Binding variables, StudyScript.Host host) {
            if (!StudyScript.class.isAssignableFrom(type)) {
                return null;
            }
            try {
                StudyScript script =
                        (StudyScript) type.getConstructor(Binding.class).newInstance(variables);
                script.attach(host);
                Carryover.rememberMethods(script);
                return script.run();
            } catch (ReflectiveOperationException failed) {
                throw new FaircapException(
                        source.label() + " cannot start: "
                                + PlainErrors.general(Objects.requireNonNullElse(failed.getCause(), failed)),
                        failed);
            }
        }
    }

    private final boolean interruptible;
    private final Map<String, SourceText> byUnitName = new ConcurrentHashMap<>();
    private final CompilerConfiguration configuration = new CompilerConfiguration();
    private final GroovyClassLoader loader;

    public Scripts(boolean interruptible) {
        this.interruptible = interruptible;
        // Method handles are slow until Java's optimising compiler reaches them, which most runs do not wait for.
        configuration.getOptimizationOptions().put(CompilerConfiguration.INVOKEDYNAMIC, false);
        configuration.setScriptBaseClass(StudyScript.class.getName());
        configuration.setDisabledGlobalASTTransformations(Set.of("groovy.grape.GrabAnnotationTransformation"));
        loader = new GroovyClassLoader(StudyScript.class.getClassLoader(), configuration, false);
        // A mistyped name must not be looked for as a .groovy file on the class path.
        loader.setResourceLoader(name -> null);
    }

    public synchronized Compiled compile(SourceText source, CompilationCustomizer... more) {
        SyntaxErrors.refuseStrayDollar(source);
        String code = Brackets.toBraces(source);
        String unit = "FaircapStudy" + (byUnitName.size() + 1) + ".groovy";
        byUnitName.put(unit, source);
        configuration.getCompilationCustomizers().clear();
        IdleSettings idle = new IdleSettings();
        configuration
                .addCompilationCustomizers(new Pitfalls(source), idle, new Widening())
                .addCompilationCustomizers(more);
        if (interruptible) {
            configuration.addCompilationCustomizers(new ASTTransformationCustomizer(ThreadInterrupt.class));
        }
        try {

            return new Compiled(
                    source,
                    loader.parseClass(new GroovyCodeSource(code, unit, "/faircap"), false),
                    idle.warnings(source));
        } catch (CompilationFailedException | org.codehaus.groovy.GroovyBugError failure) {
            throw SyntaxErrors.explain(source, code, failure);
        }
    }

    /** The innermost line of a study or a plugin on a stack. */
    public Optional<Place> locate(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            SourceText source = byUnitName.get(String.valueOf(frame.getFileName()));
            if (source != null && frame.getLineNumber() > 0) {
                return Optional.of(source.place(frame.getLineNumber()));
            }
        }
        return Optional.empty();
    }

    /** The file and line that is running now. */
    public String caller() {
        return locate(new Throwable()).map(Place::toString).orElse("the study");
    }
}
