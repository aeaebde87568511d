package io.faircap.input.internal.format.text;

import io.faircap.Execution;
import io.faircap.input.internal.cell.KeyedLines;
import io.faircap.input.internal.cell.NumberLines;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.internal.Chunks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Splits UTF-8 straight from its bytes, several times as fast as a general parser. It takes only lines whose quotation marks,
 * if any, enclose whole cells. From the first other line on, the general parser has the rest of the file.
 */
final class PlainLines implements RowCursor {

    /** The bytes that one thread scans at a time. */
    private static final int PIECE = 1 << 16;

    /** Each row and name of a piece is read once cell by cell, so these are larger. */
    private static final int KEYED_PIECE = 1 << 21;

    private static final int MOST_PIECES = 32;
    private static final int LONGEST_LINE = 1 << 24;

    private final InputStream stream;
    private final TextFile file;
    private final byte separator;

    private final Row row;

    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private byte[] bytes = new byte[PIECE];
    private final Execution execution = Chunks.allowed();
    private final List<NumberScanner> scanners = new ArrayList<>();
    private final Queue<KeyScanner> keyed = new ArrayDeque<>();
    private final Queue<KeyScanner> spare = new ArrayDeque<>();

    /** It grows while all lines are numbers, so that little is scanned in vain. */
    private int pieces = 1;

    private char[] letters = new char[256];
    private int start;
    /** The end of the last whole line in the buffer, and of all that is in it. */
    private int linesEnd;

    private int end;
    private long lines;
    private @Nullable RowCursor rest;

    PlainLines(TextFile file, InputStream stream) {
        this.file = file;
        this.stream = stream;
        separator = (byte) file.separator();
        row = file.newRow();
    }

    static boolean suits(char separator) {
        return ",;|\t".indexOf(separator) >= 0;
    }

    @Override
    public @Nullable Row next() {
        if (rest == null) {
            if ((start < linesEnd || refill()) && split()) {
                return row;
            }
            rest = new TextRows(
                    file, new SequenceInputStream(new ByteArrayInputStream(bytes, start, end - start), stream), lines);
        }
        return rest.next();
    }

    @Override
    public List<NumberLines> numberLines(NumberLines.Form form) {
        if (rest != null || lines > Integer.MAX_VALUE - LONGEST_LINE || (start >= linesEnd && !refill())) {
            return List.of();
        }
        int[] cuts = cuts(PIECE);
        while (scanners.size() < cuts.length - 1) {
            scanners.add(new NumberScanner(file.limits.cellLength()));
        }
        Chunks.runQuietly(
                execution,
                cuts.length - 1,
                1,
                (piece, next) -> scanners.get(piece).scan(bytes, cuts[piece], cuts[next], separator, form));
        List<NumberLines> runs = new ArrayList<>();
        for (int piece = 0; piece < cuts.length - 1 && start == cuts[piece]; piece++) {
            NumberLines run = scanners.get(piece).lines((int) lines + 1, form);
            if (run.count > 0) {
                runs.add(run);
            }
            lines += run.count;
            start = scanners.get(piece).end();
        }
        pieces = start == cuts[cuts.length - 1] ? Math.min(MOST_PIECES, 2 * pieces) : 1;
        return runs;
    }

    @Override
    public @Nullable KeyedLines keyedLines(Supplier<KeyedLines.Form> form) {
        while (!keyed.isEmpty() && lines + 1 - keyed.element().lines.firstLine >= keyed.element().lines.count) {
            spare.add(keyed.remove());
        }
        if (rest != null || lines > Integer.MAX_VALUE - 2L * LONGEST_LINE) {
            return null;
        }
        if (keyed.isEmpty() && (start < linesEnd || refill())) {
            scanKeys(form.get());
        }
        return keyed.isEmpty() ? null : keyed.element().lines;
    }

    private void scanKeys(KeyedLines.Form form) {
        int[] cuts = cuts(KEYED_PIECE);
        List<KeyScanner> all = Stream.generate(
                        () -> spare.isEmpty() ? new KeyScanner(file.limits.cellLength()) : spare.remove())
                .limit(cuts.length - 1L)
                .toList();
        Chunks.runQuietly(
                execution,
                all.size(),
                1,
                (piece, next) -> all.get(piece).scan(bytes, cuts[piece], cuts[next], separator, form));
        int first = (int) lines + 1;
        for (KeyScanner scanner : all) {
            scanner.lines.firstLine = first;
            first += scanner.lines.count;
        }
        keyed.addAll(all);
        pieces = Math.min(2 * pieces, Math.min(LONGEST_LINE, 2 * execution.threads() * KEYED_PIECE) / PIECE);
    }

    @Override
    public void skip(int count) {
        lines += count;
        start = keyed.element().ends[(int) lines - keyed.element().lines.firstLine];
    }

    /** The starts of the next pieces of whole lines, and the end of the last. */
    private int[] cuts(int size) {
        int[] cuts = new int[pieces + 1];
        cuts[0] = start;
        int count = 0;
        while (count < pieces && cuts[count] < linesEnd) {
            int cut = Math.min(linesEnd, cuts[count] + size);
            while (bytes[cut - 1] != '\n') {
                cut++;
            }
            cuts[++count] = cut;
        }
        return Arrays.copyOf(cuts, count + 1);
    }

    /** Whether there is a whole line. */
    private boolean refill() {
        Chunks.stopIfInterrupted();
        System.arraycopy(bytes, start, bytes, 0, end - start);
        end -= start;
        start = 0;
        bytes = bytes.length < pieces * PIECE ? Arrays.copyOf(bytes, pieces * PIECE) : bytes;
        try {
            while (true) {
                end += stream.readNBytes(bytes, end, bytes.length - end);
                linesEnd = end;
                while (linesEnd > 0 && bytes[linesEnd - 1] != '\n') {
                    linesEnd--;
                }
                if (linesEnd > 0 || end < bytes.length || end >= LONGEST_LINE) {
                    return linesEnd > 0;
                }
                bytes = Arrays.copyOf(bytes, 2 * end);
            }
        } catch (IOException problem) {
            throw file.origin.unreadable((int) Math.min(lines, Integer.MAX_VALUE), problem);
        }
    }

    /** Fills the row from the next line, or says that this is no plain one. */
    private boolean split() {
        byte[] line = bytes;
        row.begin(lines + 1);
        for (int at = start; ; at++) {
            int stop = row.addBare(line, at, separator);
            at = stop >= 0 ? stop : addDressed(at);
            if (at < 0) {
                return false;
            }
            if (line[at] != separator) {
                at += line[at] == '\r' ? 1 : 0;
                if (line[at] != '\n') {
                    return false;
                }
                start = at + 1;
                lines++;
                return true;
            }
        }
    }

    /** Adds a cell with spaces, accents or quotation marks around it. Returns where it ends, or -1 to give up. */
    private int addDressed(int from) {
        boolean quoted = bytes[from] == '"';
        int first = quoted ? from + 1 : from;
        int to = first;
        int all = 0;
        for (; bytes[to] != '"' && bytes[to] != '\n' && bytes[to] != '\r' && (quoted || bytes[to] != separator); to++) {
            all |= bytes[to];
        }
        if (quoted != (bytes[to] == '"') || bytes[first] == 0) {
            return -1;
        }
        if (all < 0) {
            try {
                CharBuffer decoded = decoder.decode(ByteBuffer.wrap(bytes, first, to - first));
                row.add(decoded.array(), 0, decoded.limit(), Row.Storage.TEXT);
            } catch (CharacterCodingException other) {
                return -1;
            }
        } else {
            letters = letters.length < to - first ? new char[2 * (to - first)] : letters;
            for (int at = first; at < to; at++) {
                letters[at - first] = (char) bytes[at];
            }
            row.add(letters, 0, to - first, Row.Storage.TEXT);
        }
        return quoted ? to + 1 : to;
    }

    @Override
    public boolean endedMidLine() {
        return rest != null && rest.endedMidLine();
    }

    @Override
    public void close() {
        file.origin.close(stream);
    }
}
