package io.faircap.input.internal.format.parquet;

import static java.util.Objects.requireNonNull;

import io.faircap.input.internal.cell.LineSpan;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.format.sql.ResultCells;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.Chunks;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of one of the {@link LineQueries}, below the table's header. */
final class ParquetRows implements RowCursor {
    /**
     * @param columns those of the table that it gives; the others stay empty
     * @param tables of sums, which were made for it alone
     */
    record Pass(String query, List<Integer> columns, Ending ending, long passedOver, List<String> tables) {}

    /** What the query has after the keys. */
    enum Ending {
        CELLS,
        PACKED_VECTOR,
        SPAN
    }

    private final ParquetTable table;
    private final int[] places;
    private final Pass pass;

    /** The place in the result of the last of the columns. */
    private final int lastPlace;

    private final Row row;
    private double[] vector = {};
    private @Nullable EmbeddedEngine engine;
    private @Nullable ResultCells cells;
    private @Nullable ResultSet result;

    ParquetRows(ParquetTable table, Pass pass) {
        this.table = table;
        this.pass = pass;
        places = places(table.schema, pass.columns());
        lastPlace = LineQueries.FIRST_CELL + pass.columns().size();
        row = table.newRow();
    }

    /** For each column of the table its place in the result, or 0. */
    static int[] places(ParquetSchema schema, List<Integer> columns) {
        int[] places = new int[schema.fields().size()];
        for (int at = 0; at < columns.size(); at++) {
            places[columns.get(at)] = LineQueries.FIRST_CELL + at;
        }
        return places;
    }

    @Override
    public @Nullable Row next() {
        Chunks.stopIfInterrupted();
        try {
            if (result == null || cells == null) {
                engine = table.engine.another();
                result = engine.query(pass.query());
                cells = new ResultCells(result);
                table.schema.fields().forEach(field -> row.add(field.heading(), Row.Storage.TEXT));
                return row;
            }
            if (!result.next()) {
                return null;
            }
            long line = table.rowGroups.line(result.getLong(1));
            if (pass.ending() == Ending.PACKED_VECTOR) {
                unpack(line, result.getBytes(lastPlace), cells);
            } else {
                fill(row, line, places, cells, table.schema);
            }
            if (!pass.tables().isEmpty()) {
                row.setPairedLines(result.getLong(lastPlace + 1));
            }
            return row;
        } catch (SQLException problem) {
            throw ParquetTable.refusal(table.origin, problem);
        }
    }

    private void unpack(long line, byte[] key, ResultCells others) throws SQLException {
        double[] numbers = PackedVectors.numbers(key, vector);
        row.begin(line);
        for (int column = 0; column < places.length; column++) {
            if (places[column] == lastPlace - 1) {
                row.add(numbers == null ? PackedVectors.text(key) : "", Row.Storage.VALUE);
            } else {
                add(row, column, places[column], others, table.schema);
            }
        }
        if (numbers != null) {
            vector = numbers;
            row.setVector(numbers);
        }
    }

    @Override
    public LineSpan span(Row last) {
        try {
            long first = table.rowGroups.line(requireNonNull(result).getLong(1));
            return pass.ending() == Ending.SPAN
                    ? new LineSpan(
                            first, table.rowGroups.line(result.getLong(lastPlace + 1)), result.getLong(lastPlace + 2))
                    : new LineSpan(first, first, 1);
        } catch (SQLException problem) {
            throw ParquetTable.refusal(table.origin, problem);
        }
    }

    static void fill(Row row, long line, int[] places, ResultCells cells, ParquetSchema schema) throws SQLException {
        row.begin(line);
        for (int column = 0; column < places.length; column++) {
            add(row, column, places[column], cells, schema);
        }
    }

    private static void add(Row row, int column, int place, ResultCells cells, ParquetSchema schema)
            throws SQLException {
        if (place == 0) {
            row.add("", Row.Storage.TEXT);
            return;
        }
        String cell = cells.cell(place);
        Optional<LogicalType> type = schema.logicalTypes().get(column);
        try {
            row.add(type.isEmpty() ? cell : type.get().shown(cell), cells.storage(place));
        } catch (DateTimeException | ArithmeticException | NumberFormatException unfit) {
            throw row.refusal("the column "
                    + Origin.quote(schema.fields().get(column).name()) + " is noted as times or periods, but " + cell
                    + " cannot be read as one. Write that column as dates.");
        }
    }

    @Override
    public long passedOver() {
        return pass.passedOver();
    }

    @Override
    public void close() {
        if (engine != null) {
            engine.close();
        }
        pass.tables().forEach(name -> table.ask(own -> own.run("drop table " + name)));
    }
}
