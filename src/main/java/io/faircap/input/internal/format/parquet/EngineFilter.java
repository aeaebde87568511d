package io.faircap.input.internal.format.parquet;

import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.ScanRequest;
import io.faircap.input.internal.format.parquet.ParquetSchema.Field;
import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.format.sql.ResultCells;
import io.faircap.input.internal.format.sql.SqlText;
import io.faircap.internal.Chunks;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * {@code where:} as a condition for the engine. The reader's own filter judges each combination of values that the table
 * has, so the rules for letter case, numbers and dates, and the errors, are those of any file.
 *
 * @param passedOver the lines that the condition leaves out
 */
record EngineFilter(String condition, long passedOver) {
    static final EngineFilter NONE = new EngineFilter("true", 0);

    /** With more, the reader sees every line itself. */
    private static final int MOST_COMBINATIONS = 1_000_000;

    /** Among the rows that a condition takes, which are not counted as left out. */
    static EngineFilter of(ScanRequest request, ParquetTable table, String among) {
        List<Field> fields = table.schema.at(request.filtered());
        if (fields.isEmpty() || !fields.stream().allMatch(Field::isPlain)) {
            return NONE;
        }
        // Counts do not depend on their order, so a whole table may have many threads.
        try (EmbeddedEngine engine =
                request.part() == null ? EmbeddedEngine.open(Chunks.allowed().threads()) : table.engine.another()) {
            return judge(request, table, among, engine);
        } catch (SQLException problem) {
            throw ParquetTable.refusal(table.origin, problem);
        }
    }

    private static EngineFilter judge(ScanRequest request, ParquetTable table, String among, EmbeddedEngine engine)
            throws SQLException {
        ParquetSchema schema = table.schema;
        List<Field> fields = schema.at(request.filtered());
        Row row = table.newRow();
        String names = fields.stream().map(Field::quoted).collect(Collectors.joining(", "));
        ResultSet result = engine.query("select count(*) over (), " + names
                + fields.stream()
                        .map(field -> ", " + field.quoted() + "::varchar")
                        .collect(Collectors.joining()) + ", count(*) from " + schema.relation() + " where " + among
                + " group by "
                + names
                + " order by min(" + table.rowGroups.place() + ")");
        ResultCells cells = new ResultCells(result);
        List<Set<String>> kept =
                fields.stream().<Set<String>>map(field -> new LinkedHashSet<>()).toList();
        int[] places = ParquetRows.places(schema, request.filtered());
        long passedOver = 0;
        while (result.next()) {
            if (result.getLong(1) > MOST_COMBINATIONS) {
                return NONE;
            }
            ParquetRows.fill(row, 0, places, cells, schema);
            if (!request.keeps().test(row)) {
                passedOver += result.getLong(LineQueries.FIRST_CELL + 2 * fields.size() + 1);
                continue;
            }
            for (int at = 0; at < fields.size(); at++) {
                String value = result.getString(LineQueries.FIRST_CELL + fields.size() + at + 1);
                kept.get(at)
                        .add(
                                value == null
                                        ? "null"
                                        : "(" + SqlText.literal(value) + ")::"
                                                + fields.get(at).type());
            }
        }
        return new EngineFilter(
                IntStream.range(0, fields.size())
                        .mapToObj(at -> among(fields.get(at).quoted(), kept.get(at)))
                        .collect(Collectors.joining(" and ")),
                passedOver);
    }

    private static String among(String column, Set<String> values) {
        return values.isEmpty()
                ? "false"
                : "(" + column + " in (" + String.join(", ", values) + ")"
                        + (values.contains("null") ? " or " + column + " is null)" : ")");
    }
}
