package io.faircap.study.internal.session;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.input.internal.GivenSource;
import io.faircap.input.internal.QueryKeywords;
import io.faircap.input.internal.Workspace;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.keyword.Arguments;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.Market;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Provenance;
import io.faircap.report.internal.View;
import io.faircap.report.internal.run.Baseline;
import io.faircap.report.internal.run.RunRecord;
import io.faircap.study.internal.config.DefaultKeywords;
import io.faircap.study.internal.config.Installation;
import io.faircap.study.internal.config.Settings;
import io.faircap.study.internal.text.SourceText;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One study's state: its last portfolio, its estimators and its results so far. Sessions share nothing; each is for one thread at a time. */
public final class Session {
    private record Entry(View view, Portfolio portfolio) {}

    private final Settings settings;
    private final Map<String, Object> parameters;
    private final Language language;
    private final Workspace workspace = new Workspace();
    private final OutputGuard outputs = new OutputGuard();
    private final Catalogue catalogue;
    private final List<Entry> entries = new ArrayList<>();
    private final List<SourceText> scripts = new ArrayList<>();
    private final Set<String> seeds = new LinkedHashSet<>();
    private Console console;
    private final Map<Portfolio, Market> markets = new WeakHashMap<>();
    private final Map<Portfolio, String> currencies = new WeakHashMap<>();
    private ModelChoice lastAllocated;
    private Optional<Integer> lastWindow = Optional.empty();
    private @Nullable Portfolio portfolio;
    private volatile boolean estimating;
    private final Instant started = Instant.now();
    private @Nullable Baseline baseline;

    /** The parameters are only recorded, for the provenance. */
    public Session(Settings settings, Map<String, Object> parameters, Console console, Language language) {
        this.settings = settings;
        this.parameters = parameters;
        this.console = console;
        this.language = language;
        this.catalogue = new Catalogue(settings, workspace, this::console, language);
        this.lastAllocated = ModelChoice.of(settings);
        settings.files().forEach(file -> workspace.record(file.toString(), file));
    }

    public Portfolio portfolio() {
        if (portfolio == null) {
            throw new FaircapException(
                    "There is no portfolio yet. Define one first, as in: portfolio { pnl 'desk.csv' }");
        }
        return portfolio;
    }

    public void setPortfolio(Portfolio portfolio) {
        this.portfolio = portfolio;
    }

    /** The names in the last portfolio. */
    public List<String> columns() {
        return portfolio == null ? List.of() : portfolio.names();
    }

    /** What the last {@code allocate} used, or else what the settings say. */
    public ModelChoice lastAllocated() {
        return lastAllocated;
    }

    /** The window that the last {@code allocate} named. */
    public Optional<Integer> lastWindow() {
        return lastWindow;
    }

    public void setLastAllocated(ModelChoice choice, Optional<Integer> window) {
        this.lastAllocated = choice;
        this.lastWindow = window;
    }

    /** Empty where the portfolio is not made of amounts. */
    public Optional<Market> marketOf(Portfolio subject) {
        return Optional.ofNullable(markets.get(subject));
    }

    public void setMarket(Portfolio subject, Market market) {
        markets.put(subject, market);
    }

    /** Empty where the study does not say. */
    public Optional<String> currencyOf(Portfolio subject) {
        return Optional.ofNullable(currencies.get(subject));
    }

    public void setCurrency(Portfolio subject, String code) {
        currencies.put(subject, code);
    }

    public void add(View result, Portfolio subject) {
        entries.add(new Entry(result, subject));
    }

    public List<View> results() {
        return entries.stream().map(Entry::view).toList();
    }

    /** That of a result which a verb of this session returned. */
    public Optional<View> viewOf(@Nullable Object result) {
        return entries.stream()
                .map(Entry::view)
                .filter(view -> result instanceof Fields fields && fields.isSameResultAs(view.result()))
                .findFirst();
    }

    public List<View> resultsOn(Portfolio subject) {
        return entries.stream()
                .filter(entry -> entry.portfolio().equals(subject))
                .map(Entry::view)
                .toList();
    }

    /** Whether a user's estimator may be what is calling. */
    public boolean isEstimating() {
        return estimating;
    }

    public void setEstimating(boolean estimating) {
        this.estimating = estimating;
    }

    /** A SOURCE as the study wrote it, with its options. */
    public Source source(Quantity quantity, @Nullable Object written, Arguments arguments) {
        if (written != null && QueryKeywords.isQuery(written)) {
            return GivenSource.query(quantity, written, arguments, workspace, () -> Plugins.jars(settings));
        }
        Optional<Portfolio> table = GivenPortfolio.of(written);
        return GivenSource.of(quantity, table.isPresent() ? table.get() : written, arguments, workspace);
    }

    public <T> T withProgress(Word task, Function<Execution, T> work) {
        Execution execution = Execution.standard().withThreads(settings.threads());
        if (!console.showsProgress()) {
            return work.apply(execution);
        }
        try (ProgressLine progress = new ProgressLine(task.name(), console.err())) {
            return work.apply(execution.withProgress(progress));
        }
    }

    /** For work that says how many things are done, and of how many. */
    public <T> T counting(String things, BiFunction<Execution, BiConsumer<Integer, Integer>, T> work) {
        Execution execution = Execution.standard().withThreads(settings.threads());
        try (ProgressLine progress = new ProgressLine(things, console.err())) {
            return work.apply(execution, console.showsProgress() ? progress::count : (done, all) -> {});
        }
    }

    /** The word's seed, which the provenance will name. */
    public long seed(Word word, Arguments arguments) {
        long seed = arguments.get(DefaultKeywords.SEED).orElse(settings.seed());
        seeds.add(word.name() + ": " + seed);
        return seed;
    }

    public void noteScript(SourceText script) {
        scripts.add(script);
    }

    public boolean hasRun(SourceText script) {
        return scripts.contains(script);
    }

    public Provenance provenance() {
        return new Provenance(
                Installation.version(),
                Installation.commit().orElse(null),
                started,
                scripts.stream().map(SourceText::label).distinct().collect(Collectors.joining(", ")),
                scripts.stream().map(SourceText::text).collect(Collectors.joining("\n")),
                workspace.inputs(),
                workspace.queries(),
                parameters,
                new LinkedHashSet<>(seeds),
                settings.describe());
    }

    public void setBaseline(Baseline baseline) {
        this.baseline = baseline;
    }

    /** The run so far, with these of its results. */
    public RunRecord record(List<View> results) {
        return new RunRecord(results, console.log().warnings(), provenance(), baseline);
    }

    public void redirect(Console target) {
        console.log().warnings().forEach(target.log()::add);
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

    public OutputGuard outputs() {
        return outputs;
    }

    public Language language() {
        return language;
    }

    public Catalogue catalogue() {
        return catalogue;
    }
}
