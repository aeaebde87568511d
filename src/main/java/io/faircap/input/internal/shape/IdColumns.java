package io.faircap.input.internal.shape;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.source.Quantity;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells columns that number or label the rows from constituents. */
public final class IdColumns {
    /** What a column is to its rows. */
    public enum Role {
        ID,
        /** Counts 1, 2, 3 under a name that does not say so. */
        LIKELY_ID,
        /** Could be ids, but is taken as a constituent. */
        SUSPECT,
        CONSTITUENT;

        public boolean isId() {
            return this == ID || this == LIKELY_ID;
        }
    }

    private static final Pattern WHOLE = Pattern.compile("\\d{1,18}(\\.0+)?");
    private static final int SHORT_COUNT = 5;
    private static final int LONG_COUNT = 20;

    private IdColumns() {}

    static Role role(int column, Outline outline, Header header, boolean dated, Quantity quantity) {
        String name = header.name(column);
        boolean first = column == outline.firstColumn();
        boolean keyName = ColumnWords.isKey(name)
                || (first && name.isEmpty() && !header.rows().isEmpty());
        if (!keyName && !first && !ColumnWords.mayCountRows(name)) {
            return Role.CONSTITUENT;
        }
        List<String> cells = outline.cells(column).stream()
                .filter(cell -> !CellKind.meansNoValue(cell))
                .toList();
        long[] numbers = cells.stream()
                .filter(WHOLE.asMatchPredicate())
                .mapToLong(cell -> Long.parseLong(cell.replaceFirst("\\..*", "")))
                .toArray();
        if (cells.isEmpty() || cells.stream().anyMatch(IdColumns::isAmount)) {
            return first && !dated && ColumnWords.isKey(name) && cells.stream().noneMatch(cell -> cell.startsWith("-"))
                    ? Role.SUSPECT
                    : Role.CONSTITUENT;
        }
        if (keyName && (!dated || first || !ColumnWords.isId(name) || numbers.length == 0 || rises(numbers))) {
            return Role.ID;
        }
        if (numbers.length < Math.max(3, cells.size()) || !hasOtherNumbers(column, outline)) {
            return Role.CONSTITUENT;
        }
        boolean prices = quantity == Quantity.PRICES;
        boolean counts = IntStream.range(1, numbers.length).allMatch(at -> numbers[at] == numbers[at - 1] + 1);
        boolean fromOne = counts && numbers[0] <= 1;
        if (ColumnWords.mayCountRows(name)
                && (fromOne || (!prices && numbers.length >= SHORT_COUNT && rises(numbers)))) {
            return Role.ID;
        }
        if (first
                && ((fromOne && numbers.length >= SHORT_COUNT)
                        || (counts && !prices && numbers.length >= LONG_COUNT))) {
            return Role.LIKELY_ID;
        }
        boolean suspect = fromOne || (!prices && numbers.length >= LONG_COUNT && rises(numbers));
        return first && suspect ? Role.SUSPECT : Role.CONSTITUENT;
    }

    /** A number that no one would use as an id. */
    private static boolean isAmount(String cell) {
        return !WHOLE.matcher(cell).matches() && CellKind.of(cell) == CellKind.NUMBER;
    }

    private static boolean rises(long[] numbers) {
        return IntStream.range(1, numbers.length).allMatch(at -> numbers[at] > numbers[at - 1]);
    }

    private static boolean hasOtherNumbers(int column, Outline outline) {
        return IntStream.range(0, outline.width())
                .anyMatch(other -> other != column && outline.count(other, CellKind.NUMBER) > 0);
    }
}
