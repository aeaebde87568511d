package io.faircap.cli;

import groovy.lang.Binding;
import io.faircap.FaircapException;
import io.faircap.dsl.internal.Interpreter;
import io.faircap.dsl.internal.script.Problem;
import io.faircap.internal.Phrases;
import io.faircap.report.internal.Printable;
import io.faircap.report.internal.run.Baseline;
import io.faircap.report.internal.run.RunRecord;
import io.faircap.study.internal.config.Installation;
import io.faircap.study.internal.config.Settings;
import io.faircap.study.internal.session.Console;
import io.faircap.study.internal.text.SourceText;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Reads the command line, runs the command and gives its exit status. */
final class Commands {
    static final int FAULTY = 1;
    static final int WRONG_CALL = 2;
    static final int REJECTED = 3;
    static final int WARNED = 4;

    private static final List<String> COMMANDS = List.of("run", "eval", "repl", "estimators");

    private final Streams streams;
    private final CommandLine parser = new CommandLine(specification()).setExpandAtFiles(false);

    private Commands(Streams streams) {
        this.streams = streams;
    }

    static int run(Streams streams, String... arguments) {
        Commands commands = new Commands(streams);
        try {
            return commands.run(commands.parser.parseArgs(arguments));
        } catch (ParameterException wrong) {
            String advice = wrong instanceof CommandLine.UnmatchedArgumentException unmatched
                            && unmatched.isUnknownOption()
                    ? Phrases.suggestion(
                            unmatched.getUnmatched().get(0),
                            commands.parser.getCommandSpec().optionsMap().keySet())
                    : "";
            streams.err().println("error: " + Printable.lines(String.valueOf(wrong.getMessage())) + advice);
            streams.err().println("faircap --help lists the commands and options.");
            return WRONG_CALL;
        }
    }

    // Built by hand, since reading annotations would add to every start.
    private static CommandSpec specification() {
        CommandSpec spec = CommandSpec.create().name("faircap");
        spec.usageMessage()
                .width(100)
                .sortOptions(false)
                .customSynopsis(
                        "faircap run STUDY.groovy     runs a study",
                        "       faircap eval 'CODE'          runs a study given as text",
                        "       faircap [repl]               opens the prompt",
                        "       faircap estimators           lists the estimators")
                .description(
                        "",
                        "Allocates risk capital among a portfolio's constituents, and backtests the allocation.",
                        "")
                .footer(
                        "",
                        "Exit status: 0; 1 for a faulty study or file; 2 for a wrong call; 3 for a rejection under --strict;",
                        "4 for a warning under --fail-on-warning.",
                        "Try: faircap run dsl-examples/01-first-study.groovy");
        spec.addPositional(PositionalParamSpec.builder()
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("0..*")
                .hidden(true)
                .build());
        spec.addOption(OptionSpec.builder("-P")
                .paramLabel("KEY=VALUE")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("1")
                .description("A value for the study, as params.KEY")
                .build());
        spec.addOption(OptionSpec.builder("--format")
                .paramLabel("text|json")
                .type(String.class)
                .description("How to write the results")
                .build());
        spec.addOption(OptionSpec.builder("--config")
                .paramLabel("FILE")
                .type(Path.class)
                .description("Settings to lay over config/faircap.yaml")
                .build());
        spec.addOption(OptionSpec.builder("--plugins")
                .paramLabel("DIR")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .arity("1")
                .description("A further folder of estimators")
                .build());
        spec.addOption(OptionSpec.builder("--strict")
                .description("Exit with 3 if a level or a split is rejected, or a limit breached")
                .build());
        spec.addOption(OptionSpec.builder("--baseline")
                .paramLabel("FILE")
                .type(Path.class)
                .description("The JSON of an earlier run: say what has changed, and fail only on what is new")
                .build());
        spec.addOption(OptionSpec.builder("--fail-on-warning")
                .description("Exit with 4 after any warning, and leave no report or export")
                .build());
        spec.addOption(OptionSpec.builder("--debug")
                .description("Add the stack trace to errors")
                .build());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help")
                .build());
        spec.addOption(OptionSpec.builder("--version")
                .versionHelp(true)
                .description("Show the version")
                .build());
        return spec;
    }

    private int run(ParseResult call) {
        if (call.isUsageHelpRequested()) {
            parser.usage(streams.out(), CommandLine.Help.Ansi.OFF);
            return 0;
        }
        if (call.isVersionHelpRequested()) {
            streams.out().println("faircap " + Installation.version());
            return 0;
        }
        List<String> words = checked(call.matchedPositionalValue(0, List.of("repl")));
        String format = call.matchedOptionValue("--format", "text");
        if (!Set.of("text", "json").contains(format)) {
            throw new ParameterException(parser, "--format must be text or json, but is '" + format + "'.");
        }
        boolean failsOnWarning = call.hasMatchedOption("--fail-on-warning");
        for (String flag : List.of("--fail-on-warning", "--baseline")) {
            if (call.hasMatchedOption(flag)
                    && (words.get(0).equals("repl")
                            || (words.get(0).equals("estimators") && flag.equals("--baseline")))) {
                throw new ParameterException(parser, flag + " is for run and eval.");
            }
        }
        Map<String, String> parameters = parameters(call.matchedOptionValue("-P", List.of()));
        Console console = streams.console(format.equals("json"));
        boolean debug = call.hasMatchedOption("--debug");
        PrintStream realOut = System.out;
        Interpreter interpreter = null;
        try {
            // Whatever a study or a library prints past its own println must stay out of the JSON too.
            System.setOut(console.text() == null ? System.err : realOut);
            Settings settings = Settings.load(
                    Installation.home(),
                    Optional.ofNullable(call.<@Nullable Path>matchedOptionValue("--config", null)),
                    call.matchedOptionValue("--plugins", List.of()));
            RunRecord run;
            if (words.get(0).equals("repl")) {
                interpreter =
                        Repl.run(streams, console, () -> new Interpreter(settings, parameters, console, true), debug);
                run = interpreter.session().record(interpreter.session().results());
            } else {
                interpreter = new Interpreter(settings, parameters, console, false);
                interpreter.session().workspace().offerStandardInput(streams.in());
                Optional<Baseline> baseline = Optional.ofNullable(
                                call.<@Nullable Path>matchedOptionValue("--baseline", null))
                        .map(Baseline::read);
                baseline.ifPresent(interpreter.session()::setBaseline);
                if (failsOnWarning) {
                    interpreter
                            .session()
                            .outputs()
                            .arm(warning -> baseline.map(earlier -> earlier.isNew(warning))
                                    .orElse(true));
                }
                run = execute(words, interpreter);
                if (interpreter.session().outputs().fails(console)) {
                    return WARNED;
                }
            }
            if (streams.out().checkError()) {
                throw new FaircapException("The results could not all be written to standard output.");
            }
            return call.hasMatchedOption("--strict") && run.isRejected() ? REJECTED : 0;
        } catch (Throwable failure) {
            (interpreter == null ? Problem.of(failure) : interpreter.explain(failure)).show(console, debug);
            // What a study does after a file that was not written may well fail, but the warning is the cause.
            return interpreter != null && interpreter.session().outputs().fails(console) ? WARNED : FAULTY;
        } finally {
            System.setOut(realOut);
        }
    }

    private static RunRecord execute(List<String> words, Interpreter interpreter) {
        interpreter.session().catalogue().loadNamedFolders();
        if (words.get(0).equals("estimators")) {
            EstimatorList.print(interpreter.session().catalogue().registry(), interpreter.console());
            return interpreter.session().record(List.of());
        }
        if (words.get(0).equals("run")) {
            interpreter.runFile(Path.of(words.get(1)), new Binding());
        } else {
            interpreter.run(interpreter.scripts().compile(new SourceText("eval", words.get(1))), new Binding());
        }
        return interpreter.finish();
    }

    private List<String> checked(List<String> words) {
        String command = words.get(0);
        if (!COMMANDS.contains(command)) {
            throw new ParameterException(
                    parser,
                    command.endsWith(".groovy")
                            ? "To run a study, write: faircap run " + command
                            : Phrases.unknown("command", command, COMMANDS));
        }
        String argument = command.equals("run")
                ? "one study file"
                : command.equals("eval") ? "the code, as one argument in quotes" : "";
        if (words.size() != (argument.isEmpty() ? 1 : 2)) {
            throw new ParameterException(
                    parser,
                    command + " takes " + (argument.isEmpty() ? "no argument" : argument) + ", but got "
                            + Phrases.list(words.subList(1, words.size())) + ".");
        }
        return words;
    }

    private Map<String, String> parameters(List<String> pairs) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String pair : pairs) {
            int sign = pair.indexOf('=');
            if (sign < 1) {
                throw new ParameterException(parser, "-P takes KEY=VALUE, but got '" + pair + "'.");
            }
            if (parameters.put(pair.substring(0, sign), pair.substring(sign + 1)) != null) {
                throw new ParameterException(parser, "-P " + pair.substring(0, sign) + " is given twice.");
            }
        }
        return parameters;
    }
}
