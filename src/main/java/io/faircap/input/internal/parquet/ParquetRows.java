package io.faircap.input.internal.parquet;

import io.faircap.Execution;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.row.RowCursor;
import io.faircap.input.internal.sql.Cancellable;
import io.faircap.input.internal.sql.EmbeddedEngine;
import io.faircap.input.internal.sql.ResultCells;
import io.faircap.internal.Chunks;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** One pass over a Parquet table. Its stretches are worked on side by side, each by one thread, and come in their order. */
final class ParquetRows implements RowCursor {

    /** The rows of one stretch. */
    interface Stretch {
        ResultSet run(EmbeddedEngine engine) throws SQLException;
    }

    private record Running(EmbeddedEngine engine, Future<ResultSet> rows) {}

    private final ParquetTable table;
    private final List<Integer> columns;
    private final Iterator<Stretch> waiting;
    private final long passedOver;
    private final Row row;
    private final Deque<Running> running = new ArrayDeque<>();
    private final ExecutorService workers = Executors.newCachedThreadPool(Cancellable::daemon);
    private @Nullable ResultSet result;
    private @Nullable ResultCells cells;
    private boolean headed;

    /** The stretches give these columns of the table, and the others stay empty. */
    ParquetRows(ParquetTable table, List<Integer> columns, List<Stretch> stretches, long passedOver) {
        this.table = table;
        this.columns = columns;
        this.passedOver = passedOver;
        waiting = stretches.iterator();
        row = table.newRow();
    }

    @Override
    public @Nullable Row next() {
        Chunks.stopIfInterrupted();
        if (!headed) {
            headed = true;
            table.schema.fields().forEach(field -> row.add(field.heading(), Row.Storage.TEXT));
            return row;
        }
        try {
            while (result == null || !result.next()) {
                if (result != null) {
                    running.remove().engine().close();
                    result = null;
                }
                startMore();
                if (running.isEmpty()) {
                    return null;
                }
                result = Cancellable.await(running.element().rows());
                cells = new ResultCells(result);
            }
            fill(
                    row,
                    table.rowGroups.line(result.getLong(1)),
                    table.schema.fields().size(),
                    columns,
                    Objects.requireNonNull(cells));
            row.standFor(result.getLong(2));
            return row;
        } catch (SQLException problem) {
            throw ParquetTable.refusal(table.origin(), problem);
        }
    }

    private void startMore() throws SQLException {
        // One more than there are threads, since the first is only being read.
        while (waiting.hasNext() && running.size() <= Execution.standard().threads()) {
            Stretch stretch = waiting.next();
            EmbeddedEngine engine = EmbeddedEngine.open(1);
            running.add(new Running(engine, workers.submit(() -> stretch.run(engine))));
        }
    }

    static void fill(Row row, long line, int width, List<Integer> columns, ResultCells cells) throws SQLException {
        int[] places = new int[width];
        for (int at = 0; at < columns.size(); at++) {
            places[columns.get(at)] = LineQueries.FIRST_CELL + at;
        }
        row.begin(line);
        for (int place : places) {
            row.add(place == 0 ? "" : cells.cell(place), place == 0 ? Row.Storage.TEXT : cells.storage(place));
        }
    }

    @Override
    public boolean endedMidLine() {
        return false;
    }

    @Override
    public long passedOver() {
        return passedOver;
    }

    @Override
    public void close() {
        workers.shutdownNow();
        running.forEach(stretch -> stretch.engine().close());
    }
}
