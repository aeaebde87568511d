package io.faircap.input.internal.layout;

import io.faircap.input.internal.across.AcrossColumns;
import io.faircap.input.internal.across.HeadingKeys;
import io.faircap.input.internal.across.UnfoldedVectors;
import io.faircap.input.internal.keyed.Constituents;
import io.faircap.input.internal.keyed.Ledger;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.table.Column;
import io.faircap.input.internal.table.SourceTable;
import io.faircap.internal.data.Names;
import java.util.List;
import java.util.function.Predicate;

/** Reads a table with a line for each constituent, whose amounts stand in columns or in one cell. */
final class AcrossReader {
    private AcrossReader() {}

    static SourceTable read(TableShape table, AcrossColumns columns, ReadTask task) {
        HeadingKeys keys = HeadingKeys.of(table, columns.values(), task.source(), task.limits(), task.remarks());
        task.remarks()
                .readAs("the layout is across, with " + NamedLines.describe(columns.by()) + " and "
                        + (keys.kind() == Ledger.Keys.TIMES ? "dates" : "scenarios") + " along the top");
        if (table.stated.probability() != null) {
            throw table.origin.refusal(
                    0,
                    "its scenarios run across the top, so their probabilities must be a " + table.origin.lineWord()
                            + " of it. Name that in probability:, and add layout: 'across'.");
        }
        return read(table, columns, keys, task);
    }

    static SourceTable read(UnfoldedVectors vectors, ReadTask task) {
        if (!task.roles().index().isEmpty()) {
            throw vectors.origin()
                    .refusal(
                            0,
                            "the places in the vectors of "
                                    + Origin.quote(vectors.vector().name())
                                    + " identify the rows. Remove index:, and choose among dates or runs with where:.");
        }
        AcrossColumns columns = vectors.columns(task.remarks());
        task.remarks()
                .readAs("each " + vectors.origin().lineWord() + " is a constituent, with "
                        + NamedLines.describe(columns.by()) + " and a vector in "
                        + Origin.quote(vectors.vector().name()));
        TableShape unfolded = new TableShape(vectors, task.source(), Column.names(columns.by()));
        return read(unfolded, columns, HeadingKeys.places(columns.values().size()), task);
    }

    private static SourceTable read(TableShape table, AcrossColumns columns, HeadingKeys keys, ReadTask task) {
        List<Column> by = columns.by();
        TableShape shape = new TableShape(table, by.get(by.size() - 1), columns.values());
        NamedLines lines = new NamedLines(
                shape,
                by,
                task,
                () ->
                        "If the lines of one name are its parts, such as a desk's trades, add sum: true, or add the column that tells them apart to by:."
                                + " If they restate each other, keep one with where:.");
        int[] rows = keys.keys().stream().mapToInt(lines.ledger::row).toArray();
        int[] places = Column.indexes(columns.values());
        String probability = task.roles().probability();
        Predicate<Constituents.Entry> isProbability =
                entry -> probability != null && Names.key(entry.label()).equals(Names.key(probability));
        lines.read(columns.values(), (line, key, constituent) -> {
            boolean weighs = isProbability.test(constituent);
            for (int at = 0; at < places.length; at++) {
                if (weighs) {
                    lines.ledger.postProbability(rows[at], lines.probabilities.read(line, places[at]), line.line());
                } else if (constituent.isUsed()) {
                    lines.ledger.post(
                            rows[at], constituent.column(), lines.numbers.read(line, places[at]), line.line());
                }
            }
        });
        return lines.table(keys.kind(), isProbability.negate());
    }
}
