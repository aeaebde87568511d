package io.faircap.dsl.internal;

import groovy.lang.Binding;
import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.dsl.internal.config.Installation;
import io.faircap.dsl.internal.config.Settings;
import io.faircap.dsl.internal.plugin.Catalogue;
import io.faircap.dsl.internal.script.ErrorTranslator;
import io.faircap.dsl.internal.script.Problem;
import io.faircap.dsl.internal.script.Scripts;
import io.faircap.dsl.internal.script.SourceText;
import io.faircap.input.internal.Workspace;
import io.faircap.internal.Chunks;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.Result;
import io.faircap.report.internal.Json;
import io.faircap.report.internal.Provenance;
import io.faircap.report.internal.View;
import io.faircap.report.internal.export.Export;
import io.faircap.report.internal.export.Report;
import io.faircap.report.internal.view.DescriptionView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One study's state: its last portfolio, its estimators and its results so far. Sessions share nothing; each is for one thread at a time. */
public final class Session {
    private record Entry(View view, Portfolio portfolio) {}

    private final Settings settings;
    private final CommandLineValues parameters;
    private final Workspace workspace = new Workspace();
    private final Scripts scripts;
    private final Catalogue catalogue;
    private final Analyses analyses;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<SourceText> ran = new LinkedHashSet<>();
    private final Set<String> seeds = new LinkedHashSet<>();
    private Console console;
    private @Nullable Portfolio portfolio;
    private @Nullable Object lastResult;
    private volatile boolean estimating;

    /** An interruptible session's scripts check for an interrupt in every loop, which slows their start. */
    public Session(Settings settings, Map<String, String> parameters, Console console, boolean interruptible) {
        this.settings = settings;
        this.console = console;
        this.parameters = new CommandLineValues(parameters);
        this.scripts = new Scripts(interruptible);
        this.catalogue = new Catalogue(this);
        this.analyses = new Analyses(this);
        parameters.values().forEach(workspace::notePassed);
        settings.files().forEach(file -> workspace.record(file.toString(), file));
    }

    /** Runs a study in a file, whose relative paths start at its folder. */
    public void runFile(Path file, Binding variables) {
        workspace.startBeside(file);
        SourceText study = SourceText.read(file, file.toString());
        if (study.text().isBlank()) {
            throw new FaircapException("The study '" + file + "' is empty.");
        }
        run(scripts.compile(study), variables);
    }

    /** Returns the value of the last statement, or else that of the last verb. */
    public @Nullable Object run(Scripts.Compiled study, Binding variables) {
        ran.add(study.source());
        study.warnings().forEach(console::warning);
        lastResult = null;
        try {
            Object value = study.run(variables, new Scripts.Host(this::call, this::console, parameters));
            return value == null ? lastResult : value;
        } finally {
            console.printing().flush();
        }
    }

    private @Nullable Object call(Word word, List<?> raw) {
        if (estimating) {
            throw new FaircapException(
                    "An estimator cannot use " + word.text()
                            + ", which would let it see the future. It has its window: w.allocate('historical'), w.totals, w.column(...).");
        }
        Chunks.stopIfInterrupted();
        switch (word) {
            case ESTIMATOR -> {
                return catalogue.define(raw);
            }
            case PORTFOLIO -> {
                portfolio = raw.isEmpty() ? current() : PortfolioBuilder.build(this, raw);
                lastResult = DescriptionView.fields(portfolio);
            }
            case REPORT, EXPORT -> lastResult = write(word, Arguments.of(word.signature(), raw, 1));
            default -> lastResult = analyse(word, Arguments.of(word.signature(), raw, 0));
        }
        return lastResult;
    }

    private Portfolio current() {
        if (portfolio == null) {
            throw new FaircapException(
                    "There is no portfolio yet. Define one first, as in: portfolio { pnl 'desk.csv' }");
        }
        return portfolio;
    }

    private Result analyse(Word verb, Arguments arguments) {
        Portfolio subject = arguments.get(Params.PORTFOLIO).orElseGet(this::current);
        int mostRows = arguments.get(Params.SHOW).orElse(settings.show());
        estimating = true;
        try {
            View view = withProgress(verb, execution -> analyses.run(verb, arguments, subject, execution));
            console.show(view, mostRows);
            entries.add(new Entry(view, subject));
            return view.result();
        } finally {
            estimating = false;
        }
    }

    private String write(Word verb, Arguments arguments) {
        Optional<Portfolio> only = arguments.get(Params.ONLY_PORTFOLIO);
        List<View> results = entries.stream()
                .filter(entry -> only.map(entry.portfolio()::equals).orElse(true))
                .map(Entry::view)
                .toList();
        if (results.isEmpty()) {
            throw new FaircapException(
                    "There is nothing to " + verb.text() + " yet. Put it after allocate, backtest or another verb.");
        }
        Path path = workspace.output(
                arguments.values().isEmpty()
                        ? (verb == Word.REPORT ? "faircap-report.html" : "faircap-results.xlsx")
                        : Given.path(
                                "The file of " + verb.text(), arguments.values().get(0)));
        Optional<String> table = arguments.get(Params.TABLE);
        if (verb == Word.REPORT) {
            Report.write(path, arguments.get(Params.TITLE).orElse("Risk capital allocation"), results, provenance());
        } else if (table.isPresent()) {
            Export.table(path, table.get(), results);
        } else {
            Export.all(path, results, provenance());
        }
        console.note("Wrote " + path.normalize() + ".");
        return path.toString();
    }

    <T> T withProgress(Word task, Function<Execution, T> work) {
        Execution execution = Execution.standard().withThreads(settings.threads());
        if (!console.showsProgress()) {
            return work.apply(execution);
        }
        try (ProgressLine progress = new ProgressLine(task.text(), console.err())) {
            return work.apply(execution.withProgress(progress));
        }
    }

    long seed(Word word, Arguments arguments) {
        long seed = arguments.get(Params.SEED).orElse(settings.seed());
        seeds.add(word.text() + ": " + seed);
        return seed;
    }

    /** Ends a study that ran through: the warnings about -P, and the JSON if that was asked for. */
    public void finish() {
        parameters.warnAboutUnread(console);
        if (console.text() == null) {
            Json.write(Json.document(results(), provenance()), false, console.out());
            console.out().flush();
        }
    }

    public List<View> results() {
        return entries.stream().map(Entry::view).toList();
    }

    private Provenance provenance() {
        return new Provenance(
                Installation.version(),
                ran.stream().map(SourceText::label).distinct().collect(Collectors.joining(", ")),
                ran.stream().map(SourceText::text).collect(Collectors.joining("\n")),
                workspace.inputs(),
                parameters.given(),
                new LinkedHashSet<>(seeds),
                settings.describe());
    }

    public Problem explain(Throwable failure) {
        return new ErrorTranslator(scripts, catalogue.namesSoFar(), columns()).translate(failure);
    }

    /** The names in the last portfolio. */
    public List<String> columns() {
        return portfolio == null ? List.of() : portfolio.names();
    }

    public void redirect(Console target) {
        this.console = target;
    }

    public Console console() {
        return console;
    }

    public Settings settings() {
        return settings;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Scripts scripts() {
        return scripts;
    }

    public Catalogue catalogue() {
        return catalogue;
    }
}
