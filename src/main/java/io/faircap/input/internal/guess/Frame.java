package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.DateForm;
import io.faircap.input.internal.cell.LineFilter;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Selection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which lines of a file are its table's data, and what tells them apart.
 *
 * @param keys the columns of a line's date, or else those that together identify it
 * @param told whether the study says which those are
 * @param numbers the places at which a line of data is expected to have some
 * @param needed how many cells a line must have
 * @param named how many it may fill
 * @param passedOver the column of {@code asOf:}, which says nothing about a line within its night; or −1
 * @param lines the study's choice among them, where each is a constituent
 */
public record Frame(
        Outline outline,
        @Nullable DateForm dates,
        ColumnList keys,
        Labels kind,
        boolean told,
        List<Integer> numbers,
        int needed,
        int named,
        int passedOver,
        List<LineFilter.Wish> filters,
        @Nullable Selection lines) {
    /** What the first of the keys holds, where they are no dates. */
    enum Labels {
        NAMES,
        IDS,
        NUMBERS
    }

    public RowSource input() {
        return outline.input;
    }

    public Origin origin() {
        return outline.input.origin;
    }

    /** The first column that tells the lines apart, or −1. */
    public int key() {
        return keys.isEmpty() ? -1 : keys.get(0).index();
    }

    public int width() {
        return outline.columns.size();
    }

    /** Whether a line's cells cannot be trusted to stand under their names. */
    public boolean isRagged(Row row) {
        return (row.size() < needed || (row.size() > width() && !row.isEmptyFrom(named)))
                && input().separator() != RowSource.SHEET;
    }

    /** Whether no one can have typed the dates, as in Parquet, whose files come in any order. */
    public boolean hasStoredDates() {
        return input().typed && outline.data.get(0).cell(key()).matches("\\d{4}-.*");
    }
}
