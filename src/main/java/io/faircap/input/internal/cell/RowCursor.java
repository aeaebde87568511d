package io.faircap.input.internal.cell;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One pass over a file, blank lines included. Every failure is a refusal in plain words. */
public interface RowCursor extends AutoCloseable {
    /** The next row, which is valid until the next call; null at the end. */
    @Nullable
    Row next();

    /** Takes some of the next lines at once, if they have this form and the source has a quick way. Each would read the same as a row. */
    default List<NumberLines> numberLines(NumberLines.Form form) {
        return List.of();
    }

    /**
     * The run that has the next line, if the source has a quick way. It stays the same until that line is past its end.
     *
     * @param form asked for where there is a new run to be made
     */
    default @Nullable KeyedLines keyedLines(Supplier<KeyedLines.Form> form) {
        return null;
    }

    /** Passes over so many lines of that run. */
    default void skip(int lines) {}

    /** The lines that the last row stands for, which are several where a {@link ScanRequest} has sums but no amounts. */
    default LineSpan span(Row last) {
        return LineSpan.of(last);
    }

    /** After the last row: whether the file stopped without a line end. */
    default boolean endedMidLine() {
        return false;
    }

    /** How many lines the source has left out itself, for the filter of a {@link ScanRequest}. */
    default long passedOver() {
        return 0;
    }

    @Override
    default void close() {}
}
