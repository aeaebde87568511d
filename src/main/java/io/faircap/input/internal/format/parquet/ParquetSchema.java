package io.faircap.input.internal.format.parquet;

import static java.util.Objects.requireNonNull;

import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.format.sql.SqlText;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of some Parquet files taken as one table.
 *
 * @param relation what to select them from
 */
record ParquetSchema(String relation, List<Field> fields, ColumnNotes notes, List<Optional<LogicalType>> logicalTypes) {
    /** What the engine calls a row's file, and its place in that. */
    static final List<String> PLACE = List.of("file_index", "file_row_number");

    /** One column, with the engine's name for its type. */
    record Field(String name, String type) {
        String quoted() {
            return SqlText.name(name);
        }

        /** In pandas' CSV files, an index without a name comes first and has no heading. */
        String heading() {
            return name.equals("__index_level_0__") ? "" : name;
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

    static ParquetSchema of(FileSet parts, EmbeddedEngine engine, Origin origin, Remarks remarks) throws SQLException {
        String files = "read_parquet(" + parts.listed() + ", union_by_name = "
                + (parts.files().size() > 1);
        List<Field> own = describe(files + ", hive_partitioning = false)", engine);
        List<Field> exact = withoutRounding(own, parts, engine);
        Set<String> names = own.stream().map(field -> Names.key(field.name())).collect(Collectors.toSet());
        List<Map<String, String>> folders =
                parts.files().stream().map(file -> parts.partitions(file)).toList();
        Map<Boolean, List<String>> keys = folders.stream()
                .flatMap(values -> values.keySet().stream())
                .distinct()
                .sorted()
                .collect(Collectors.partitioningBy(key -> names.contains(Names.key(key))));
        List<String> twins = requireNonNull(keys.get(true));
        List<String> partitions = requireNonNull(keys.get(false));
        partitions.forEach(key -> names.add(Names.key(key)));
        PLACE.stream().filter(names::contains).findFirst().ifPresent(name -> {
            throw origin.refusal("has a column " + Origin.quote(name)
                    + ", which is what DuckDB calls a row's place. Read it with sql:.");
        });
        if (!twins.isEmpty()) {
            remarks.leftOut("what the folders say of " + Phrases.list(twins) + ", since the files have their own");
        }

        String types = exact.stream()
                .map(field -> SqlText.literal(field.name()) + ": {name: " + SqlText.literal(field.name()) + ", type: "
                        + SqlText.literal(field.type()) + ", default_value: null}")
                .collect(Collectors.joining(", ", "read_parquet(" + parts.listed() + ", schema = map {", "}"));
        String table = (exact.equals(own) ? files : types) + ", hive_partitioning = false)";
        // The engine would let any folder in the whole path overwrite a column, and number the files anew once it has
        // skipped some.
        String relation = partitions.isEmpty()
                ? table
                : partitions.stream()
                        .map(key -> ", "
                                + folders.stream()
                                        .map(values -> value(values.get(key)))
                                        .toList()
                                + "[file_index::int + 1]::varchar as " + SqlText.name(key))
                        .collect(Collectors.joining(
                                "", "(select *, file_index, file_row_number", " from " + table + ")"));

        // Partitions are text, as in a CSV file: the desk 007 is not 7.
        List<Field> fields = Stream.concat(exact.stream(), partitions.stream().map(key -> new Field(key, "VARCHAR")))
                .sorted(Comparator.comparing(field -> !field.heading().isEmpty()))
                .toList();
        ColumnNotes notes = new ColumnNotes(parts, engine, origin);
        return new ParquetSchema(
                relation,
                fields,
                notes,
                fields.stream().map(field -> notes.typeOf(field.name())).toList());
    }

    private static String value(@Nullable String written) {
        return written == null || written.matches("(?i)null|__HIVE_DEFAULT_PARTITION__")
                ? "null"
                : SqlText.literal(written);
    }

    /** Where files differ in a column's type, the engine may choose one that drops digits. A double keeps what faircap would. */
    private static List<Field> withoutRounding(List<Field> fields, FileSet parts, EmbeddedEngine engine)
            throws SQLException {
        Predicate<Field> narrow =
                field -> field.type().startsWith("DECIMAL") || field.type().startsWith("FLOAT");
        if (parts.files().size() == 1 || fields.stream().noneMatch(narrow)) {
            return fields;
        }
        Set<String> differing = new HashSet<>();
        ResultSet found = engine.query("select lower(name) from parquet_schema(" + parts.listed()
                + ") group by 1 having count(distinct duckdb_type) > 1");
        while (found.next()) {
            differing.add(Names.key(found.getString(1)));
        }
        // The elements of a list have a name of their own.
        boolean inLists =
                !fields.stream().map(field -> Names.key(field.name())).toList().containsAll(differing);
        return fields.stream()
                .map(field ->
                        narrow.test(field) && (field.isList() ? inLists : differing.contains(Names.key(field.name())))
                                ? new Field(field.name(), field.isList() ? "DOUBLE[]" : "DOUBLE")
                                : field)
                .toList();
    }

    private static List<Field> describe(String relation, EmbeddedEngine engine) throws SQLException {
        ResultSetMetaData columns =
                engine.query("select * from " + relation + " limit 0").getMetaData();
        List<Field> fields = new ArrayList<>();
        for (int place = 1; place <= columns.getColumnCount(); place++) {
            fields.add(new Field(columns.getColumnLabel(place), columns.getColumnTypeName(place)));
        }
        return fields;
    }

    List<Field> at(List<Integer> places) {
        return places.stream().map(fields::get).toList();
    }
}
