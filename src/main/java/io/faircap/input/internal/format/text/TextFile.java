package io.faircap.input.internal.format.text;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.ReadAhead;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.SourceKeywords;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of separated values. */
public final class TextFile extends RowSource {
    private static final int HEAD_LINES = 400;
    private static final int HEAD_CHARS = 1 << 22;
    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t|]*(?:[\\r\\n]|$)");
    private static final Pattern MARKUP =
            Pattern.compile("(?i)\\s*(?:<(?:!doctype|html|\\?xml|table)|\\[?\\s*\\{\\s*\")");

    final Decoding decoding;
    final boolean paddedQuotes;
    final boolean longVectors;
    private final char separator;
    private final boolean sepLine;

    public TextFile(Decoding decoding, ReadOptions options, Limits limits) throws IOException {
        super(decoding.origin, limits, false);
        this.decoding = decoding;
        String head = head();
        if (MARKUP.matcher(head).lookingAt()) {
            throw origin.refusal(1, "this is a web page, XML or JSON, not a table. Save the table as CSV or .xlsx.");
        }
        Matcher declared = SEP_LINE.matcher(head);
        sepLine = declared.lookingAt();
        Character decimal =
                options.get(SourceKeywords.DECIMAL).map(mark -> mark.charAt(0)).orElse(null);
        separator = options.get(SourceKeywords.SEPARATOR)
                .orElseGet(() -> sepLine ? declared.group(1).charAt(0) : Separators.detect(head, origin, decimal));
        if ("\"\r\n\0".indexOf(separator) >= 0) {
            throw origin.refusal(
                    0,
                    "a quotation mark or a line end cannot separate cells. Write separator: ',', ';',"
                            + " '|' or '\\t'.");
        }
        longVectors = head.lines().anyMatch(line -> line.length() > limits.cellLength());
        // FastCSV's parser for these is slower, so only a file that needs it gets it.
        paddedQuotes = separator > ' ' && (head.contains(" \"") || head.contains("\" "));
    }

    private String head() throws IOException {
        StringBuilder head = new StringBuilder();
        char[] buffer = new char[8192];
        int line = 1;
        char previous = 0;
        try (Reader reader = decoding.reader(decoding.openBytes())) {
            int read;
            while (line < HEAD_LINES && head.length() < HEAD_CHARS && (read = reader.read(buffer)) >= 0) {
                for (int at = 0; at < read; at++) {
                    char letter = buffer[at];
                    line += letter == '\r' || (letter == '\n' && previous != '\r') ? 1 : 0;
                    previous = letter;
                    if (letter < '\t') {
                        throw binary(line);
                    }
                }
                head.append(buffer, 0, read);
            }
        } catch (CharacterCodingException problem) {
            throw decoding.failure();
        }
        return head.toString();
    }

    FaircapException binary(int line) {
        return origin.refusal(line, "this is binary data, not text. The file is damaged, or is not CSV or .xlsx.");
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public RowCursor open() {
        try {
            InputStream bytes = decoding.openBytes();
            RowCursor rows = decoding.isStrictUtf8() && !paddedQuotes && PlainLines.suits(separator)
                    ? new PlainLines(this, bytes)
                    : new TextRows(this, bytes, 0);
            if (sepLine) {
                rows.next();
            }
            return new ReadAhead(rows);
        } catch (IOException problem) {
            throw origin.unreadable(0, problem);
        }
    }
}
