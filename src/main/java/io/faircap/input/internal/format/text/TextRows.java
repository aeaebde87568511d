package io.faircap.input.internal.format.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import io.faircap.FaircapException;
import io.faircap.input.internal.cell.NumberText;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.internal.Chunks;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** One pass over separated values, with FastCSV writing straight into a {@link Row}. */
final class TextRows extends CsvCallbackHandler<Row> implements RowCursor {
    /** A vector is limited by its elements, as a row is by its cells. */
    private static final long CHARS_PER_ELEMENT = 32;

    private final TextFile file;
    private final char separator;
    private final long linesBefore;
    private final Row row;
    private final WatchedReader reader;
    private final Iterator<Row> records;

    TextRows(TextFile file, InputStream bytes, long linesBefore) {
        this.file = file;
        this.linesBefore = linesBefore;
        separator = file.separator();
        row = file.newRow();
        reader = new WatchedReader(file.decoding.reader(bytes));
        long longestLine =
                2L * file.limits.cellLength() + (file.longVectors ? CHARS_PER_ELEMENT * file.limits.columns() : 0);
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(file.paddedQuotes)
                .maxBufferSize((int) Math.min(1 << 30, longestLine + (1 << 16)))
                .build(this, reader)
                .iterator();
    }

    @Override
    public @Nullable Row next() {
        try {
            return records.hasNext() ? records.next() : null;
        } catch (UncheckedIOException problem) {
            throw problem.getCause() instanceof CharacterCodingException
                    ? file.decoding.failure()
                    : file.origin.unreadable(row.line(), problem);
        } catch (CsvParseException problem) {
            // FastCSV wraps whatever passes through it.
            if (problem.getCause() instanceof Error error) {
                throw error;
            }
            if (problem.getCause() instanceof FaircapException refusal) {
                throw refusal;
            }
            Chunks.stopIfInterrupted();
            throw String.valueOf(problem.getMessage()).contains("buffer size") ? row.cellTooLong() : strayQuote();
        }
    }

    private FaircapException strayQuote() {
        return row.refusal("a quotation mark in cell " + (row.size() + 1) + " is not closed where the"
                + " cell ends. The file is cut short, or the mark is a stray one.");
    }

    @Override
    public boolean endedMidLine() {
        return reader.last != '\n' && reader.last != '\r';
    }

    @Override
    public void close() {
        file.origin.close(reader);
    }

    @Override
    protected void beginRecord(long line) {
        row.begin(linesBefore + line);
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        if (quoted
                && swallowsRow(buffer, offset, offset + length)
                && !VectorText.isBracketed(new String(buffer, offset, length))) {
            throw strayQuote();
        }
        if (length > 0 && buffer[offset] == 0) {
            throw file.binary(row.line());
        }
        // Spaces align columns, so a run of them is one separator.
        if (length > 0 || quoted || separator != ' ') {
            row.add(buffer, offset, length, Row.Storage.TEXT);
        }
    }

    /** Two stray quotation marks would make one cell of all the rows between them. */
    private boolean swallowsRow(char[] buffer, int from, int to) {
        boolean laterLine = false;
        for (int at = from + 1; at < to - 1; at++) {
            laterLine |= buffer[at - 1] == '\n' || buffer[at - 1] == '\r';
            if (laterLine
                    && buffer[at] == separator
                    && (NumberText.isDigit(buffer[at - 1]) || NumberText.isDigit(buffer[at + 1]))) {
                return true;
            }
        }
        return false;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return row.size();
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        addField(buffer, offset, length, false);
    }

    @Override
    protected void setEmpty() {
        row.add("", Row.Storage.TEXT);
    }

    @Override
    protected Row buildRecord() {
        return row;
    }

    /** Stops on interruption, and remembers how the text ended. */
    private static final class WatchedReader extends FilterReader {
        private char last = '\n';

        WatchedReader(Reader reader) {
            super(reader);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            Chunks.stopIfInterrupted();
            int read = super.read(buffer, offset, length);
            if (read > 0) {
                last = buffer[offset + read - 1];
            }
            return read;
        }
    }
}
