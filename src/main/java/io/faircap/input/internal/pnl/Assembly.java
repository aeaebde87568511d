package io.faircap.input.internal.pnl;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Part;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.read.FirstLines;
import io.faircap.input.internal.read.SourceTable;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Hierarchy;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Checks;
import io.faircap.internal.Chunks;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.internal.data.RowGaps;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Instants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The finished numbers, and what to say about them. It keeps nothing of the sources, so their memory is free again. */
public final class Assembly {

    private static final int MANY_ROWS = 10;

    private final List<Constituent> columns;
    private final Map<String, List<String>> groups;
    private final double @Nullable [] probabilities;
    private final boolean ratios;
    private final String origin;

    /** Of the first source, for a table of holdings. */
    final FirstLines firstLines;

    final boolean hasInstrumentLevel;

    private final @Nullable GappedTable prices;
    private final List<String> names;
    private final int rows;
    private final double[] values;
    /** Null for undated rows that are all there. */
    private final @Nullable Timeline timeline;

    private final Map<String, String> currencies = new HashMap<>();
    private final List<String> sentences = new ArrayList<>();

    public Assembly(Join join, Period period, List<String> unusedFiles, boolean withPrices) {
        origin = join.shownAs();
        SourceTable first = join.parts.get(0).table;
        firstLines = first.seen().firstLines();
        Plan plan = first.plan();
        hasInstrumentLevel = plan != null && !plan.stated().instrument.isEmpty();
        prices = withPrices ? LastPrices.of(join, period) : null;
        names = join.names();
        rows = period.rows.cardinality();
        values = new double[Checks.cells(rows, names.size())];
        timeline = join.isDated()
                        || rows < join.rows
                        || join.parts.stream()
                                .anyMatch(part -> part.table.rows().hasIds())
                ? Storage.withGaps(
                        join.timeline(period.rows.stream()),
                        new RowGaps(period.spans(), List.of(), opened(join, period))
                                .alsoDropping(Arrays.stream(Instants.of(join.timeline(period.incomplete.stream())))))
                : null;
        PnlConversion[] conversions = join.parts.stream()
                .map(part -> new PnlConversion(join, period, part))
                .toArray(PnlConversion[]::new);
        fill(period, conversions);
        columns = join.parts.stream()
                .flatMap(part -> part.table.columns().stream())
                .toList();
        groups = Hierarchy.members(columns);
        for (Part part : join.parts) {
            for (Constituent column : part.table.columns()) {
                currencies.compute(
                        column.name(),
                        (name, none) -> part.table.seen().currencies().get(column.index()));
            }
        }
        probabilities = join.probabilities();
        ratios = join.parts.stream().anyMatch(part -> part.table.rows().hasRatios());
        if (probabilities != null && rows < join.rows) {
            throw new FaircapException(
                    join.shownAs() + " has probabilities, which hold for the whole table only, but just "
                            + Phrases.grouped(rows) + " of its " + Phrases.count(join.rows, "row")
                            + " are left by from:, to:, last:, missing: 'drop' or the step from prices to returns.");
        }
        if (period.dropped > rows && period.dropped >= MANY_ROWS) {
            join.warn(
                    WarningKind.GAPS,
                    join.shownAs() + ": " + dropper(period) + " left out " + Phrases.count(period.dropped, "row")
                            + " and kept only " + Phrases.grouped(rows)
                            + ". The result holds only if those are like the rest.");
        }
        long zeros = Arrays.stream(conversions).mapToLong(PnlConversion::zeros).sum();
        describe(join, period, unusedFiles, zeros);
        for (PnlConversion conversion : conversions) {
            conversion.proxied.forEach((series, count) ->
                    sentences.add(Origin.quote(requireNonNull(series.proxy()).name()) + " stands in for "
                            + Origin.quote(series.name()) + " in " + Phrases.grouped(count) + " of the "
                            + Phrases.count(rows, "row") + "."));
        }
        Arrays.stream(conversions).forEach(PnlConversion::warn);
    }

    /** Rows that need thought are done in order, so that the first fault is the one that is reported. */
    private void fill(Period period, PnlConversion[] conversions) {
        int chunk = Chunks.rowsOfWidth(names.size());
        boolean[] done = new boolean[(rows - 1) / chunk + 1];
        if (period.dropped == 0 && !period.spans()) {
            Chunks.runQuietly(
                    Chunks.allowed(),
                    rows,
                    chunk,
                    (from, to) -> done[from / chunk] = fillPlain(period.first(), from, to, conversions));
        }
        int row = period.first();
        for (int from = 0; from < rows; from += chunk) {
            Chunks.stopIfInterrupted();
            if (done[from / chunk]) {
                row += chunk;
                continue;
            }
            for (int at = from * names.size(), left = Math.min(chunk, rows - from); left > 0; left--) {
                for (PnlConversion conversion : conversions) {
                    at = conversion.write(row, values, at);
                }
                row = period.next(row + 1);
            }
        }
    }

    private boolean fillPlain(int firstRow, int from, int to, PnlConversion[] conversions) {
        for (int row = from, at = from * names.size(); row < to; row++) {
            for (PnlConversion conversion : conversions) {
                if (!conversion.writePlain(firstRow + row, values, at)) {
                    return false;
                }
                at += conversion.width();
            }
        }
        return true;
    }

    private void describe(Join join, Period period, List<String> unusedFiles, long zeros) {
        for (Part part : join.parts) {
            if (part.isCash) {
                sentences.add(
                        "Took " + Phrases.list(part.table.names()) + " for cash, since no source has such a column.");
            } else if (part.table.plan() != null) {
                sentences.add("Read " + part.table.description());
            }
        }
        if (!unusedFiles.isEmpty()) {
            sentences.add("Left out " + Phrases.list(unusedFiles) + ", in which there is no position.");
        }
        String noun = join.hasPrices() ? "return" : "row";
        if (!sentences.isEmpty() && (rows < join.rows || join.parts.size() > 1)) {
            sentences.add("Using " + Phrases.count(rows, noun) + ", " + join.label(period.first()) + " to "
                    + join.label(period.last()) + ".");
        }
        if (join.parts.stream().filter(part -> !part.isCash).count() > 1
                && !join.days().areThoseOfUtc()) {
            sentences.add(
                    "The portfolio's days are those of " + join.clock().table.shownAs() + ".");
        }
        if (period.dropped > 0) {
            sentences.add(dropper(period) + " left out " + Phrases.count(period.dropped, noun)
                    + (!join.hasPrices() || period.spans()
                            ? "."
                            : join.parts.stream().anyMatch(part -> part.options.has(SourceKeywords.CONTRACT))
                                    ? ", at gaps and changes of contract."
                                    : ", into and out of each gap."));
        }
        long spanning = period.spans()
                ? period.rows.stream()
                        .filter(row -> period.opening(row) < row - 1)
                        .count()
                : 0;
        if (spanning > 0) {
            sentences.add("missing: 'span' let " + Phrases.count(spanning, noun) + " span dates that not all have.");
        }
        if (zeros > 0) {
            sentences.add("missing: 'zero' put 0 in " + Phrases.count(zeros, "cell") + ".");
        }
    }

    private static String dropper(Period period) {
        return period.spans() ? "A change of contract" : "missing: 'drop'";
    }

    public Portfolio portfolio() {
        Portfolio portfolio = Storage.portfolio(names, Matrix.adopt(values, rows, names.size()));

        Portfolio whole = portfolio
                .withTimeline(Objects.requireNonNullElse(timeline, portfolio.timeline()))
                .withGroups(groups);
        return probabilities == null
                ? whole
                : ratios ? whole.withLikelihoodRatios(probabilities) : whole.withProbabilities(probabilities);
    }

    /** The numbers alone. */
    public GappedTable table() {
        return new GappedTable(origin, names, timeline == null ? Storage.numbered(rows) : timeline, values);
    }

    List<Constituent> columnsCalled(List<String> some) {
        return Arrays.stream(Names.of(names).indexesOf(some))
                .mapToObj(columns::get)
                .toList();
    }

    private static OptionalLong opened(Join join, Period period) {
        int row = period.opening(period.first());
        return row >= 0 && join.isDated() ? OptionalLong.of(join.time(row)) : OptionalLong.empty();
    }

    /** Of a join that keeps its gaps. */
    public Read withGaps() {

        return new Read(table(), prices, columns, probabilities != null, currencies);
    }

    /**
     * A table with its gaps.
     *
     * @param prices where they were asked for, and the table holds their returns
     * @param currencies by name, where its lines have one
     */
    public record Read(
            GappedTable table,
            @Nullable GappedTable prices,
            List<Constituent> columns,
            boolean hasProbabilities,
            Map<String, String> currencies) {
        public Map<String, List<String>> groups() {
            return Hierarchy.members(columns);
        }

        /** For a book that changes. */
        public Read asDays() {
            if (hasProbabilities) {
                throw new FaircapException(
                        "A book that changes needs a series of days, so its sources cannot have probability:.");
            }
            return this;
        }
    }

    /** Says what was read. */
    public void tell(Notices notices) {
        if (!sentences.isEmpty()) {
            notices.note(String.join(" ", sentences));
        }
    }
}
