package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.StudyText;
import io.faircap.internal.Phrases;
import org.jspecify.annotations.Nullable;

/** The column that has all of a line's amounts, as a vector. */
record VectorColumn(Column column, VectorText.Place place) {
    /** Beside columns of amounts, a few numbers in a cell are more likely to be tags. */
    private static final int LEAST_BESIDE_AMOUNTS = 10;

    /** Null for a table whose amounts are not in vectors. */
    static @Nullable VectorColumn find(TableShape table) {
        if (table.options.layout != null && table.options.layout != ReadOptions.Layout.ACROSS) {
            return null;
        }
        ColumnList candidates = table.stated.value.or(table.outline.columns);
        ColumnList lastHeaded = table.outline
                .columns
                .where(column -> !column.heading().isEmpty())
                .last();
        if (lastHeaded.has(last -> candidates.contains(last) && spills(last, table.outline))) {
            return new VectorColumn(lastHeaded.get(0), VectorText.Place.SPILLED);
        }
        ColumnList vectors =
                candidates.where(column -> 2 * column.count(CellKind.VECTOR) >= Math.max(1, column.filled()));
        if (vectors.isEmpty() || (table.stated.value.isEmpty() && areTags(table, vectors.get(0)))) {
            return null;
        }
        if (vectors.size() > 1) {
            throw table.origin.refusal("has vectors in " + Phrases.list(vectors.names()) + ". Choose one, as in value: "
                    + StudyText.of(vectors.get(0).name()) + ".");
        }
        return new VectorColumn(vectors.get(0), VectorText.Place.IN_A_CELL);
    }

    private static boolean areTags(TableShape table, Column vector) {
        return table.numeric.has(column -> column.has(CellKind.NUMBER))
                && vector.cells().stream().limit(1).allMatch(cell -> VectorText.length(cell) < LEAST_BESIDE_AMOUNTS)
                && !vector.is(ColumnWords.AMOUNT);
    }

    /** Whether every line goes on past the last heading, and something shows that this is no stray separator. */
    private static boolean spills(Column last, Outline outline) {
        int place = last.index();
        SampleRow first = outline.data.get(0);
        return place > 0
                && !outline.input.typed
                && outline.data.stream()
                        .noneMatch(row ->
                                row.cell(place).isEmpty() || row.cell(place + 1).isEmpty())
                && (first.cell(place).startsWith("[")
                        || ColumnWords.plain(last.name()).contains("vector")
                        || (last.is(ColumnWords.AMOUNT) && first.filled() >= place + LEAST_BESIDE_AMOUNTS));
    }
}
