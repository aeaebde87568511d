package io.faircap.input.internal.sql;

import io.faircap.input.internal.row.Row;
import io.faircap.internal.keyword.Given;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberOutput;

/** Takes the values of a result as cells, by their types, so that no convention of a text file applies to them. */
public final class ResultCells {
    private enum Kind {
        TEXT,
        BYTES,
        DATE,
        TIME,
        INSTANT,
        VALUE
    }

    private static final double WHOLE_UP_TO = 1e18;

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

    /** Says how the times with a zone are taken, or is empty if there are none. */
    public String remark() {
        return Arrays.asList(kinds).contains(Kind.INSTANT) ? "times with a zone are taken in UTC" : "";
    }

    /** Columns count from 0. */
    public Row.Storage storage(int column) {
        return kinds[column] == Kind.TEXT || kinds[column] == Kind.BYTES ? Row.Storage.TEXT : Row.Storage.VALUE;
    }

    /** Of the current row; empty for null. */
    public String cell(int column) throws SQLException {
        int place = column + 1;
        return text(
                switch (kinds[column]) {
                    case TEXT -> result.getString(place);
                    case BYTES -> result.getBytes(place);
                    case DATE -> result.getObject(place, LocalDate.class);
                    case TIME -> result.getObject(place, LocalDateTime.class);
                    case INSTANT -> result.getObject(place, OffsetDateTime.class);
                    case VALUE -> result.getObject(place);
                });
    }

    private static String text(@Nullable Object value) throws SQLException {
        if (value instanceof Double || value instanceof Float) {
            double number = ((Number) value).doubleValue();
            return number == Math.rint(number) && Math.abs(number) < WHOLE_UP_TO
                    ? Long.toString((long) number)
                    : NumberOutput.toString(number, true);
        }
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        if (value instanceof OffsetDateTime time) {
            return text(time.withOffsetSameInstant(ZoneOffset.UTC).toLocalDateTime());
        }
        if (value instanceof LocalDateTime time) {
            LocalTime clock = time.toLocalTime().truncatedTo(ChronoUnit.SECONDS);
            return time.toLocalDate() + (clock.equals(LocalTime.MIDNIGHT) ? "" : "T" + clock);
        }
        if (value instanceof Array list) {
            StringJoiner elements = new StringJoiner(";", "[", "]").setEmptyValue("");
            for (Object element : Given.list(list.getArray())) {
                elements.add(element == null ? "NA" : text(element));
            }
            return elements.toString();
        }
        return value instanceof byte[] bytes ? new String(bytes, StandardCharsets.UTF_8) : Objects.toString(value, "");
    }
}
