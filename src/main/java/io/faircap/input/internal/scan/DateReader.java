package io.faircap.input.internal.scan;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.DateText;
import io.faircap.input.internal.cell.NumberText;
import io.faircap.input.internal.cell.PlainNumbers;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.row.CellMap;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.shape.DateColumns;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.table.Column;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the date of each row, in the one way that the whole column allows. */
public final class DateReader {
    /** A long table has each date many times over. */
    private static final int MOST_REMEMBERED = 20_000;

    private final CellMap<Long> written;
    private final TableShape shape;
    private final DateColumns columns;
    private final int column;
    private final PlainNumbers wholeNumbers = new PlainNumbers(NumberText.NO_MARK, false);
    private DateText.@Nullable Order order;

    public DateReader(TableShape shape, DateColumns columns, Remarks remarks) {
        this.shape = shape;
        this.columns = columns;
        column = columns.column();
        written = new CellMap<>(new int[] {column}, MOST_REMEMBERED, this::parse);
        if (columns.numeric() != null && !columns.numeric().remark().isEmpty()) {
            remarks.readAs(columns.numeric().remark());
        }
    }

    /** For a column other than the table's own dates. Null if it holds none. */
    static @Nullable DateReader of(TableShape shape, Column column) {
        DateColumns dates = DateColumns.among(List.of(column.index()), shape.outline, shape.header, shape.datePattern);
        return dates == null ? null : new DateReader(shape, dates, new Remarks());
    }

    /** The row's time, or {@link Times#NONE}. */
    public long time(Row row) {
        if (columns.yearMonthDay()) {
            return fromParts(row);
        }
        long date = date(row);
        return columns.parts().size() == 1 || date == Times.NONE
                ? date
                : Times.plus(
                        Times.startOfDay(date),
                        Times.secondOfDay(row.cell(columns.parts().get(1))));
    }

    private long date(Row row) {
        if (shape.datePattern != null) {
            long stated = shape.datePattern.time(row.cell(column));
            if (stated != Times.NONE || row.storage(column) == Row.Storage.TEXT) {
                return stated;
            }
        }
        long iso = Times.ofIso(row.chars(), row.start(column), row.end(column));
        if (iso != Times.NONE) {
            return iso;
        }
        return written.get(row);
    }

    private long parse(Row row) {
        String cell = row.cell(column);
        if (columns.numeric() != null) {
            return columns.numeric().time(cell);
        }
        DateText date = DateText.parse(cell);
        if (date instanceof DateText.Unordered numbers) {
            order = order == null ? DateOrders.decide(shape, column) : order;
            return numbers.time(order);
        }
        return date instanceof DateText.Certain certain ? certain.time() : Times.NONE;
    }

    private long fromParts(Row row) {
        int[] parts = new int[columns.parts().size()];
        for (int at = 0; at < parts.length; at++) {
            int part = columns.parts().get(at);
            double number = wholeNumbers.value(row.chars(), row.start(part), row.end(part));
            if (!(number >= 1 && number <= 9999)) {
                return Times.NONE;
            }
            parts[at] = (int) number;
        }
        return parts.length == 2 ? Times.endOfMonth(parts[0], parts[1]) : Times.of(parts[0], parts[1], parts[2]);
    }

    /** The refusal of a row for which {@link #time} found none. */
    FaircapException refusal(Row row) {
        String name = shape.header.name(column);
        String where = " in column " + (name.isEmpty() ? Integer.toString(column + 1) : Origin.quote(name));
        if (row.isEmpty(column)) {
            return shape.origin.refusal(
                    row.line(),
                    "there are numbers, but no date" + where + ". Add the date, or" + " remove the "
                            + shape.origin.lineWord() + ".");
        }
        String written = columns.parts().stream().map(row::cell).collect(Collectors.joining(" "));
        String advice;
        if (shape.datePattern != null) {
            advice = " in the study's dateFormat:. Correct the one or the other.";
        } else if (order != null && DateText.parse(written) instanceof DateText.Unordered numbers) {
            advice = " in the form " + numbers.format(order) + ", which the dates above it have. Correct it, or give"
                    + " another dateFormat:.";
        } else {
            advice = ". Correct it, or say how dates are written, as in dateFormat: 'dd/MM/yyyy'.";
        }
        return shape.origin.refusal(row.line(), Origin.quote(written) + where + " is not a date" + advice);
    }
}
