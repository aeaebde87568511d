package io.faircap.input.internal.file;

import io.faircap.FaircapException;
import io.faircap.input.internal.row.RowSource;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.Chunks;
import io.faircap.internal.Phrases;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Opens a file by what it holds, whatever its name ends in. */
public final class FileOpener {
    private static final int MOST_NEIGHBOURS = 10_000;
    private static final String ZIP = "PK";
    private static final String GZIP = "\u001f\u008b";
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "\u00d0\u00cf\u0011\u00e0", "an old .xls workbook, or one with a password",
            "%PDF-", "a PDF document",
            "PAR1\u0015", "a Parquet file",
            "7z\u00bc\u00af", "a 7-Zip archive",
            "\u00fd7zXZ", "an xz archive");

    private FileOpener() {}

    /** Hands the opened file to the reader; a second time, as Windows-1252, if it turns out not to be UTF-8. */
    public static <T> T read(Source.FromFile file, Limits limits, Reading<T> reader) {
        try {
            return read(file, limits, reader, true);
        } catch (Decoding.NotUtf8 late) {
            return read(file, limits, reader, false);
        }
    }

    /** Work on an opened file. */
    public interface Reading<T> {
        T read(RowSource input, Remarks remarks);
    }

    private static <T> T read(Source.FromFile file, Limits limits, Reading<T> reader, boolean mayBeUtf8) {
        Origin origin = Origin.ofText(file.shownAs());
        Remarks remarks = new Remarks();
        RowSource input;
        try {
            check(file.path(), origin, limits);
            String magic = magic(file.path(), origin);
            Bytes bytes = () -> new BufferedInputStream(Files.newInputStream(file.path()), 1 << 16);
            if (magic.startsWith(GZIP)) {
                bytes = Archives.gzip(file.path(), origin, limits);
            } else if (magic.startsWith(ZIP) && magic.length() > 2 && magic.charAt(2) < '\t') {
                if (Archives.isWorkbook(file.path())) {
                    return reader.read(XlsxSheet.open(file, limits, remarks), remarks);
                }
                bytes = Archives.onlyTable(file.path(), origin, limits, remarks);
            }
            if (file.options().sheet() != null) {
                throw origin.refusal("is not an .xlsx workbook, so it has no sheets. Remove sheet:.");
            }
            Decoding decoding = Decoding.of(bytes, origin, file.options().encoding(), mayBeUtf8, remarks);
            input = TextFile.open(decoding, origin, file.options(), limits);
        } catch (IOException problem) {
            throw unreadable(origin, 0, problem);
        }
        return reader.read(input, remarks);
    }

    static FaircapException unreadable(Origin origin, int line, Exception problem) {
        Chunks.stopIfInterrupted();
        String cause = problem instanceof AccessDeniedException
                ? " cannot be read: you have no permission to open it."
                : " cannot be read to its end: it is damaged or cut short. Save or download it again.";
        return new FaircapException(origin.at(line) + (line == 0 ? "" : ": the file") + cause, problem);
    }

    private static void check(Path path, Origin origin, Limits limits) throws IOException {
        if (Files.notExists(path) || !Files.isDirectory(folderOf(path))) {
            throw new FaircapException("There is no file '" + origin.name() + "'." + whereInstead(path));
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw origin.refusal(
                    Files.isDirectory(path)
                            ? "is a folder. Name a file in it."
                            : "is a pipe or a device. Save its data to a file, and name that.");
        }
        long size = Files.size(path);
        if (size > limits.fileBytes()) {
            throw origin.refusal(
                    "has " + Phrases.count(size, "byte") + ", and the limit is " + Phrases.grouped(limits.fileBytes())
                            + ". To read it, raise limits.fileBytes in the configuration.");
        }
    }

    private static Path folderOf(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        return Objects.requireNonNullElse(absolute.getParent(), absolute);
    }

    private static String whereInstead(Path path) {
        Path folder = folderOf(path);
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names = files.limit(MOST_NEIGHBOURS)
                    .map(near -> String.valueOf(near.getFileName()))
                    .sorted()
                    .toList();
            return Phrases.suggestion(String.valueOf(path.getFileName()), names) + " It was looked for in " + folder
                    + ".";
        } catch (IOException | UncheckedIOException unlisted) {
            return Files.isDirectory(folder) ? "" : " There is no folder " + folder + " either.";
        }
    }

    private static String magic(Path path, Origin origin) throws IOException {
        try (InputStream stream = Files.newInputStream(path)) {
            String magic = new String(stream.readNBytes(8), StandardCharsets.ISO_8859_1);
            for (Map.Entry<String, String> format : OTHER_FORMATS.entrySet()) {
                if (magic.startsWith(format.getKey())) {
                    throw origin.refusal("is " + format.getValue() + ". Save the table as CSV or as a plain .xlsx.");
                }
            }
            return magic;
        }
    }
}
