package io.faircap.dsl.internal;

import groovy.lang.Binding;
import io.faircap.FaircapException;
import io.faircap.dsl.internal.script.ErrorTranslator;
import io.faircap.dsl.internal.script.Problem;
import io.faircap.dsl.internal.script.Scripts;
import io.faircap.dsl.internal.script.StudyScript;
import io.faircap.internal.Access;
import io.faircap.internal.Chunks;
import io.faircap.report.internal.Json;
import io.faircap.report.internal.run.RunRecord;
import io.faircap.study.Call;
import io.faircap.study.Study;
import io.faircap.study.internal.config.Settings;
import io.faircap.study.internal.session.Console;
import io.faircap.study.internal.session.Session;
import io.faircap.study.internal.session.StudyAccess;
import io.faircap.study.internal.text.SourceText;
import io.faircap.study.internal.verb.Verb;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs Groovy scripts on one study. Groovy itself only starts with the first script or plugin. */
public final class Interpreter {
    private static final StudyAccess<Study> STUDIES = (StudyAccess<Study>) Access.to(Study.class);

    private final CommandLineValues parameters;
    private final boolean interruptible;
    private final Session session;
    private final Study study;
    private @Nullable Scripts scripts;
    private @Nullable Object lastResult;

    /** An interruptible one's scripts check for an interrupt in every loop, which slows their start. */
    public Interpreter(Settings settings, Map<String, String> parameters, Console console, boolean interruptible) {
        this.parameters = new CommandLineValues(parameters);
        this.interruptible = interruptible;
        this.session = new Session(settings, this.parameters.given(), console, new GroovyLanguage(this));
        this.study = STUDIES.on(session, false);
        parameters.values().forEach(session.workspace()::notePassed);
    }

    /** Runs a study in a file, whose relative paths start at its folder. */
    public void runFile(Path file, Binding variables) {
        session.workspace().startBeside(file);
        SourceText source = SourceText.read(file, file.toString());
        if (source.text().isBlank()) {
            throw new FaircapException("The study '" + file + "' is empty.");
        }
        run(scripts().compile(source), variables);
    }

    /** Returns the value of the last statement, or else that of the last verb. */
    public @Nullable Object run(Scripts.Compiled script, Binding variables) {
        if (!session.hasRun(script.source())) {
            session.noteScript(script.source());
        }
        script.warnings().forEach(console()::warning);
        lastResult = null;
        try {
            Object value = script.run(variables, new StudyScript.Host(this::call, session::console, parameters));
            return value == null ? lastResult : value;
        } finally {
            console().printing().flush();
        }
    }

    Object call(Verb verb, List<?> raw) {
        Object value = study.run(Call.of(verb.name(), raw.toArray()));
        if (verb.role() == Verb.Role.ACTION) {
            lastResult = value;
        }
        return value;
    }

    /** Ends a study that ran through: the warnings about -P, what has changed since a baseline, and the JSON if that was asked for. */
    public RunRecord finish() {
        parameters.warnAboutUnread(console());
        RunRecord run = session.record(session.results());
        return Chunks.within(session.settings().threads(), () -> {
            run.requireSameStudy();
            run.sinceBaseline().ifPresent(console()::show);
            if (console().text() == null) {
                Json.write(run.document(), false, console().out());
                console().out().flush();
            }
            return run;
        });
    }

    public Problem explain(Throwable failure) {
        return new ErrorTranslator(scripts(), session.catalogue().namesSoFar(), session.columns()).translate(failure);
    }

    /** The same study for a host's own calls, which the provenance then lists. */
    public Study forHost() {
        return STUDIES.on(session, true);
    }

    public Session session() {
        return session;
    }

    public Console console() {
        return session.console();
    }

    public synchronized Scripts scripts() {
        if (scripts == null) {
            scripts = new Scripts(interruptible);
        }
        return scripts;
    }
}
