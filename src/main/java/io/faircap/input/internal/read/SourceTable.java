package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.StoredNumbers;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.Phrases;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One source as it was read: rows oldest first, with percentages already fractions, and {@link Flaws} where cells hold
 * no number.
 *
 * @param columns those that the study may use, each with its place in {@code values}
 * @param offered the names of all that it could have used
 * @param plan null for numbers that were in memory
 */
public record SourceTable(
        Source source,
        Origin origin,
        List<Constituent> columns,
        List<String> offered,
        RowIndex rows,
        StoredNumbers values,
        Flaws flaws,
        Remarks remarks,
        @Nullable Plan plan,
        Seen seen) {
    /**
     * What the lines showed beside their amounts.
     *
     * @param digests of the columns that the plan leaves unused
     * @param currencies of the stored columns, where their lines name one that is still of interest
     */
    public record Seen(
            List<ColumnDigest> digests,
            Map<Integer, String> currencies,
            PairCount rows,
            PairCount columns,
            PriceTerms terms,
            FirstLines firstLines) {
        static final Seen NOTHING = new Seen(
                List.of(),
                Map.of(),
                new PairCount(),
                new PairCount(),
                new PriceTerms(),
                new FirstLines(ColumnList.NONE));
    }

    public double get(int row, int storedColumn) {
        return values.get(rows.stored(row), storedColumn);
    }

    public List<String> names() {
        return Constituent.names(columns);
    }

    public SourceTable with(List<Constituent> kept) {
        return new SourceTable(source, origin, kept, offered, rows, values, flaws, remarks, plan, seen);
    }

    /** What a sentence calls it, after its start. */
    public String shownAs() {
        return source.content() instanceof Source.InFile
                ? origin.name()
                : origin.name().replaceFirst("The", "the");
    }

    /** "desk.csv: 250 rows of A and B, 2024-01-02 to 2024-12-31", and how they were read. */
    public String description() {
        String span = rows.isDated()
                ? ", " + Times.label(rows.time(0)) + " to " + Times.label(rows.time(rows.size() - 1))
                : ", without dates";
        return shownAs() + ": " + Phrases.count(rows.size(), "row") + " of " + Phrases.count(columns.size(), "column")
                + " (" + Phrases.list(names()) + ")" + span + remarks.ending();
    }
}
