package io.faircap.host.internal;

import io.faircap.FaircapException;
import io.faircap.input.internal.guess.RowKeys;
import io.faircap.internal.Checks;
import io.faircap.internal.Lazily;
import io.faircap.internal.data.LocalDays;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.GappedTable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers a table of the host's, whose numbers cross in bulk. NaN is a missing cell. */
public final class HostTable {
    private final List<String> names;
    private final int rows;
    private final double[] values;
    private final double[] keys;
    private final LocalDays days = new LocalDays();
    private int filledValues;
    private int filledKeys;
    private boolean hasGaps;

    /** A table without keys has the rows 1, 2, 3 and so on. */
    public HostTable(String[] names, int rows, boolean hasKeys) {
        if (rows == 0 || names.length == 0) {
            throw new FaircapException("A table needs at least one row and one column.");
        }
        this.names = Names.of(List.of(names)).list();
        this.rows = rows;
        this.values = new double[Checks.cells(rows, names.length)];
        this.keys = new double[hasKeys ? rows : 0];
    }

    /** For R, which has its numbers column after column. */
    public static Object ofColumns(
            String origin, String[] names, double[] byColumn, double[] keys, double[] written, boolean dated) {
        HostTable table = new HostTable(names, byColumn.length / Math.max(1, names.length), keys.length > 0);
        Arrays.setAll(table.values, at -> byColumn[at % names.length * table.rows + at / names.length]);
        table.noteGaps(0, table.values.length);
        System.arraycopy(keys, 0, table.keys, 0, keys.length);
        table.setWritten(written);
        return table.finish(origin, dated);
    }

    /** A column of text, as a place among its distinct values for each row; −1 for none. */
    public static Object coded(int[] places, String[] texts) {
        return Lazily.<@Nullable Object>list(places.length, row -> places[row] < 0 ? null : texts[places[row]]);
    }

    /** The dates and ids among some columns, whose cells are written as in a file. */
    public static RowKeys keys(String[] headings, String[][] cells) {
        Map<String, List<?>> columns = new LinkedHashMap<>();
        for (int at = 0; at < headings.length; at++) {
            columns.put(headings[at], List.of(cells[at]));
        }
        return new RowKeys(columns);
    }

    /** The rows' {@link RowKeys#read times}, or a refusal in Python's spelling. */
    public static long[][] times(RowKeys dates, int rows) {
        try {
            return dates.read(rows);
        } catch (FaircapException refusal) {
            throw new FaircapException(Spelling.PYTHON.of(String.valueOf(refusal.getMessage())), refusal);
        }
    }

    /** The places of the headings under which numbers may be dates or ids. */
    public static int[] keyHeadings(String[] headings) {
        return IntStream.range(0, headings.length)
                .filter(at -> RowKeys.mayHead(headings[at]))
                .toArray();
    }

    /** The next so many numbers, row after row, in the machine's byte order. */
    public void addValues(ByteBuffer numbers, int count) {
        doubles(numbers).get(values, filledValues, count);
        noteGaps(filledValues, filledValues + count);
        filledValues += count;
    }

    /** The next rows' seconds since 1970, or their numbers. */
    public void addKeys(ByteBuffer numbers, int count) {
        doubles(numbers).get(keys, filledKeys, count);
        filledKeys += count;
    }

    /** Where the keys are instants: the same seconds on the clock that the host shows. */
    public void setWritten(double[] seconds) {
        for (int row = 0; row < seconds.length; row++) {
            days.note((long) seconds[row], (long) keys[row]);
        }
    }

    private static DoubleBuffer doubles(ByteBuffer bytes) {
        return bytes.order(ByteOrder.nativeOrder()).asDoubleBuffer();
    }

    /** What any word takes as a SOURCE. Messages about its gaps call it by the origin. */
    public Object finish(String origin, boolean dated) {
        // The row numbers of a Portfolio are only its own, while these are those of the portfolio that it goes with.
        if (hasGaps || (!dated && keys.length > 0)) {
            return new GappedTable(origin, names, timeline(dated), values);
        }
        Portfolio table = Storage.portfolio(names, Matrix.adopt(values, rows, names.size()));
        return keys.length == 0 ? table : table.withTimeline(timeline(dated));
    }

    private void noteGaps(int from, int to) {
        for (int at = from; at < to; at++) {
            hasGaps |= Double.isNaN(values[at]);
        }
    }

    private Timeline timeline(boolean dated) {
        if (dated) {
            long[] seconds = new long[rows];
            Arrays.setAll(seconds, row -> (long) keys[row]);
            return Storage.withDays(Timeline.ofEpochSeconds(seconds), days);
        }
        int[] numbers = new int[rows];
        Arrays.setAll(numbers, row -> keys.length == 0 ? row + 1 : (int) keys[row]);
        return Timeline.ofRowNumbers(numbers);
    }
}
