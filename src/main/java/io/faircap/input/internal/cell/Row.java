package io.faircap.input.internal.cell;

import io.faircap.FaircapException;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of one line, without their padding. One instance is filled again and again, so reading makes no garbage. */
public final class Row {
    /** A workbook's numbers and dates are stored, not written, so the file's conventions do not apply to them. */
    public enum Storage {
        TEXT(0),
        VALUE(1),
        /** A number shown with a percent sign, and stored as a fraction. */
        PERCENT(2);

        final byte code;

        Storage(int code) {
            this.code = (byte) code;
        }

        static Storage of(int code) {
            return code == 0 ? TEXT : code == 1 ? VALUE : PERCENT;
        }
    }

    private static final char END_OF_DOS_FILE = 0x1A;

    private static final int LONGEST_BARE = 40;

    public final Origin origin;
    private final Limits limits;
    private char[] text = new char[256];
    private char[] letters = {};
    private int[] bounds = new int[17];
    private byte[] storage = new byte[16];
    private int size;
    private int line;
    private double @Nullable [] vector;
    private long pairedLines;

    Row(Origin origin, Limits limits) {
        this.origin = origin;
        this.limits = limits;
    }

    public void begin(long lineNumber) {
        line = (int) Math.min(lineNumber, Integer.MAX_VALUE);
        size = 0;
        vector = null;
        pairedLines = 0;
    }

    /** The line's vector, if it came as sound numbers. Its cell is then empty, and the array lasts as long as the row's cells. */
    public double @Nullable [] vector() {
        return vector;
    }

    public void setVector(double[] numbers) {
        vector = numbers;
    }

    /** Where it is the sum of lines that came in equal pairs only, their number; else 0. */
    public long pairedLines() {
        return pairedLines;
    }

    public void setPairedLines(long lines) {
        pairedLines = lines;
    }

    /** A copy that outlasts the next row. */
    public Row twin() {
        Row twin = blankTwin();
        twin.copy(this);
        return twin;
    }

    Row blankTwin() {
        return new Row(origin, limits);
    }

    void copy(Row other) {
        line = other.line;
        size = other.size;
        pairedLines = other.pairedLines;
        int length = other.bounds[size];
        text = text.length < length ? new char[other.text.length] : text;
        if (storage.length < size) {
            storage = new byte[other.storage.length];
            bounds = new int[other.bounds.length];
        }
        System.arraycopy(other.text, 0, text, 0, length);
        System.arraycopy(other.bounds, 0, bounds, 0, size + 1);
        System.arraycopy(other.storage, 0, storage, 0, size);
    }

    public void add(String cell, Storage stored) {
        letters = letters.length < cell.length() ? new char[2 * cell.length()] : letters;
        cell.getChars(0, cell.length(), letters, 0);
        add(letters, 0, cell.length(), stored);
    }

    public void add(char[] source, int offset, int length, Storage stored) {
        if (size >= limits.columns()) {
            throw refusal("there are more than " + Phrases.count(limits.columns(), "column")
                    + ". If that is right, raise limits.columns in the configuration.");
        }
        if (length > limits.cellLength()
                && stored == Storage.TEXT
                && !VectorText.is(new String(source, offset, length))) {
            throw cellTooLong();
        }
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(source[from])) {
            from++;
        }
        while (from < to && isPadding(source[to - 1])) {
            to--;
        }
        int start = bounds[size];
        if (size == storage.length) {
            storage = Arrays.copyOf(storage, 2 * size);
            bounds = Arrays.copyOf(bounds, 2 * size + 1);
        }
        if (start + length + LONGEST_BARE > text.length) {
            text = Arrays.copyOf(text, Checks.cells(2, (long) start + length + LONGEST_BARE));
        }
        System.arraycopy(source, from, text, start, to - from);
        storage[size] = stored.code;
        bounds[++size] = start + to - from;
    }

    /**
     * Adds the cell that starts here, if it is a short one of ASCII without spaces or quotation marks. A line end must follow.
     *
     * @return the place of the separator or line end after it, or -1 where nothing was added
     */
    public int addBare(byte[] line, int from, byte separator) {
        char[] into = text;
        int start = bounds[size];
        if (size == storage.length || size >= limits.columns() || start + LONGEST_BARE > into.length) {
            return -1;
        }
        int at = from;
        int letter = line[at];
        for (int last = from + Math.min(LONGEST_BARE, limits.cellLength()), shift = start - from;
                letter > '"' && letter != separator && at < last;
                letter = line[++at]) {
            into[at + shift] = (char) letter;
        }
        if (letter != separator && letter != '\n' && letter != '\r') {
            return -1;
        }
        storage[size] = 0;
        bounds[++size] = start + at - from;
        return at;
    }

    public FaircapException refusal(String problem) {
        return origin.refusal(line, problem);
    }

    public FaircapException cellTooLong() {
        return refusal("cell " + (size + 1) + " is longer than "
                + Phrases.count(limits.cellLength(), "character")
                + ". Look for a quotation mark that is not closed, or raise limits.cellLength in the configuration.");
    }

    // Control characters are damage, not padding, but for the one that ends a DOS file.
    private static boolean isPadding(char letter) {
        return letter <= ' '
                ? Character.isWhitespace(letter) || letter == END_OF_DOS_FILE
                : letter >= 0xA0 && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT);
    }

    public int line() {
        return line;
    }

    public int size() {
        return size;
    }

    /** The characters of all cells, for {@link #start} and {@link #end}. Not a copy. */
    public char[] chars() {
        return text;
    }

    /** Columns past the end of the row are empty. */
    public int start(int column) {
        return bounds[Math.min(column, size)];
    }

    public int end(int column) {
        return bounds[Math.min(column + 1, size)];
    }

    public boolean isEmpty(int column) {
        return start(column) == end(column);
    }

    public boolean endsInDigit(int column) {
        return !isEmpty(column) && NumberText.isDigit(text[end(column) - 1]);
    }

    /** Whether no cell from this column on holds anything. */
    public boolean isEmptyFrom(int column) {
        return start(column) == bounds[size];
    }

    public String cell(int column) {
        return new String(text, start(column), end(column) - start(column));
    }

    public Storage storage(int column) {
        return Storage.of(column < size ? storage[column] : 0);
    }

    public List<String> cells() {
        List<String> cells = new ArrayList<>(size);
        for (int column = 0; column < size; column++) {
            cells.add(cell(column));
        }
        return cells;
    }
}
