package io.faircap.input.internal.format;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.ListedColumns;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.format.parquet.FileSet;
import io.faircap.input.internal.format.parquet.ParquetTable;
import io.faircap.input.internal.format.sql.Query;
import io.faircap.input.internal.format.text.Bytes;
import io.faircap.input.internal.format.text.Decoding;
import io.faircap.input.internal.format.text.TextFile;
import io.faircap.input.internal.format.workbook.SheetChoice;
import io.faircap.input.internal.format.workbook.Workbook;
import io.faircap.input.internal.format.workbook.XlsWorkbook;
import io.faircap.input.internal.format.workbook.XlsxWorkbook;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Phrases;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Opens a file by what it holds, whatever its name ends in. */
public final class FileOpener {
    private static final int MOST_NEIGHBOURS = 10_000;
    private static final String PARQUET = "PAR1\u0015";
    private static final String ZIP = "PK";
    private static final String XLS = "\u00d0\u00cf\u0011\u00e0";
    private static final String GZIP = "\u001f\u008b";
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "%PDF-", "a PDF document",
            "7z\u00bc\u00af", "a 7-Zip archive",
            "\u00fd7zXZ", "an xz archive");

    private final ReadOptions options;
    private final boolean ofList;
    private final Origin origin;
    private final Limits limits;
    private final Remarks remarks = new Remarks();

    /** Work on an opened file. It starts again if the file turns out to need another way of opening. */
    public interface Reading<T> {
        T read(RowSource input, Remarks remarks);
    }

    private FileOpener(Source source, Origin origin, Limits limits) {
        this.options = source.options();
        this.ofList = source.quantity().isListed();
        this.origin = origin;
        this.limits = limits;
    }

    /** Works on the rows of cells of any source that has some. */
    public static <T> T read(Source source, Limits limits, Reading<T> reader) {
        Remarks remarks = new Remarks();
        if (source.content() instanceof Query query) {
            return reader.read(query.rows(limits, remarks), remarks);
        }
        if (source.content() instanceof Source.InColumns given) {
            return reader.read(new ListedColumns(new Origin("The table", "row"), given.columns(), limits), remarks);
        }
        Source.InFile file = (Source.InFile) source.content();
        Origin origin = Origin.ofText(file.shownAs());
        try {
            return new FileOpener(source, origin, limits).read(file, reader);
        } catch (IOException problem) {
            throw origin.unreadable(0, problem);
        }
    }

    private <T> T read(Source.InFile file, Reading<T> reader) throws IOException {
        Path path = file.pipe() == null ? file.path() : file.pipe().copy(origin, limits, remarks);
        if (FileSet.isAt(path)) {
            return readParquet(parts(path), reader);
        }
        check(path, origin);
        String magic = magic(path);
        Archives archive = new Archives(path, origin, limits);
        Function<Workbook, T> ofSheet = workbook -> {
            Remarks fresh = remarks.copy();
            return reader.read(SheetChoice.of(workbook, origin.name(), options.sheet, ofList, limits, fresh), fresh);
        };
        if (magic.startsWith(PARQUET)) {
            return readParquet(new FileSet(path.toAbsolutePath(), List.of(path.toAbsolutePath())), reader);
        } else if (magic.startsWith(XLS)) {
            return ofSheet.apply(XlsWorkbook.open(path, origin));
        } else if (magic.startsWith(GZIP)) {
            return readPacked(archive.gzip(), reader);
        } else if (!magic.startsWith(ZIP) || magic.length() <= 2 || magic.charAt(2) >= '\t') {
            return readText(() -> new BufferedInputStream(Files.newInputStream(path), 1 << 16), reader);
        } else if (!archive.isWorkbook()) {
            return readPacked(archive.onlyTable(remarks), reader);
        }
        archive.checkWhole();
        return XlsxWorkbook.read(path, archive.fileNames(), origin, ofSheet);
    }

    private FileSet parts(Path path) throws IOException {
        FileSet all = FileSet.of(path, origin);
        FileSet parts = all.parquet();
        if (all.files().isEmpty() && !Files.isDirectory(path)) {
            throw absent(path, origin);
        }
        if (parts.files().isEmpty()) {
            throw origin.refusal(
                    Files.isDirectory(path)
                            ? "is a folder without Parquet files. Name a file in it."
                            : "fits no Parquet file. Name each file of another kind by itself.");
        }
        for (Path part : parts.files()) {
            check(part, Origin.ofText(part.toString()));
        }
        remarks.readAs("it is " + Phrases.count(parts.files().size(), "Parquet file"));
        Set<Path> read = Set.copyOf(parts.files());
        List<String> others = all.files().stream()
                .filter(other -> !read.contains(other))
                .map(other -> all.base().relativize(other).toString())
                .toList();
        if (!others.isEmpty()) {
            remarks.leftOut("what is not Parquet, " + Origin.quote(others));
        }
        return parts;
    }

    private <T> T readParquet(FileSet parts, Reading<T> reader) {
        if (Stream.of(SourceKeywords.SHEET, SourceKeywords.SEPARATOR, SourceKeywords.ENCODING)
                .anyMatch(options::has)) {
            throw origin.refusal("is Parquet, which takes no sheet:, separator: or encoding:.");
        }
        try (ParquetTable table = ParquetTable.of(parts, origin.name(), limits, remarks)) {
            return reader.read(table, remarks);
        }
    }

    /** Damage unpacks to nonsense long before the checksum shows it, so a refusal of the text must not be believed until that is seen. */
    private <T> T readPacked(Bytes bytes, Reading<T> reader) throws IOException {
        try {
            return readText(bytes, reader);
        } catch (FaircapException refusal) {
            if (!(refusal.getCause() instanceof IOException)) {
                try (InputStream content = bytes.open()) {
                    content.transferTo(OutputStream.nullOutputStream());
                }
            }
            throw refusal;
        }
    }

    private <T> T readText(Bytes bytes, Reading<T> reader) throws IOException {
        if (options.sheet != null) {
            throw origin.refusal("is not a workbook, so it has no sheets. Remove sheet:.");
        }
        Decoding decoding =
                new Decoding(bytes, origin, options.get(SourceKeywords.ENCODING).orElse(null));
        try {
            return reader.read(new TextFile(decoding, options, limits), remarks.copy());
        } catch (Decoding.NotUtf8 late) {
            decoding.survey(remarks);
            return reader.read(new TextFile(decoding, options, limits), remarks);
        }
    }

    private void check(Path path, Origin shown) throws IOException {
        if (Files.notExists(path) || !Files.isDirectory(folderOf(path))) {
            throw absent(path, shown);
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw shown.refusal("is a device. Save its data to a file, and name that.");
        }
        long size = Files.size(path);
        if (size > limits.fileBytes()) {
            throw shown.refusal(
                    "has " + Phrases.count(size, "byte") + ", and the limit is " + Phrases.grouped(limits.fileBytes())
                            + ". To read it, raise limits.fileBytes in the configuration.");
        }
    }

    private static FaircapException absent(Path path, Origin shown) {
        return new FaircapException("There is no file '" + shown.name() + "'." + whereInstead(path));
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

    private String magic(Path path) throws IOException {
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
