package io.faircap.cli;

import groovyjarjarantlr4.v4.runtime.CharStreams;
import groovyjarjarantlr4.v4.runtime.CommonTokenStream;
import groovyjarjarantlr4.v4.runtime.atn.PredictionMode;
import io.faircap.dsl.internal.Interpreter;
import io.faircap.dsl.internal.script.StudyScript;
import io.faircap.study.internal.config.Settings;
import io.faircap.study.internal.session.Console;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.groovy.parser.antlr4.GroovyLangLexer;
import org.apache.groovy.parser.antlr4.GroovyLangParser;

/** Loads, on another core, what is about to be needed. */
final class WarmUp {
    private static final String STUDY =
            "portfolio < simulate 'normal', days: 400, covariance: [[1, 0], [0, 1]] >; allocate using: 'nonparametric'; backtest window: 250";

    private WarmUp() {}

    /** Groovy's runtime and its parser each take a fifth of a second to set up, and none of it depends on the study. */
    static void groovy() {
        inBackground(() -> {
            groovy.lang.GroovySystem.getMetaClassRegistry().getMetaClass(StudyScript.class);
            parse(STUDY.replace('<', '{').replace('>', '}'));
        });
    }

    /** What a parser learns about the grammar is shared with the next. */
    private static void parse(String code) {
        GroovyLangParser parser =
                new GroovyLangParser(new CommonTokenStream(new GroovyLangLexer(CharStreams.fromString(code))));
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        parser.compilationUnit();
    }

    /** Runs a tiny study out of sight, so that the compiler and the engine are ready by the time that the user has typed. */
    static void study() {
        inBackground(() -> new Conversation(
                        new Interpreter(
                                Settings.load(Optional.empty(), Optional.empty(), List.of()),
                                Map.of(),
                                Console.silent(),
                                true),
                        false)
                .answer(STUDY));
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "faircap-warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
