package io.faircap.estimator;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.Memory;
import io.faircap.estimator.internal.Moments;
import io.faircap.estimator.internal.RowChances;
import io.faircap.estimator.internal.SliceChoice;
import io.faircap.estimator.internal.WindowAccess;
import io.faircap.estimator.internal.WindowRows;
import io.faircap.internal.Access;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.measure.RiskMeasure;
import io.faircap.measure.internal.Tail;
import io.faircap.portfolio.Slice;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Sliced;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.Instants;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What an estimator may know: the rows before the day in question, oldest first and counted from 0. It holds nothing
 * later, and every array that it gives is a copy.
 */
public final class Window {
    private final WindowRows rows;
    private final Timeline labels;
    private final Assignment assignment;
    private final Set<Use> uses;
    private final Memory memory;
    private final CalledEstimators called;
    private @Nullable Names places;
    private final List<String> wholeNames;

    /** How often each estimator has been called from this window or its parts, which tells their memories apart. */
    private final Map<String, Integer> calls;

    /** What an estimator has done with a window, or with parts of it. */
    private enum Use {
        ROWS,
        PROBABILITIES,
        OTHER_ESTIMATOR
    }

    static {
        Access.grant(Window.class, new WindowAccess<Window>() {
            @Override
            public Timeline labels(Window window) {
                return window.labels;
            }

            @Override
            public WindowRows rows(Window window) {
                return window.rows;
            }

            @Override
            public WindowRows read(Window window) {
                return window.read();
            }

            @Override
            public List<String> everHeld(Window window) {
                return window.assignment.everHeld();
            }

            @Override
            public boolean readPrevious(Window window) {
                return window.memory.wasRead;
            }

            @Override
            public int hashOfLaw(Window window) {
                return Objects.hash(
                        window.assignment.law(),
                        window.assignment.chances() == null ? 0 : Arrays.hashCode(window.chances()));
            }
        });
    }

    Window(WindowRows rows, Timeline labels, Assignment assignment, Memory memory, CalledEstimators called) {
        this.called = called;
        this.rows = rows;
        this.labels = labels;
        this.assignment = assignment;
        this.memory = memory;
        this.wholeNames = assignment.names();
        this.uses = Collections.synchronizedSet(EnumSet.noneOf(Use.class));
        this.calls = new ConcurrentHashMap<>();
    }

    private Window(WindowRows rows, Timeline labels, Assignment assignment, Window whole) {
        this.rows = rows;
        this.labels = labels;
        this.assignment = assignment;
        this.memory = whole.memory;
        this.called = whole.called;
        this.wholeNames = whole.wholeNames;
        this.uses = whole.uses;
        this.calls = whole.calls;
    }

    /** Whether the estimator read the probabilities, or left all the reading to estimators that answer for that. */
    boolean heededProbabilities() {
        return uses.contains(Use.PROBABILITIES) || uses.equals(Set.of(Use.OTHER_ESTIMATOR));
    }

    /** The date of the last row, or of the night whose scenarios the rows are. Empty where there is none. */
    public Optional<LocalDate> date() {
        return Instants.dateOf(labels);
    }

    /**
     * This estimator's allocation for the day before in this run, for today's names: a newcomer has 0. It is empty on the first
     * day. An estimator that asks for it runs in order, even if it is safe for threads.
     */
    public Optional<Allocation> previous() {
        memory.wasRead = true;
        return memory.recall().map(charges -> Allocation.matched(charges, names()));
    }

    private WindowRows read() {
        Sliced.refuse(slices(), "Reading the rows");
        if (assignment.chances() != null) {
            uses.add(Use.ROWS);
        }
        return rows;
    }

    private Names places() {
        if (places == null) {
            places = Names.of(names());
        }
        return places;
    }

    public int days() {
        return rows.rows;
    }

    public List<String> names() {
        return assignment.names();
    }

    public RiskMeasure measure() {
        return assignment.model().measure();
    }

    /** The level of the expected shortfall. A mixture has none, so asking tells the user that the estimator needs one. */
    public double alpha() {
        return measure()
                .alpha()
                .orElseThrow(
                        () -> new FaircapException("It needs a single alpha, so it cannot serve " + measure() + "."));
    }

    /** The estimator's options, with the defaults filled in. */
    public Map<String, Object> options() {
        return assignment.model().options();
    }

    /** Each row's total, S in the paper. */
    public double[] totals() {
        return read().totals().copyTotals();
    }

    /**
     * Each row's probability; 1/n where the portfolio states none. Under importance sampling they need not add up to 1.
     * Where it states some, an estimator that reads rows without
     * calling this is refused.
     */
    public double[] probabilities() {
        uses.add(Use.PROBABILITIES);
        return chances();
    }

    private double[] chances() {
        RowChances chances = assignment.chances();
        double[] probabilities = new double[days()];
        if (chances == null) {
            Arrays.fill(probabilities, 1.0 / days());
        } else {
            Arrays.setAll(probabilities, chances::of);
        }
        return probabilities;
    }

    public double[] column(String name) {
        return column(places().indexOf(name));
    }

    public double[] column(int index) {
        return read().column(inRange(index, rows.columns, "column"));
    }

    public double[] row(int index) {
        return read().row(inRange(index, rows.rows, "row"));
    }

    /** The same days of some constituents alone. */
    public Window only(List<String> names) {
        int[] chosen = places().indexesOf(names);
        Checks.atLeast(1, chosen.length, "The number of names");
        String[] kept = new String[chosen.length];
        Arrays.setAll(kept, at -> names().get(chosen[at]));
        return new Window(rows.only(chosen), labels, assignment.only(List.of(kept)), this);
    }

    /** The tables that the rows consist of; empty where they are one. Until they are, they cannot be read. */
    public List<Slice> slices() {
        return assignment.slices();
    }

    /** The slices with these values, of which there must be some. They are one table once every column has been given one. */
    public Window slice(Map<String, ?> values) {
        return SliceChoice.of(
                rows,
                slices(),
                values,
                (part, left) -> new Window(
                        part,
                        Storage.withNotes(Storage.numbered(part.rows), Storage.notes(labels)),
                        assignment.ofRows(part.rows, left),
                        this));
    }

    /** What another estimator makes of this window, under the same measure. */
    public Allocation allocate(String estimator) {
        return allocate(estimator, Map.of());
    }

    public Allocation allocate(String estimator, Map<String, ?> options) {
        uses.add(Use.OTHER_ESTIMATOR);
        return called.allocate(assignment, estimator, options, rows, labels)
                .orElseGet(() -> allocateWithMemory(estimator, options));
    }

    private Allocation allocateWithMemory(String estimator, Map<String, ?> options) {
        Assignment nested = assignment.nested(estimator, options);
        // A part of the book keeps its memory whichever other parts are held that day.
        String call = names().equals(wholeNames) ? estimator : estimator + names();
        Memory own = memory.of(call + calls.merge(call, 1, Integer::sum));
        Allocation allocation = nested.allocate(rows, labels, own);
        if (own.wasRead) {
            memory.wasRead = true;
        }
        return allocation;
    }

    /** Charges each constituent minus its weighted profit and loss: aᵢ = −Σₖ wₖ xₖᵢ. */
    public Allocation weighted(double[] rowWeights) {
        return new Allocation(names(), read().charge(checked("weighted", rowWeights)), Double.NaN, null);
    }

    /** Each column's mean, under the rows' probabilities. */
    public double[] means() {
        return means(probabilities());
    }

    /** The same under row weights, which are scaled to add up to 1. */
    public double[] means(double[] rowWeights) {
        return moments("means", rowWeights).means();
    }

    /** Each column's standard deviation, with the divisor n, under the rows' probabilities. */
    public double[] deviations() {
        return deviations(probabilities());
    }

    public double[] deviations(double[] rowWeights) {
        return moments("deviations", rowWeights).deviations();
    }

    /** Each column's covariance with the total, with the divisor n, under the rows' probabilities. */
    public double[] covariances() {
        return covariances(probabilities());
    }

    public double[] covariances(double[] rowWeights) {
        return moments("covariances", rowWeights).covariances();
    }

    private Moments moments(String user, double[] rowWeights) {
        return new Moments(read().matrix(), checked(user, rowWeights));
    }

    /** The numbers of so many rows with the lowest totals, lowest first. Of rows that tie, the older comes first. */
    public int[] worst(int count) {
        if (count < 0 || count > days()) {
            throw new FaircapException("worst takes from 0 to the window's " + Phrases.count(days(), "row")
                    + ", but got " + Phrases.grouped(count) + ".");
        }
        Matrix totals = read().totals();
        return count == 0 ? new int[0] : Arrays.copyOf(Tail.rows(totals.totals, totals.first, days(), count), count);
    }

    private double[] checked(String user, double[] rowWeights) {
        if (rowWeights.length != days()) {
            throw new FaircapException(user + " needs one weight for each of the window's "
                    + Phrases.count(days(), "row") + ", but got " + Phrases.grouped(rowWeights.length) + ".");
        }
        for (double weight : rowWeights) {
            Checks.finite(weight, "Each row weight");
        }
        return rowWeights;
    }

    /** Gives the result a reason to doubt its numbers. The same text on many days counts once. */
    public void warn(String message) {
        assignment.model().warnings.accept(assignment.model().name() + ": " + message);
    }

    private static int inRange(int index, int count, String kind) {
        if (index < 0 || index >= count) {
            throw new FaircapException(
                    "The window has no " + kind + " " + index + ": its " + kind + "s are 0 to " + (count - 1) + ".");
        }
        return index;
    }
}
