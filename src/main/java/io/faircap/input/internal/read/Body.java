package io.faircap.input.internal.read;

import static java.util.Objects.requireNonNull;

import io.faircap.input.internal.cell.LineFilter;
import io.faircap.input.internal.cell.LineSpan;
import io.faircap.input.internal.cell.NumberLines;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.cell.RowIds;
import io.faircap.input.internal.cell.ScanRequest;
import io.faircap.input.internal.guess.DataLines;
import io.faircap.input.internal.guess.Frame;
import io.faircap.input.internal.guess.SampleRow;
import io.faircap.input.internal.source.Remarks;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a table's data that {@code where:} keeps. */
final class Body implements AutoCloseable {
    final DataLines lines;
    private final Frame frame;
    private final Remarks remarks;
    private final RowCursor rows;
    private final LineFilter filter;
    private final int[] keys;
    private final boolean takesNumberLines;
    private @Nullable Row row;
    private @Nullable RepeatedKeys repeats;
    private long filtered;
    private boolean reachedEnd;

    /** The request names the columns that the caller needs. This adds the dates, the ids and the filters to it. */
    Body(Frame frame, List<LineFilter.Wish> filters, ScanRequest request, Remarks remarks) {
        this.frame = frame;
        this.remarks = remarks;
        lines = new DataLines(frame, this::isFilteredOut, remarks);
        filter = new LineFilter(filters);
        keys = frame.keys().indexes();
        takesNumberLines = filters.isEmpty()
                && !frame.numbers().isEmpty()
                && keys.length <= 1
                && (frame.dates() == null || frame.dates().pattern() == null);
        List<Integer> filteredBy =
                filters.stream().map(wish -> wish.column().index()).toList();
        rows = frame.input().open(request.withKeys(frame.keys().places()).filtering(filteredBy, filter::keeps));
    }

    /** The next row of data, or null after the last. */
    @Nullable
    Row next() {
        while ((row = following()) != null) {
            DataLines.Kind kind = lines.judge(row);
            if (kind == DataLines.Kind.SECOND_TABLE) {
                return null;
            }
            if (kind == DataLines.Kind.DATA) {
                if (!isFilteredOut(row)) {
                    return row;
                }
                learn(RepeatedKeys.Fate.LEFT_OUT);
            }
        }
        reachedEnd = true;
        return null;
    }

    // The cells of a ragged line may have slipped, so it goes on to be refused.
    private boolean isFilteredOut(Row data) {
        boolean out = !frame.isRagged(data) && !filter.keeps(data);
        filtered += out ? 1 : 0;
        return out;
    }

    /** From now on, lines that leave nothing to decide are posted there, and do not come as rows. */
    void leaveTo(@Nullable RepeatedKeys quick) {
        repeats = quick;
    }

    boolean learns() {
        return repeats != null && repeats.isRunning();
    }

    /** What became of the last row. */
    void learn(RepeatedKeys.Fate fate) {
        if (repeats != null) {
            repeats.learn(requireNonNull(row), lines.time, fate);
        }
    }

    private @Nullable Row following() {
        if (repeats != null && row != null && lines.isAmidData()) {
            int posted = repeats.post(rows, row);
            if (posted > 0) {
                lines.pass(posted, repeats.time);
                filtered += repeats.leftOut;
            }
        }
        return rows.next();
    }

    /** Right after a row of data: those that follow it, for as long as they are plain numbers. Each would be data too. */
    List<NumberLines> numberLines(char decimalMark) {
        boolean dated = lines.dates != null;
        List<NumberLines> runs = takesNumberLines
                ? rows.numberLines(new NumberLines.Form(frame.width(), decimalMark, frame.key(), dated))
                : List.of();
        for (NumberLines run : runs) {
            lines.pass(run.count, dated ? (long) run.get(run.count - 1, frame.key()) : 0);
        }
        return runs;
    }

    /** Of the row that {@link #next} gave last: its time, in UTC if it has a zone; else its id; else 0. */
    long key() {
        return lines.dates != null
                ? lines.dates.instant(lines.time)
                : keys.length > 0 ? RowIds.of(requireNonNull(row), keys) : 0;
    }

    /** The text of that row's id. */
    String label() {
        return Arrays.stream(keys).mapToObj(requireNonNull(row)::cell).collect(Collectors.joining(" "));
    }

    LineSpan span() {
        return rows.span(requireNonNull(row));
    }

    /** Whether the last row of data was the last thing in the file, without even a line end. */
    boolean endedMidRow() {
        return reachedEnd && lines.endedInData() && rows.endedMidLine();
    }

    /** Says what was passed over. The test is for a last row without a date or label. */
    void finish(Predicate<SampleRow> isTotal) {
        lines.judgeEnd(isTotal, rows.passedOver() > 0);
        filter.finish(frame.origin(), remarks);
        if (filtered + rows.passedOver() > 0) {
            remarks.leftOut(frame.origin().lines(filtered + rows.passedOver()) + ", by where:");
        }
        lines.tell();
    }

    @Override
    public void close() {
        rows.close();
    }
}
