package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Selection;
import io.faircap.internal.Phrases;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a long table beside its date or scenario: those with the groups and names, and the one with the values. */
record LongColumns(ColumnList by, Column value) {
    Column name() {
        return by.get(by.size() - 1);
    }

    /** Null for a wide table. */
    static @Nullable LongColumns find(TableShape shape, ColumnList assets, Selection selection) {
        ReadOptions.Layout layout = shape.options.layout;
        if (!shape.stated.by.isEmpty()) {
            return stated(shape, assets);
        }
        boolean stated = layout == ReadOptions.Layout.LONG;
        LongColumns found = layout == ReadOptions.Layout.WIDE || shape.key.isEmpty()
                ? null
                : possible(shape, assets, selection, stated);
        if (found != null) {
            boolean ofCurrencies =
                    shape.quantity == Quantity.RATES && found.name().allMatch("[A-Z]{3}(.?[A-Z]{3}.*)?");
            return stated || ofCurrencies || shape.quantity.isHeld() || found.isEvident(shape, selection)
                    ? found
                    : null;
        }
        if (stated) {
            throw shape.origin.refusal(
                    shape.outline.firstLine,
                    "layout: 'long' needs one column of dates or scenarios, one of names and one of values, but "
                            + (shape.key.isEmpty() ? "there are no dates among " : "beside the first there are ")
                            + Phrases.list(shape.constituents.names()) + ". " + ReadingAdvice.of(shape));
        }
        if (shape.options.trades && layout == null && shape.numeric.size() < shape.constituents.size()) {
            throw shape.refusal(
                    "trades: needs by: and value:, to say which columns have the names and the amounts; or layout: 'wide', if each name has a column. "
                            + ReadingAdvice.of(shape));
        }
        return null;
    }

    /** For a study with {@code by:}. What it leaves open must have just one candidate. */
    private static LongColumns stated(TableShape shape, ColumnList assets) {
        ColumnList numbers =
                shape.stated.value.or(shape.numeric.where(assets.size() == 1 ? assets::contains : Column::isFilled));
        int dates =
                shape.constituents.where(column -> column.has(CellKind.DATE)).size();
        int ids = shape.ids.without(ColumnWords.HOLDING).size();
        boolean oneIndex = !shape.key.isEmpty()
                && (!shape.stated.index.isEmpty() || (shape.dates == null ? ids <= 1 : dates + ids == 0));
        if (!oneIndex || numbers.size() != 1) {
            String needs = oneIndex
                    ? "value: to say which column holds the amounts"
                    : "index: to say which column identifies a row";
            throw shape.refusal("by: needs " + needs + ". " + ReadingAdvice.of(shape));
        }
        return new LongColumns(shape.stated.by, numbers.get(0));
    }

    /** The columns if the table can be read as a long one, or else null. */
    private static @Nullable LongColumns possible(
            TableShape shape, ColumnList assets, Selection selection, boolean stated) {
        ColumnList others = shape.constituents.without(shape.key).where(Column::isFilled);
        Predicate<Column> isListed = column -> selection.listed().stream().anyMatch(column.name()::equalsIgnoreCase);
        ColumnList text = others.where(
                column -> !column.has(CellKind.NUMBER) && column.count(CellKind.MISSING) < column.filled());
        // Names may be numbers, as in Tokyo.
        ColumnList codes = others.where(ColumnWords.NAME).where(column -> column.allMatch("\\d+"));
        ColumnList name = stated && text.isEmpty() && codes.isEmpty() && others.size() == 2
                ? others.first(1)
                : only(text.or(codes), isListed, column -> column.is(ColumnWords.NAME));
        Predicate<Column> isValue =
                column -> assets.size() == 1 ? assets.contains(column) : stated && column.is(ColumnWords.VALUE);
        ColumnList value = shape.stated.value.or(only(others.without(text).without(name), isListed, isValue));
        return name.isEmpty() || value.isEmpty() ? null : new LongColumns(name, value.get(0));
    }

    /** The one candidate, or else the one that passes the first test that singles one out, if any does. */
    private static ColumnList only(ColumnList candidates, Predicate<Column> first, Predicate<Column> second) {
        return Stream.of(candidates, candidates.where(first), candidates.where(second))
                .filter(left -> left.size() == 1)
                .findFirst()
                .orElse(ColumnList.NONE);
    }

    /** Whether the first rows leave no doubt: they repeat a date under changing names, or the header says "ticker". */
    private boolean isEvident(TableShape shape, Selection selection) {
        List<String> keys = shape.key.get(0).cells();
        boolean oneKeyColumn = shape.dates == null || shape.dates.parts().size() == 1;
        int distinctKeys = oneKeyColumn ? Set.copyOf(keys).size() : keys.size();
        boolean namesRepeat = !name().isDistinct();
        boolean valueWanted = selection.knownNames().stream().anyMatch(value.name()::equalsIgnoreCase);
        boolean headed = name().is(ColumnWords.NAME) && !valueWanted;
        boolean evident = distinctKeys < keys.size()
                ? headed || namesRepeat || 2 * distinctKeys <= keys.size()
                : headed && namesRepeat;
        return evident && name().cells().size() >= keys.size();
    }
}
