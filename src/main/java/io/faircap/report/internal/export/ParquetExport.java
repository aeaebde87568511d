package io.faircap.report.internal.export;

import io.faircap.FaircapException;
import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.format.sql.SqlText;
import io.faircap.internal.Chunks;
import io.faircap.internal.TemporaryFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes one table as Parquet, with a type for each column: whole numbers, doubles, truth values, dates, times or text. */
final class ParquetExport {
    /** The engine takes lists of values far faster than rows. */
    private static final int CELLS_A_BATCH = 1 << 20;

    private ParquetExport() {}

    static void write(Sheet sheet, OutputStream target) throws IOException {
        Map<String, String> seen = new HashMap<>();
        for (String name : sheet.columns()) {
            String twin = seen.put(name.toLowerCase(Locale.ROOT), name);
            if (twin != null) {
                throw new FaircapException(
                        "The columns '" + twin + "' and '" + name
                                + "' differ at most in letter case, which readers of Parquet ignore. Rename one, or export to .csv.");
            }
        }
        String purpose = "A Parquet file is first written";
        Path folder;
        try {
            folder = TemporaryFiles.folder();
        } catch (IOException problem) {
            throw TemporaryFiles.failure(purpose, problem);
        }
        Path file = folder.resolve("table.parquet");
        try (EmbeddedEngine engine = EmbeddedEngine.open(1)) {
            fill(engine, sheet);
            engine.run("copy sheet to " + SqlText.literal(file.toString()) + " (format parquet)");
            Files.copy(file, target);
        } catch (SQLException problem) {
            if (TemporaryFiles.fault().isPresent()) {
                throw TemporaryFiles.failure(purpose, problem);
            }
            throw new IOException(SqlText.reason(problem), problem);
        } finally {
            TemporaryFiles.remove(folder);
        }
    }

    private static void fill(EmbeddedEngine engine, Sheet sheet) throws SQLException {
        List<List<@Nullable Object>> all = List.copyOf(sheet.rows());
        int width = sheet.columns().size();
        List<String> types = IntStream.range(0, width)
                .mapToObj(column -> type(
                        sheet.columns().get(column),
                        column < sheet.keys(),
                        all.stream()
                                .map(row -> row.get(column))
                                .filter(Objects::nonNull)
                                .toList()))
                .toList();
        engine.run(IntStream.range(0, width)
                .mapToObj(column -> SqlText.name(sheet.columns().get(column)) + " " + types.get(column))
                .collect(Collectors.joining(", ", "create table sheet (", ")")));
        Connection connection = engine.connection();
        try (PreparedStatement insert = connection.prepareStatement(
                "insert into sheet select " + String.join(", ", Collections.nCopies(width, "unnest(?::varchar[])")))) {
            int batch = Math.max(1, CELLS_A_BATCH / width);
            for (int from = 0; from < all.size(); from += batch) {
                Chunks.stopIfInterrupted();
                List<List<@Nullable Object>> rows = all.subList(from, Math.min(all.size(), from + batch));
                for (int column = 0; column < width; column++) {
                    int place = column;
                    insert.setObject(
                            column + 1,
                            connection.createArrayOf(
                                    "VARCHAR",
                                    rows.stream()
                                            .map(row -> text(row.get(place)))
                                            .toArray()));
                }
                insert.execute();
            }
        }
    }

    private static @Nullable String text(@Nullable Object value) {
        return value == null || (value instanceof Double number && !Double.isFinite(number)) ? null : value.toString();
    }

    private static String type(String name, boolean key, List<?> values) {
        if (values.stream().allMatch(Number.class::isInstance)) {
            return !values.isEmpty()
                            && values.stream().allMatch(value -> value instanceof Integer || value instanceof Long)
                    ? "bigint"
                    : "double";
        }
        if (values.stream().allMatch(Boolean.class::isInstance)) {
            return "boolean";
        }
        if (key && name.equals("date")) {
            return values.stream().allMatch(value -> String.valueOf(value).matches("\\d{4}-\\d\\d-\\d\\d"))
                    ? "date"
                    : "timestamp";
        }
        return "varchar";
    }
}
