package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.MoneyUnit;
import io.faircap.input.internal.cell.ScanRequest;
import io.faircap.input.internal.source.Quantity;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;

/** Chooses the columns that may say what the amounts mean, though the study does not use them for that. */
final class WatchedColumns {
    /** Each costs time on every line, and a wide table may leave out thousands. */
    private static final int MOST = 200;

    private WatchedColumns() {}

    /** The doubtful ones are those of a wide table's amounts that will be left out if they are text throughout. */
    static ColumnList of(TableShape shape, ColumnList by, ColumnList unused, ColumnList doubtful) {
        boolean held = shape.quantity.isHeld();
        // A column that groups or selects the lines is not used for what it says of their amounts.
        ColumnList inPart = by.and(shape.stated.filtered)
                .without(shape.stated.qualifying)
                .where(column -> column.is(ColumnWords.CURRENCY)
                        || MoneyUnit.fill(column.cells())
                        || (held && by.indexOf(column) < by.size() - 1));
        // A currency may be left blank wherever it is the usual one.
        Predicate<Column> isBlank = column -> column.filled() == column.count(CellKind.MISSING);
        Predicate<Column> isWhole =
                column -> Arrays.stream(column.numbers()).allMatch(number -> number == Math.rint(number));
        Predicate<Column> hasFewValues =
                column -> Set.copyOf(column.cells()).size() <= Math.min(ScanRequest.FEW, column.filled() / 3);
        ColumnList all = inPart.and(unused.where(isBlank.or(Column::isText)))
                .and(doubtful.without(shape.key)
                        .where(column -> column.isText() || (isBlank.test(column) && column.is(ColumnWords.CURRENCY))))
                .and(shape.options.sum || held ? unused.where(isWhole) : ColumnList.NONE)
                .and(shape.options.sum && !held ? unused.where(hasFewValues) : ColumnList.NONE)
                .and(
                        shape.quantity == Quantity.PRICES
                                ? unused.and(doubtful)
                                        .where(column ->
                                                column.is(ColumnWords.INCOME) || column.is(ColumnWords.CONTRACT))
                                : ColumnList.NONE);
        if (all.size() > MOST) {
            shape.remarks.readAs("only " + MOST + " of the columns that are left out were checked");
        }
        return all.first(MOST);
    }
}
