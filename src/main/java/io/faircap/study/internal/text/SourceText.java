package io.faircap.study.internal.text;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/**
 * A study, a plugin or a YAML file.
 *
 * @param label what messages call it
 */
public record SourceText(String label, String text) {
    private static final long LARGEST_BYTES = 64L << 20;

    public SourceText {
        text = text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** In UTF-8, with or without a byte-order mark, or in UTF-16. A code page could only be guessed, so it is refused. */
    public static SourceText read(Path file, String label) {
        try {
            if (Files.size(file) > LARGEST_BYTES) {
                throw new FaircapException("'" + label + "' is larger than the " + (LARGEST_BYTES >> 20)
                        + " MiB that a study, a model or a file of settings may be.");
            }
            String text = decode(Files.readAllBytes(file));
            if (text.indexOf(0) >= 0) {
                throw new FaircapException("'" + label + "' is not a text file.");
            }
            SourceText source = new SourceText(label, text.startsWith("\ufeff") ? text.substring(1) : text);
            int unreadable = source.text.indexOf('\ufffd');
            if (unreadable >= 0) {
                throw new PlacedException(
                        source.place((int)
                                source.text.substring(0, unreadable + 1).lines().count()),
                        "This line has a character that is not UTF-8. Save the file again, with the encoding UTF-8.");
            }
            return source;
        } catch (NoSuchFileException absent) {
            String[] neighbours =
                    requireNonNull(file.toAbsolutePath().getParent()).toFile().list();
            throw new FaircapException(
                    "There is no file '" + label + "'."
                            + Phrases.suggestion(
                                    String.valueOf(file.getFileName()),
                                    neighbours == null ? List.of() : List.of(neighbours)),
                    absent);
        } catch (IOException unreadable) {
            throw new FaircapException(
                    "'" + label + "' " + (Files.isDirectory(file) ? "is a folder, not a file." : "cannot be read."),
                    unreadable);
        }
    }

    private static String decode(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] == (byte) 0xff || bytes[0] == (byte) 0xfe)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        if (bytes.length > 1 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** Counted from 1. */
    public Place place(int line) {
        return new Place(this, Math.max(1, line));
    }

    /** The place in the text of a line and a column of code points, both counted from 1. */
    public int offset(int line, int column) {
        int start = 0;
        for (int passed = 1; passed < line && text.indexOf('\n', start) >= 0; passed++) {
            start = text.indexOf('\n', start) + 1;
        }
        return text.offsetByCodePoints(
                start, Math.max(0, Math.min(column - 1, text.codePointCount(start, text.length()))));
    }
}
