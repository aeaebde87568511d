package io.faircap.input.internal.parquet;

import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.sql.EmbeddedEngine;
import io.faircap.input.internal.sql.ResultCells;
import io.faircap.input.internal.sql.SqlText;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The columns of some Parquet files taken as one table.
 *
 * @param relation what to select them from
 */
record ParquetSchema(String relation, List<Field> fields, String remark) {
    /** What the engine calls a row's file, and its place in that. */
    static final List<String> PLACE = List.of("file_index", "file_row_number");
    /** What pandas calls an index without a name. In its CSV files that comes first, under no heading. */
    private static final String PANDAS_INDEX = "__index_level_0__";

    /** One column, with the engine's name for its type. */
    record Field(String name, String type) {
        String quoted() {
            return SqlText.name(name);
        }

        String heading() {
            return name.equals(PANDAS_INDEX) ? "" : name;
        }

        boolean isList() {
            return type.endsWith("]");
        }

        /** Whether it holds numbers, or lists of them. */
        boolean isNumeric() {
            return type.matches(
                    "(U?(TINYINT|SMALLINT|INTEGER|BIGINT)|FLOAT|DOUBLE|DECIMAL\\(\\d+, ?\\d+\\))(\\[\\d*])?");
        }

        /** Whether its values come back from text as they were. */
        boolean isPlain() {
            return !isList() && (isNumeric() || type.matches("VARCHAR|BOOLEAN|DATE|TIMESTAMP[\\w ]*"));
        }
    }

    static ParquetSchema of(FileSet parts, EmbeddedEngine engine, Origin origin) throws SQLException {
        String files = "read_parquet(" + parts.listed() + ", union_by_name = "
                + (parts.files().size() > 1) + ", hive_partitioning = ";
        ParquetSchema own = describe(files + "false)", engine);
        Set<String> partitions = parts.partitions();
        // Partitions are text, as in a CSV file: the desk 007 is not 7.
        ParquetSchema whole =
                partitions.isEmpty() ? own : describe(files + "true, hive_types_autocast = false)", engine);
        Set<String> known = new HashSet<>(partitions);
        own.fields.forEach(field -> known.add(field.name()));
        for (String name : known) {
            if (PLACE.contains(name.toLowerCase(Locale.ROOT))) {
                throw origin.refusal("has a column " + Origin.quote(name)
                        + ", which is what the engine calls a row's place. Read it with sql:.");
            }
        }
        return new ParquetSchema(
                whole.relation,
                whole.fields.stream()
                        .filter(field -> known.contains(field.name()))
                        .sorted(Comparator.comparing(field -> !field.heading().isEmpty()))
                        .toList(),
                whole.remark);
    }

    private static ParquetSchema describe(String relation, EmbeddedEngine engine) throws SQLException {
        ResultSet none = engine.query("select * from " + relation + " limit 0");
        ResultSetMetaData columns = none.getMetaData();
        List<Field> fields = new ArrayList<>();
        for (int place = 1; place <= columns.getColumnCount(); place++) {
            fields.add(new Field(columns.getColumnLabel(place), columns.getColumnTypeName(place)));
        }
        return new ParquetSchema(relation, fields, new ResultCells(none).remark());
    }

    List<Field> at(List<Integer> places) {
        return places.stream().map(fields::get).toList();
    }
}
