package io.faircap.input.internal.format.sql;

import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.StoredText;
import io.faircap.internal.keyword.Given;
import java.nio.charset.StandardCharsets;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the values of a result as cells, by their types, so that no convention of a text file applies to them. */
public final class ResultCells {
    private enum Kind {
        TEXT,
        BYTES,
        DATE,
        TIME,
        INSTANT,
        NANOSECONDS,
        VALUE
    }

    private static final Pattern NO_TEXT = Pattern.compile("[\\p{Cc}\\uFFFD]");

    private final ResultSet result;
    private final Kind[] kinds;

    public ResultCells(ResultSet result) throws SQLException {
        this.result = result;
        ResultSetMetaData schema = result.getMetaData();
        kinds = new Kind[schema.getColumnCount()];
        for (int column = 0; column < kinds.length; column++) {
            kinds[column] = kind(
                    schema.getColumnType(column + 1),
                    String.valueOf(schema.getColumnTypeName(column + 1)).toUpperCase(Locale.ROOT));
        }
    }

    private static Kind kind(int type, String name) {
        if (type == Types.ARRAY || name.endsWith("]") || name.matches("U?(TINY|SMALL|BIG|HUGE)INT|UINTEGER")) {
            return Kind.VALUE;
        }
        if (type == Types.TIMESTAMP_WITH_TIMEZONE || name.equals("TIMESTAMPTZ")) {
            return Kind.INSTANT;
        }
        if (name.equals("TIMESTAMPTZ_NS")) {
            return Kind.NANOSECONDS;
        }
        return switch (type) {
            case Types.DATE -> Kind.DATE;
            case Types.TIMESTAMP -> Kind.TIME;
            case Types.BLOB, Types.BINARY, Types.VARBINARY -> Kind.BYTES;
            case Types.BOOLEAN,
                    Types.BIT,
                    Types.TINYINT,
                    Types.SMALLINT,
                    Types.INTEGER,
                    Types.BIGINT,
                    Types.REAL,
                    Types.FLOAT,
                    Types.NUMERIC,
                    Types.DECIMAL -> Kind.VALUE;
            // PostgreSQL's money claims to be a double, but comes as text with its currency.
            case Types.DOUBLE -> name.equals("MONEY") ? Kind.TEXT : Kind.VALUE;
            default -> Kind.TEXT;
        };
    }

    /** Columns count from 0. */
    public Row.Storage storage(int column) {
        return kinds[column] == Kind.TEXT || kinds[column] == Kind.BYTES ? Row.Storage.TEXT : Row.Storage.VALUE;
    }

    /** Of the current row; empty for null. */
    public String cell(int column) throws SQLException {
        int place = column + 1;
        Object value = switch (kinds[column]) {
            case TEXT -> result.getString(place);
            case BYTES -> result.getBytes(place);
            case DATE -> result.getObject(place, LocalDate.class);
            case TIME -> result.getObject(place, LocalDateTime.class);
            case INSTANT -> instant(place);
            // DuckDB's driver has these only as text, in the engine's zone, which is UTC.
            case NANOSECONDS ->
                Objects.toString(result.getString(place), "").replaceFirst(" ([\\d:]+)(\\.\\d+)?\\+00$", "T$1Z");
            case VALUE -> result.getObject(place);
        };
        if (value instanceof String text) {
            return text;
        }
        return value instanceof byte[] bytes
                ? textOrHex(bytes)
                : StoredText.of(value instanceof Array list ? elements(list) : value);
    }

    /** Hive and Impala store text as bare bytes. Any others are ids, of which decoding would make several into one name. */
    private static String textOrHex(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return NO_TEXT.matcher(text).find() ? "0x" + HexFormat.of().formatHex(bytes) : text;
    }

    private @Nullable Instant instant(int place) throws SQLException {
        if (result.getClass().getName().startsWith("org.duckdb.")) {
            // Its objects pass through the machine's zone, and come out an hour off near that zone's change of clocks.
            long micros = result.getLong(place);
            return result.wasNull() ? null : Instant.ofEpochSecond(Math.floorDiv(micros, 1_000_000));
        }
        OffsetDateTime time = result.getObject(place, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    private static List<?> elements(Array list) throws SQLException {
        try {
            return Given.list(list.getArray());
        } catch (SQLException unfit) {
            // PostgreSQL's NaN fits no array of decimals, but can be had by itself.
            List<@Nullable Object> elements = new ArrayList<>();
            for (ResultSet each = list.getResultSet(); each.next(); ) {
                elements.add(each.getObject(2));
            }
            return elements;
        }
    }
}
