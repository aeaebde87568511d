package io.faircap.portfolio.internal.book;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.internal.Checks;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.LocalDays;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Slice;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Sliced;
import io.faircap.portfolio.internal.Storage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The vectors of profit and loss that an engine stored at each close, beside what the book then earned. */
public final class ScenarioBook implements Book {
    private final Timeline dates;
    private final LocalDays days;
    private final long[] closes;
    private final List<String> names;
    private final List<Night> nights;

    /** For each night, the portfolio's columns that it holds. */
    private final List<int[]> held = new ArrayList<>();

    private final Horizon span;
    private final long @Nullable [] rowInstants;
    private final int horizon;

    private ScenarioBook(Timeline dates, List<Night> nights, @Nullable GappedTable realised, Horizon horizon) {
        this.dates = dates;
        this.nights = nights;
        this.days = realised == null ? LocalDays.PLAIN : realised.days();
        this.closes = Instants.closes(dates, days);
        this.rowInstants = realised == null ? null : realised.instants();
        this.span = horizon;
        this.horizon = horizon.rows();
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (Night night : nights) {
            held.add(night.names().stream()
                    .mapToInt(name -> columns.computeIfAbsent(name, first -> columns.size()))
                    .toArray());
        }

        Names withVectors = Names.of(List.copyOf(columns.keySet()));
        this.names = Stream.concat(
                        withVectors.list().stream(),
                        realised == null
                                ? Stream.empty()
                                : realised.names.stream()
                                        .filter(name -> withVectors.find(name).isEmpty()))
                .toList();
    }

    /** The portfolio of what was earned after the first vectors. */
    public static Portfolio portfolio(
            Timeline dates, List<Night> nights, @Nullable GappedTable realised, Horizon horizon, Notices notices) {
        ScenarioBook book = new ScenarioBook(dates, nights, realised, horizon);
        List<Slice> slices = book.exposure(0).moves.slices;
        // A night that is too short for the horizon says so as it is fetched.
        IntStream.range(0, nights.size()).filter(night -> book.rows(night) < 1).forEach(book::exposure);
        IntSummaryStatistics lengths =
                IntStream.range(0, nights.size()).map(book::rows).summaryStatistics();

        if (realised != null) {
            Sliced.refuseToTest(slices, "pnl beside the scenarios");
        }
        if (slices.isEmpty() && lengths.getMin() < lengths.getMax()) {
            notices.warning("The vectors have from " + Phrases.grouped(lengths.getMin()) + " to "
                    + Phrases.count(lengths.getMax(), "row")
                    + ", depending on the date. Unless window: says otherwise, a backtest uses the last "
                    + Phrases.grouped(lengths.getMin()) + " of each.");
        }
        return realised == null ? BookWindow.standIn(book, book.names, book.horizon) : book.realised(realised, notices);
    }

    private Portfolio realised(GappedTable written, Notices notices) {
        if (!written.timeline.isDated()) {
            throw new FaircapException(
                    written.origin + " has no dates, so its rows cannot be matched with the vectors.");
        }
        GappedTable daily = completed(written, span.given() ? horizon : 1);
        GappedTable periods = span.periodsOf(daily);
        int[] rows = IntStream.range(0, periods.rows())
                .filter(row -> before(periods.instants()[row], horizon) >= 0)
                .toArray();
        if (rows.length == 0) {
            throw new FaircapException(written.origin + " has no " + (horizon == 1 ? "row" : "whole period")
                    + " after the first vectors, of " + dates.label(0)
                    + ". Each is tested on vectors from before its date.");
        }
        double[] values = Arrays.copyOfRange(periods.values, rows[0] * names.size(), periods.rows() * names.size());
        Portfolio table = Storage.portfolio(names, Matrix.adopt(values, rows.length, names.size()))
                .withTimeline(Instants.range(periods.timeline, rows[0], periods.rows()));
        remarkOnUncovered(table, notices);
        Staleness.ofVectors(dates, written, notices);
        return Storage.withHistory(table, horizon, this);
    }

    /** The night on which the period of so many rows is tested; -1 for none. */
    private int before(long end, int rows) {
        OptionalLong opening = Instants.opening(requireNonNull(rowInstants), end, rows);
        return opening.isPresent() ? night(opening.getAsLong()) : -1;
    }

    private int night(long instant) {
        return Instants.countThrough(closes, instant) - 1;
    }

    private int rows(int night) {
        return nights.get(night).rows() - (span.given() ? 0 : horizon - 1);
    }

    private Exposure exposure(int night) {
        GappedTable table = span.periodsOf(nights.get(night).table().get()).storedOn(Instants.dayOf(dates, night));
        double[] ones = new double[table.names.size()];
        Arrays.fill(ones, 1);
        return new Exposure(
                dates.label(night),
                held.get(night),
                ones,
                table,
                IntStream.range(0, ones.length).toArray(),
                table.rows());
    }

    /** In the portfolio's columns. A name without a vector may lack its profit and loss too, but one with a vector may not. */
    private GappedTable completed(GappedTable written, int rows) {
        int[] targets = Names.of(names).indexesOf(written.names);
        double[] values = new double[Checks.cells(written.rows(), names.size())];
        double[] cells = new double[names.size()];
        for (int row = 0; row < written.rows(); row++) {
            Arrays.fill(cells, Double.NaN);
            for (int column = 0; column < targets.length; column++) {
                cells[targets[column]] = written.get(row, column);
            }
            int night = before(written.instants()[row], rows);
            for (int column : night < 0 ? new int[0] : held.get(night)) {
                if (Double.isNaN(cells[column])) {
                    throw unearned(written, row, names.get(column), dates.label(night));
                }
            }
            for (int column = 0; column < cells.length; column++) {
                values[row * cells.length + column] = Double.isNaN(cells[column]) ? 0 : cells[column];
            }
        }
        return new GappedTable(written.origin, names, written.timeline, values);
    }

    private static FaircapException unearned(GappedTable written, int row, String name, String night) {
        return new FaircapException(
                "'" + name + "' has a vector on " + night + ", but " + written.origin + " has no P&L of it"
                        + (Names.of(written.names).find(name).isPresent()
                                ? " for " + written.timeline.label(row)
                                        + ". If it truly earned nothing, as once it is closed, add missing: 'zero' there."
                                : " at all." + Phrases.suggestion(name, written.names)
                                        + " Add it, or leave it out of the scenarios with columns:."));
    }

    private void remarkOnUncovered(Portfolio table, Notices notices) {
        Set<String> uncovered = new LinkedHashSet<>();
        double net = 0;
        double size = 0;
        double all = 0;
        for (int row = 0; row < table.days(); row++) {
            BitSet covered = new BitSet();
            Arrays.stream(held.get(before(Instants.of(table.timeline(), row), horizon)))
                    .forEach(covered::set);
            for (int column = 0; column < names.size(); column++) {
                double value = table.value(row, column);
                all += Math.abs(value);
                if (value != 0 && !covered.get(column)) {
                    uncovered.add(names.get(column));
                    net += value;
                    size += Math.abs(value);
                }
            }
        }
        if (!uncovered.isEmpty()) {
            notices.note("Some P&L came from names that had no vector before it (" + Phrases.list(uncovered)
                    + "), and so has no capital: " + Phrases.rounded(net, 6) + " in all, or "
                    + Phrases.rounded(100 * size / all, 3) + "% of the P&L by size.");
        }
    }

    @Override
    public Optional<Exposure> at(long instant) {
        int night = night(instant);
        return night < 0 ? Optional.empty() : Optional.of(exposure(night));
    }

    @Override
    public int rowsAt(long instant) {
        int night = night(instant);
        return night < 0 ? 0 : rows(night);
    }

    @Override
    public long cellsFetched() {
        return nights.stream()
                .mapToLong(night -> (long) night.rows() * night.names().size())
                .max()
                .orElse(0);
    }

    @Override
    public OptionalLong opening(long end) {
        return rowInstants == null ? OptionalLong.empty() : Instants.opening(rowInstants, end, horizon);
    }

    @Override
    public LocalDays days() {
        return days;
    }

    @Override
    public long end() {
        return closes[closes.length - 1];
    }

    @Override
    public OptionalInt window() {
        return IntStream.range(0, nights.size()).map(this::rows).min();
    }

    @Override
    public Optional<String> whyUntestable() {
        return rowInstants == null
                ? Optional.of("The portfolio has scenarios, but no pnl that says what the book then earned")
                : Optional.empty();
    }
}
