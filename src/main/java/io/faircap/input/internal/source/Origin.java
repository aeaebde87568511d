package io.faircap.input.internal.source;

import io.faircap.FaircapException;
import io.faircap.internal.Chunks;
import io.faircap.internal.Phrases;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.Collection;

/**
 * What messages call a file and its lines.
 *
 * @param lineWord "line", or "row" in a workbook
 */
public record Origin(String name, String lineWord) {
    private static final int LONGEST_QUOTE = 60;

    public static Origin ofText(String name) {
        return new Origin(name, "line");
    }

    /** "line 17". A schema stands before the first. */
    public String line(long number) {
        return number == 0 ? "the header" : lineWord + " " + number;
    }

    /** "3 lines". */
    public String lines(long count) {
        return Phrases.count(count, lineWord);
    }

    /** "desk.csv, line 17", or the name alone for line 0, which is unknown. */
    public String at(long line) {
        return line == 0 ? name : name + ", " + line(line);
    }

    public FaircapException refusal(long line, String problem) {
        return new FaircapException(at(line) + ": " + problem);
    }

    /** A refusal of the whole file; the words continue a sentence that starts with its name. */
    public FaircapException refusal(String predicate) {
        return new FaircapException(name + " " + predicate);
    }

    public static String quote(String cell) {
        String shown = cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "…" : cell;
        return "'" + shown.replace('\n', ' ').replace('\r', ' ') + "'";
    }

    /** "'A' and 'B'" */
    public static String quote(Collection<String> cells) {
        return Phrases.list(cells.stream().map(Origin::quote).toList());
    }

    public void close(Closeable file) {
        try {
            file.close();
        } catch (IOException problem) {
            throw unreadable(0, problem);
        }
    }

    /** The refusal of a file that failed on a line, or as a whole for line 0. */
    public FaircapException unreadable(int line, Exception problem) {
        Chunks.stopIfInterrupted();
        String cause = problem instanceof AccessDeniedException
                ? " cannot be read: you have no permission to open it."
                : " cannot be read to its end: it is damaged or cut short. Save or download it again.";
        return new FaircapException(at(line) + (line == 0 ? "" : ": the file") + cause, problem);
    }
}
