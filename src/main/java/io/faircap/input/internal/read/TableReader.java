package io.faircap.input.internal.read;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.StoredNumbers;
import io.faircap.input.internal.format.FileOpener;
import io.faircap.input.internal.guess.Guess;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Selection;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Sliced;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Instants;
import java.util.List;
import java.util.Map;

/** Reads one source into a table. */
public final class TableReader {
    private TableReader() {}

    /**
     * Reads the columns that the study may use. Where it uses none, the table has no columns and perhaps no rows.
     *
     * @param wanted the names in the study's positions; none stands for all
     */
    public static SourceTable read(Source source, List<String> wanted, Limits limits) {
        ReadOptions options = source.options();
        if (!options.slices.isEmpty()) {
            throw new FaircapException(
                    "slices: is for a portfolio's only source, with constant positions, or for scenarios.");
        }
        Selection selection =
                new Selection(options.columns, options.name, wanted, source.quantity() == Quantity.LIMITS);
        return source.content() instanceof Source.InMemory memory
                ? inMemory(source, memory, selection)
                : requireNonNull(slices(source, selection, limits).get(Map.of()));
    }

    /** Each slice's table by its labels, from one pass. The names of {@code columns:} need not be in each. */
    public static Map<Map<String, String>, SourceTable> slices(Source source, Limits limits) {
        return slices(source.without(SourceKeywords.COLUMNS), Selection.ofEach(source.options()), limits);
    }

    private static Map<Map<String, String>, SourceTable> slices(Source source, Selection selection, Limits limits) {
        return FileOpener.read(source, limits, (input, remarks) -> {
            Plan plan = Guess.plan(input, source, selection, remarks);
            return Clocks.read(byDay -> new SliceReader(plan, source, byDay).read(remarks));
        });
    }

    private static SourceTable inMemory(Source source, Source.InMemory memory, Selection selection) {
        GappedTable given = memory.table();
        Timeline timeline = given.timeline;
        RowIndex rows = new RowIndex(timeline.isDated());
        for (int row = 0; row < given.rows(); row++) {
            rows.add(timeline.isDated() ? Instants.of(timeline, row) : 0, 0);
        }
        rows.days = given.days();
        rows.dropTimesIfDaily();
        Sliced.refuse(given.slices, "A source");
        Portfolio whole = memory.whole();
        if (whole != null) {
            whole.likelihoodRatios()
                    .or(whole::probabilities)
                    .ifPresent(stated -> rows.setProbabilities(
                            stated, whole.likelihoodRatios().isPresent()));
        }
        Origin origin = new Origin("The table of " + Phrases.list(given.names), "row");
        List<Constituent> all = Constituent.inOrder(given.names);
        List<Constituent> chosen = selection.named(
                origin, selection.choose(origin, all, all, Constituent::name).toList());
        List<String> offered = selection.offered(given.names);

        double divisor = Boolean.TRUE.equals(source.options().percent) ? 100 : 1;
        StoredNumbers values = (row, column) ->
                Double.isNaN(given.get(row, column)) || source.options().na.has(given.get(row, column))
                        ? Flaws.missing(row + 1)
                        : given.get(row, column) / divisor;
        return new SourceTable(
                source,
                origin,
                chosen,
                offered,
                rows,
                values,
                new Flaws(),
                new Remarks(),
                null,
                SourceTable.Seen.NOTHING);
    }
}
