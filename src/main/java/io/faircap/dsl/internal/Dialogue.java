package io.faircap.dsl.internal;

import static java.util.Objects.requireNonNull;

import groovy.lang.Binding;
import io.faircap.FaircapException;
import io.faircap.dsl.internal.script.Carryover;
import io.faircap.dsl.internal.script.Scripts;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.export.WholeFile;
import io.faircap.study.internal.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A session that is fed a little at a time: variables, methods and imports last, and what worked can be saved as a study. */
public final class Dialogue {
    /** Statements that worked, and the files that their paths stood for. */
    private record Step(String text, Map<String, Path> paths) {}

    private final Interpreter interpreter;
    private final Binding variables = new Binding();
    private final Carryover carryover = new Carryover();
    private final List<Step> steps = new ArrayList<>();

    public Dialogue(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    /** Returns a value worth echoing: that of a last plain expression, unless a verb has shown it already. */
    public Optional<String> evaluate(String code) {
        Object value = run(new SourceText("input", code));
        if (value == null || !carryover.endsInExpression() || (value instanceof Fields fields && fields.isFromVerb())) {
            return Optional.empty();
        }
        return Optional.of(org.codehaus.groovy.runtime.FormatHelper.format(value, false, 2_000));
    }

    public void load(String written) {
        Path file = interpreter.session().workspace().input(written);
        SourceText source = SourceText.read(file, written);
        Path before = interpreter.session().workspace().folder();
        interpreter.session().workspace().moveTo(Objects.requireNonNullElse(file.getParent(), before));
        try {
            run(source);
        } finally {
            interpreter.session().workspace().moveTo(before);
        }
    }

    private @Nullable Object run(SourceText source) {
        Scripts.Compiled study = interpreter.scripts().compile(source, carryover);
        interpreter.session().workspace().takeResolved();
        carryover.prepare(variables);
        boolean complete = false;
        try {
            Object value = interpreter.run(study, variables);
            complete = true;
            return value;
        } finally {
            String worked = carryover.keep(source, complete, variables);
            if (!worked.isBlank()) {
                steps.add(new Step(worked, interpreter.session().workspace().takeResolved()));
            }
        }
    }

    public Path save(String written) {
        if (steps.isEmpty()) {
            throw new FaircapException("There is nothing to save yet.");
        }
        Path file = interpreter.session().workspace().output(written);
        Path folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
        String study = steps.stream().map(step -> seenFrom(folder, step)).collect(Collectors.joining("\n", "", "\n"));
        WholeFile.writeText(file, writer -> writer.write(study));
        try {
            interpreter.scripts().compile(new SourceText(written, study));
        } catch (FaircapException clash) {
            interpreter
                    .console()
                    .warning("The saved study needs an edit before it runs: " + interpreter.explain(clash));
        }
        return file;
    }

    /** A saved study's paths start at its own folder. */
    private static String seenFrom(Path folder, Step step) {
        String text = step.text();
        for (Map.Entry<String, Path> path : step.paths().entrySet()) {
            Path target = path.getValue().toAbsolutePath().normalize();
            if (!folder.resolve(path.getKey()).normalize().equals(target)) {
                String moved = (Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target)
                        .toString();
                String literal = "'" + moved.replace('\\', '/').replace("'", "\\'") + "'";
                text = text.replace("'" + path.getKey() + "'", literal).replace("\"" + path.getKey() + "\"", literal);
            }
        }
        return text;
    }

    public List<String> variableNames() {
        Map<?, ?> all = variables.getVariables();
        return all.keySet().stream()
                .map(String::valueOf)
                .filter(name -> !name.startsWith("$"))
                .toList();
    }
}
