package io.faircap.input.internal.cell;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.source.Origin;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the date of each row, in the one way that the whole column allows. */
public final class DateReader {
    /** A long table has each date many times over. */
    private static final int MOST_REMEMBERED = 20_000;

    /** A time as it is written, and the seconds by which its zone is ahead of UTC. */
    private record Stamp(long clock, int offset) {}

    private final DateForm form;
    private final int column;
    private final boolean headedUtc;
    private final CellMap<Stamp> written;
    private final PlainNumbers wholeNumbers = new PlainNumbers(NumberText.NO_MARK, false);
    private DateText.@Nullable Order order;
    private int offset = Zones.NONE;

    public DateReader(DateForm form) {
        this.form = form;
        column = form.column().index();
        headedUtc = form.parts().has(part -> ColumnWords.plain(part.name()).matches("(.* )?(utc|gmt)"));
        written = new CellMap<>(form.parts(), MOST_REMEMBERED, this::stamp);
    }

    /** The row's time as it is written, or {@link Times#NONE}. */
    public long time(Row row) {
        // Parquet and queries give every instant in UTC, and may give millions.
        int end = row.end(column);
        boolean utc = end - row.start(column) > Times.LONGEST_ISO && row.chars()[end - 1] == 'Z';
        boolean asIs = form.parts().size() == 1 && form.pattern() == null;
        long iso = asIs ? Times.ofIso(row.chars(), row.start(column), utc ? end - 1 : end) : Times.NONE;
        if (iso != Times.NONE) {
            offset = utc ? 0 : Zones.NONE;
            return iso;
        }
        Stamp stamp = written.get(row);
        offset = stamp.offset();
        return stamp.clock();
    }

    /** Whether the time that was read last has a zone. */
    public boolean isZoned() {
        return offset != Zones.NONE || headedUtc;
    }

    /** The time that was read last, in UTC if it has a zone. */
    public long instant(long time) {
        return offset == Zones.NONE ? time : time - offset;
    }

    private Stamp stamp(Row row) {
        if (form.yearMonthDay()) {
            return new Stamp(fromParts(row), Zones.NONE);
        }
        String cell = Times.startOfInterval(row.cell(column));
        long date = date(cell, row.storage(column));
        if (form.parts().size() == 1 || date == Times.NONE) {
            return new Stamp(date, Zones.offset(cell));
        }
        String clock = Times.startOfInterval(row.cell(form.parts().get(1).index()));
        return new Stamp(Times.plus(Times.startOfDay(date), Times.secondOfDay(clock)), Zones.offset(clock));
    }

    private long date(String cell, Row.Storage storage) {
        long stated = form.pattern() == null ? Times.NONE : form.pattern().time(cell);
        if (stated != Times.NONE || (form.pattern() != null && storage == Row.Storage.TEXT)) {
            return stated;
        }
        long iso = Times.ofIso(cell.toCharArray(), 0, cell.length());
        if (iso != Times.NONE || form.numeric() != null) {
            return iso != Times.NONE ? iso : requireNonNull(form.numeric()).time(cell);
        }
        DateText date = DateText.parse(cell);
        if (date instanceof DateText.Unordered numbers) {
            order = form.order().get();
            return numbers.time(order);
        }
        return date instanceof DateText.Certain certain ? certain.time() : Times.NONE;
    }

    private long fromParts(Row row) {
        int[] parts = Arrays.stream(form.parts().indexes())
                .mapToDouble(part -> wholeNumbers.value(row.chars(), row.start(part), row.end(part)))
                .mapToInt(number -> number <= 9999 ? (int) number : 0)
                .toArray();
        if (Arrays.stream(parts).anyMatch(part -> part < 1)) {
            return Times.NONE;
        }
        return parts.length == 2 ? Times.endOfMonth(parts[0], parts[1]) : Times.of(parts[0], parts[1], parts[2]);
    }

    /** The refusal of a row for which {@link #time} found none. */
    public FaircapException refusal(Row row) {
        Column first = form.column();
        String where = " in " + (first.heading().isEmpty() ? first.name() : "column " + first.quoted());
        if (row.isEmpty(column)) {
            return row.refusal("there are numbers, but no date" + where + ". Add the date, or remove the "
                    + row.origin.lineWord() + ".");
        }
        String cells = form.parts().places().stream().map(row::cell).collect(Collectors.joining(" "));
        String advice;
        if (form.pattern() != null) {
            advice = " in the study's dateFormat:. Correct the one or the other.";
        } else if (order != null && DateText.parse(cells) instanceof DateText.Unordered numbers) {
            advice = " in the form " + numbers.format(order)
                    + ", which the dates above it have. Correct it, or give another dateFormat:.";
        } else {
            advice = ". Correct it, or say how dates are written, as in dateFormat: 'dd/MM/yyyy'.";
        }
        return row.refusal(Origin.quote(cells) + where + " is not a date" + advice);
    }
}
