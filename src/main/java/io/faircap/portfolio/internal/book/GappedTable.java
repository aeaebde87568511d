package io.faircap.portfolio.internal.book;

import io.faircap.FaircapException;
import io.faircap.internal.Chunks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.LocalDays;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Slice;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Sliced;
import io.faircap.portfolio.internal.Storage;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table, row after row, in which NaN stands for no value: a stock may list late, and a trade may end. */
public final class GappedTable {
    /** What messages call its source. */
    public final String origin;

    public final List<String> names;
    public final Timeline timeline;

    /** Empty where the rows are one table. */
    public final List<Slice> slices;

    final double[] values;
    private long @Nullable [] instants;
    private volatile @Nullable Names places;
    final int offset;
    private final int columns;
    private final int span;

    /** Takes over the array. */
    public GappedTable(String origin, List<String> names, Timeline timeline, double[] values) {
        this(origin, names, timeline, values, List.of());
    }

    public GappedTable(String origin, List<String> names, Timeline timeline, double[] values, List<Slice> slices) {
        this(origin, names, timeline, values, slices, 0, 1);
    }

    private GappedTable(
            String origin,
            List<String> names,
            Timeline timeline,
            double[] values,
            List<Slice> slices,
            int offset,
            int span) {
        this.slices = slices;
        this.origin = origin;
        this.names = names;
        this.timeline = timeline;
        this.values = values;

        this.offset = offset;
        this.columns = names.size();
        this.span = span;
    }

    /** Shares the portfolio's numbers. */
    public static GappedTable of(String origin, Portfolio portfolio) {
        Matrix rows = Storage.of(portfolio);
        return new GappedTable(
                origin, portfolio.names(), portfolio.timeline(), rows.values, portfolio.slices(), rows.offset(0), 1);
    }

    public GappedTable named(List<String> others) {
        return new GappedTable(origin, others, timeline, values, slices, offset, span);
    }

    GappedTable storedOn(LocalDate night) {
        Timeline noted = Storage.withNotes(timeline, Storage.notes(timeline).withNight(night));
        return new GappedTable(origin, names, noted, values, slices, offset, span);
    }

    public LocalDays days() {
        return Storage.days(timeline);
    }

    public int rows() {
        return timeline.size();
    }

    /** Of the rows. Most tables are never asked. */
    synchronized long[] instants() {
        if (instants == null) {
            instants = Instants.of(timeline);
        }
        return instants;
    }

    public double get(int row, int column) {
        return values[offset + row * columns + column];
    }

    /** Those of some rising columns, row after row. Where that is all that it holds, they are not a copy. */
    public double[] values(int[] chosen) {
        if (chosen.length == columns && values.length == rows() * columns) {
            return values;
        }
        double[] part = new double[rows() * chosen.length];
        for (int row = 0; row < rows(); row++) {
            for (int place = 0; place < chosen.length; place++) {
                part[row * chosen.length + place] = get(row, chosen[place]);
            }
        }
        return part;
    }

    /** A name's value on the last row up to an instant, or NaN. */
    public double lastKnown(String name, long instant) {
        Names known = places;
        if (known == null) {
            known = Names.of(names);
            places = known;
        }
        int row = Instants.countThrough(instants(), instant) - 1;
        OptionalInt column = known.find(name);
        return row < 0 || column.isEmpty() ? Double.NaN : get(row, column.getAsInt());
    }

    /** The first row in which a column has a value; the number of rows if none. */
    public int firstValue(int column) {
        int row = 0;
        while (row < rows() && Double.isNaN(get(row, column))) {
            row++;
        }
        return row;
    }

    /** The books up to the close of a market's day, of which there must be one. */
    public GappedTable through(LocalDate day, LocalDays ofMarket) {
        int rows = Instants.countThrough(Instants.closes(timeline, ofMarket), ofMarket.closeOf(day));
        if (rows == 0) {
            throw new FaircapException(origin + " starts on " + timeline.label(0) + ", after the end that to: sets.");
        }
        return rows == rows()
                ? this
                : new GappedTable(origin, names, Instants.range(timeline, 0, rows), values, slices, offset, span);
    }

    /** Each row becomes the sum, or for some names the compounded return, of the so many that end with it. */
    GappedTable overlapping(int horizon, Collection<String> compoundedNames) {
        Sliced.refuse(slices, "horizon");
        if (horizon > rows()) {
            throw new FaircapException("A horizon of " + Phrases.count(horizon, "row") + " is longer than " + origin
                    + ", which gives " + Phrases.grouped(rows()) + ".");
        }
        Set<String> chosen = Set.copyOf(compoundedNames);
        boolean[] compounded = new boolean[columns];
        IntStream.range(0, columns).forEach(column -> compounded[column] = chosen.contains(names.get(column)));
        double[] periods = new double[(rows() - horizon + 1) * columns];
        // Each is summed afresh, so that no later row can touch even its last digit.
        for (int at = 0; at < periods.length; at += columns) {
            Chunks.stopIfInterrupted();
            for (int step = 0; step < horizon; step++) {
                for (int column = 0; column < columns; column++) {
                    double move = values[offset + at + step * columns + column];
                    periods[at + column] += compounded[column] ? move * (1 + periods[at + column]) : move;
                }
            }
        }
        return new GappedTable(
                origin, names, Instants.range(timeline, horizon - 1, rows()), periods, slices, 0, horizon);
    }

    /** "prices.csv has no value of 'V' for 2008-03-18". */
    String lacks(int row, int column) {
        return origin + " has no value of '" + names.get(column) + "' for "
                + (span == 1 ? "" : "one of the " + span + " rows up to ") + timeline.label(row);
    }

    /** Which of its rows has the last value of a column; -1 if none. */
    int lastValue(int column) {
        int row = rows() - 1;
        while (row >= 0 && Double.isNaN(get(row, column))) {
            row--;
        }
        return row;
    }
}
