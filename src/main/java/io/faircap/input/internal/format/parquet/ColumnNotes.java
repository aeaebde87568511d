package io.faircap.input.internal.format.parquet;

import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.data.Names;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.Schema;
import org.jspecify.annotations.Nullable;

/** What pandas, Dask, Polars and Arrow note in Parquet files about their columns, beyond Parquet's own types. */
final class ColumnNotes {
    /** The files of one table differ only in the range of their index, so without it few notes are left to parse. */
    private static final String WITHOUT_RANGE =
            "regexp_replace(try(decode(value)), '\"start\": \\d+, \"stop\": \\d+,', '')";

    private final Origin origin;
    private final Set<String> index = new HashSet<>();
    private final Map<String, LogicalType> types = new HashMap<>();

    ColumnNotes(FileSet parts, EmbeddedEngine engine, Origin origin) throws SQLException {
        this.origin = origin;
        String notes = " from parquet_kv_metadata(" + parts.listed() + ") where key = ";
        String distinct = " group by 1 order by min(file_name)";
        ResultSet schemas = engine.query("select value" + notes + "'ARROW:schema'" + distinct);
        while (schemas.next()) {
            addArrow(schemas.getBytes(1));
        }
        ResultSet columns = engine.query("select part->>'field_name', list_contains(index, part->>'field_name'), "
                + " part->>'numpy_type', part->'metadata'->>'timezone'"
                + " from (select unnest(notes->'$.columns[*]') as part, notes->>'$.index_columns[*]' as index"
                + " from (select try(text::json) as notes from (select " + WITHOUT_RANGE + " as text" + notes
                + "'pandas'" + distinct + ")))");
        while (columns.next()) {
            String name = String.valueOf(columns.getString(1));
            if (columns.getBoolean(2)) {
                index.add(name);
            }
            add(name, LogicalType.ofPandas(String.valueOf(columns.getString(3)), columns.getString(4)));
        }
    }

    /** The note is a message of Arrow's stream format, in base 64: its length, perhaps after a marker, and then the schema. */
    private void addArrow(byte[] note) {
        try {
            ByteBuffer bytes =
                    ByteBuffer.wrap(Base64.getMimeDecoder().decode(note)).order(ByteOrder.LITTLE_ENDIAN);
            bytes.position(bytes.getInt() == -1 ? 2 * Integer.BYTES : Integer.BYTES);
            Schema schema = new Schema();
            Message.getRootAsMessage(bytes).header(schema);
            for (int at = 0; at < schema.fieldsLength(); at++) {
                Field field = schema.fields(at);
                add(String.valueOf(field.name()), LogicalType.ofArrow(field));
            }
        } catch (IllegalArgumentException
                | IndexOutOfBoundsException
                | BufferUnderflowException
                | NullPointerException damaged) {
            throw origin.refusal(
                    "has a damaged note of its columns' types (ARROW:schema). Write it again, or read it with sql:.");
        }
    }

    private void add(String column, @Nullable LogicalType type) {
        LogicalType known = type == null ? null : types.putIfAbsent(Names.key(column), type);
        if (known instanceof LogicalType.Periods && !known.equals(type)) {
            throw origin.refusal(
                    "has periods of differing lengths in " + Origin.quote(column) + ". Write that column as dates.");
        }
    }

    /** Tools that copy a file may drop the notes, and leave the names. */
    boolean isIndex(String column) {
        return index.contains(column) || column.matches("__index_level_\\d+__|__null_dask_index__");
    }

    Optional<LogicalType> typeOf(String column) {
        return Optional.ofNullable(types.get(Names.key(column)));
    }
}
