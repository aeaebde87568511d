package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.source.Quantity;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells columns that number or label the rows from constituents. */
final class IdColumns {
    /** What a column is to its rows. */
    enum Role {
        ID,
        /** Counts 1, 2, 3 under a name that does not say so. */
        LIKELY_ID,
        CONSTITUENT
    }

    private static final Pattern WHOLE = Pattern.compile("\\d{1,18}(\\.0+)?");
    private static final int SHORT_COUNT = 5;
    private static final int LONG_COUNT = 20;

    private IdColumns() {}

    static Role role(Column column, boolean first, TableShape shape) {
        Outline outline = shape.outline;
        String name = column.heading();
        // An index may well have the names of a long table.
        if (outline.input.isIndex(column.index()) && !column.isText() && !ColumnWords.NAME.fits(name)) {
            return Role.ID;
        }

        boolean keyName = ColumnWords.KEY.fits(name)
                || (first && name.isEmpty() && !outline.header.rows().isEmpty());
        if (!keyName && !first && !ColumnWords.COUNTER.fits(name)) {
            return Role.CONSTITUENT;
        }
        List<String> cells = column.cells().stream()
                .filter(cell -> !CellKind.meansNoValue(cell))
                .toList();
        long[] numbers = cells.stream()
                .filter(WHOLE.asMatchPredicate())
                .mapToLong(cell -> Long.parseLong(cell.replaceFirst("\\..*", "")))
                .toArray();
        if (cells.isEmpty() || cells.stream().anyMatch(IdColumns::isAmount)) {
            return Role.CONSTITUENT;
        }
        if (keyName
                && (shape.dates == null
                        || first
                        || !ColumnWords.ID.fits(name)
                        || numbers.length == 0
                        || rises(numbers))) {
            return Role.ID;
        }
        if (numbers.length < Math.max(3, cells.size()) || !hasOtherNumbers(column, outline)) {
            return Role.CONSTITUENT;
        }
        boolean prices = shape.quantity == Quantity.PRICES;
        boolean counts = IntStream.range(1, numbers.length).allMatch(at -> numbers[at] == numbers[at - 1] + 1);
        boolean fromOne = counts && numbers[0] <= 1;
        if (ColumnWords.COUNTER.fits(name)
                && (fromOne || (!prices && numbers.length >= SHORT_COUNT && rises(numbers)))) {
            return Role.ID;
        }
        boolean likely =
                (fromOne && numbers.length >= SHORT_COUNT) || (counts && !prices && numbers.length >= LONG_COUNT);
        return first && likely ? Role.LIKELY_ID : Role.CONSTITUENT;
    }

    /** A number that no one would use as an id. */
    private static boolean isAmount(String cell) {
        return !WHOLE.matcher(cell).matches() && CellKind.of(cell) == CellKind.NUMBER;
    }

    private static boolean hasOtherNumbers(Column column, Outline outline) {
        return IntStream.range(0, outline.width())
                .anyMatch(other -> other != column.index() && outline.count(other, CellKind.NUMBER) > 0);
    }

    private static boolean rises(long[] numbers) {
        return IntStream.range(1, numbers.length).allMatch(at -> numbers[at] > numbers[at - 1]);
    }
}
