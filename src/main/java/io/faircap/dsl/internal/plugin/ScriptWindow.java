package io.faircap.dsl.internal.plugin;

import io.faircap.FaircapException;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Option;
import io.faircap.estimator.Window;
import io.faircap.estimator.internal.PassedOptions;
import io.faircap.estimator.internal.SliceChoice;
import io.faircap.estimator.internal.UndefinedCapital;
import io.faircap.estimator.internal.WindowAccess;
import io.faircap.internal.Access;
import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Given;
import io.faircap.measure.RiskMeasure;
import java.time.LocalDate;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code w} of an estimator in Groovy: the engine's window, with properties and lists. Every list is a copy. */
public final class ScriptWindow {
    @SuppressWarnings("unchecked") // As Window grants it.
    private static final WindowAccess<Window> INSIDE = (WindowAccess<Window>) Access.to(Window.class);

    private final Window engineWindow;
    private final List<Option> declaredOptions;

    /** Those of the window that the estimator was given, before any {@code only}. */
    private final List<String> wholeBook;

    public ScriptWindow(Window engineWindow, List<Option> declaredOptions) {
        this(engineWindow, declaredOptions, engineWindow.names());
    }

    private ScriptWindow(Window engineWindow, List<Option> declaredOptions, List<String> wholeBook) {
        this.wholeBook = wholeBook;
        this.engineWindow = engineWindow;
        this.declaredOptions = declaredOptions;
    }

    public int getDays() {
        return engineWindow.days();
    }

    public List<String> getNames() {
        return new ArrayList<>(engineWindow.names());
    }

    public @Nullable LocalDate getDate() {
        return engineWindow.date().orElse(null);
    }

    public @Nullable ScriptAllocation getPrevious() {
        return engineWindow
                .previous()
                .map(charges -> inScript(charges, wholeBook))
                .orElse(null);
    }

    private ScriptAllocation inScript(Allocation allocation, List<String> book) {
        return new ScriptAllocation(allocation, book, INSIDE.everHeld(engineWindow));
    }

    public double getAlpha() {
        return engineWindow.alpha();
    }

    public RiskMeasure getMeasure() {
        return engineWindow.measure();
    }

    public Map<String, Object> getOptions() {
        return new StrictOptions(
                engineWindow.options(),
                declaredOptions.stream().map(Option::name).toList());
    }

    public List<Double> getTotals() {
        return boxed(engineWindow.totals());
    }

    public List<Double> getMeans() {
        return new ColumnFigures(engineWindow.names(), engineWindow.means());
    }

    public List<Double> means(@Nullable Object rowWeights) {
        return new ColumnFigures(
                engineWindow.names(), engineWindow.means(Given.numbers("The row weights", rowWeights)));
    }

    public List<Double> getDeviations() {
        return new ColumnFigures(engineWindow.names(), engineWindow.deviations());
    }

    public List<Double> deviations(@Nullable Object rowWeights) {
        return new ColumnFigures(
                engineWindow.names(), engineWindow.deviations(Given.numbers("The row weights", rowWeights)));
    }

    public List<Double> getCovariances() {
        return new ColumnFigures(engineWindow.names(), engineWindow.covariances());
    }

    public List<Double> covariances(@Nullable Object rowWeights) {
        return new ColumnFigures(
                engineWindow.names(), engineWindow.covariances(Given.numbers("The row weights", rowWeights)));
    }

    public List<Integer> worst(@Nullable Object count) {
        return Arrays.stream(engineWindow.worst(clamped(Given.wholeNumber("The count of worst", count))))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The names that have any profit or loss in these rows. */
    public List<String> getActive() {
        return INSIDE.read(engineWindow)
                .nonZero()
                .mapToObj(engineWindow.names()::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public List<Double> getProbabilities() {
        return boxed(engineWindow.probabilities());
    }

    public List<Double> column(@Nullable Object nameOrIndex) {
        return boxed(
                nameOrIndex instanceof CharSequence name
                        ? engineWindow.column(name.toString())
                        : engineWindow.column(index("column", nameOrIndex)));
    }

    public List<Double> row(@Nullable Object index) {
        return boxed(engineWindow.row(index("row", index)));
    }

    public ScriptWindow only(CharSequence first, CharSequence second, CharSequence... more) {
        return only(Stream.concat(Stream.of(first, second), Arrays.stream(more)).toList());
    }

    public ScriptWindow only(@Nullable Object names) {
        return new ScriptWindow(engineWindow.only(Given.names("only", names)), declaredOptions, wholeBook);
    }

    /** The columns that tell the slices apart; none where the rows are one table. */
    public List<String> getSlices() {
        return engineWindow.slices().stream()
                .limit(1)
                .flatMap(slice -> slice.labels().keySet().stream())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public List<String> values(@Nullable Object column) {
        return SliceChoice.values(engineWindow.slices(), Given.text("The column", column));
    }

    public ScriptWindow slice(Map<?, ?> values) {
        return new ScriptWindow(engineWindow.slice(Given.options(values)), declaredOptions, wholeBook);
    }

    public ScriptAllocation allocate(CharSequence estimator) {
        return allocate(estimator, Map.of());
    }

    public ScriptAllocation allocate(CharSequence estimator, Map<?, ?> options) {
        return inScript(engineWindow.allocate(estimator.toString(), Given.options(options)), wholeBook);
    }

    /** For an estimator that is given as a map of its name and its options. */
    public ScriptAllocation allocate(Map<?, ?> estimator) {
        return allocate(Map.of(), estimator);
    }

    /** The same with further options, which Groovy puts first. */
    public ScriptAllocation allocate(Map<?, ?> further, Map<?, ?> estimator) {
        Map<String, @Nullable Object> options = Given.named(estimator);
        String name = Given.text("The estimator's name", options.remove("name"));
        return allocate(name, PassedOptions.merged(name, options, Given.named(further), engineWindow::warn));
    }

    /** Groovy puts named arguments first. */
    @SuppressWarnings("InconsistentOverloads")
    public ScriptAllocation allocate(Map<?, ?> options, CharSequence estimator) {
        return allocate(estimator, options);
    }

    public ScriptAllocation weighted(@Nullable Object rowWeights) {
        return inScript(engineWindow.weighted(Given.numbers("The row weights", rowWeights)), wholeBook);
    }

    /** From a map by name or numbers in column order, so that a value-at-risk can be added. */
    public ScriptAllocation allocation(@Nullable Object capital) {
        if (capital instanceof ScriptAllocation allocation) {
            return allocation;
        }
        Allocation given = ScriptAllocation.convert(capital, engineWindow.names());
        // A name that a map forgets is a slip, unlike one that only() left out.
        return inScript(given, given.names().size() == engineWindow.names().size() ? wholeBook : given.names());
    }

    public void warn(@Nullable Object message) {
        engineWindow.warn(Given.text("The warning", message));
    }

    /** Ends the estimate. Where the book is only a part, as for stand-alone capital, the run goes on without that figure. */
    @SuppressWarnings("DoNotCallSuggester") // Scripts call it.
    public void undefined(@Nullable Object reason) {
        throw new UndefinedCapital(Given.text("The reason", reason));
    }

    private static int index(String kind, @Nullable Object value) {
        return value instanceof Integer whole ? whole : clamped(Given.wholeNumber("The number of a " + kind, value));
    }

    private static int clamped(long number) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, number));
    }

    private static List<Double> boxed(double[] values) {
        return new NumberList(values);
    }

    @Override
    public String toString() {
        return "a window of " + Phrases.count(getDays(), "row");
    }

    /** A mistyped option is an error, not null. */
    private static final class StrictOptions extends AbstractMap<String, Object> {
        private final Map<String, Object> givenValues;
        private final List<String> declaredNames;

        StrictOptions(Map<String, Object> givenValues, List<String> declaredNames) {
            this.givenValues = givenValues;
            this.declaredNames = declaredNames;
        }

        @Override
        public @Nullable Object get(@Nullable Object key) {
            String name = String.valueOf(key);
            if (!declaredNames.contains(name)) {
                throw new FaircapException(Phrases.unknown("option", name, declaredNames)
                        + " Declare options with the estimator: options: [" + name + ": 1.0]");
            }
            return givenValues.get(name);
        }

        @Override
        public Set<Entry<String, Object>> entrySet() {
            return givenValues.entrySet();
        }
    }
}
