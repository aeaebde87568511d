package io.faircap.input.internal.parquet;

import io.faircap.input.internal.sql.EmbeddedEngine;
import io.faircap.input.internal.sql.SqlText;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where the rows of some Parquet files lie: their numbers, counted through all files, and stretches to work on apart. */
final class RowGroups {
    private static final long LEAST_VALUES_A_STRETCH = 1 << 24;
    private static final int MOST_STRETCHES = 64;

    /** The values are those of its longest column. */
    private record Block(int file, long firstRow, long rows, long values) {}

    private final List<Block> blocks = new ArrayList<>();
    private final long[] rowsBefore;

    RowGroups(FileSet parts, EmbeddedEngine engine) throws SQLException {
        rowsBefore = new long[parts.files().size() + 1];
        ResultSet groups = engine.query("select list_position("
                + parts.files().stream()
                        .map(file -> SqlText.literal(file.toString()))
                        .toList()
                + ", file_name) - 1, row_group_id, max(row_group_num_rows), max(num_values) from parquet_metadata("
                + parts.listed() + ") group by file_name, row_group_id order by 1, 2");
        while (groups.next()) {
            int file = groups.getInt(1);
            blocks.add(new Block(file, rowsBefore[file + 1], groups.getLong(3), groups.getLong(4)));
            rowsBefore[file + 1] += groups.getLong(3);
        }
        Arrays.parallelPrefix(rowsBefore, Long::sum);
    }

    /** For the engine: a number that rises from row to row. */
    String place() {
        return rowsBefore.length == 2 ? "file_row_number" : "((file_index::bigint << 40) + file_row_number)";
    }

    /** The row at a place, counted from 1. */
    long line(long place) {
        return rowsBefore[(int) (place >> 40)] + (place & ((1L << 40) - 1)) + 1;
    }

    /** Conditions that take each row once, in order. They depend on the files alone, and so do sums over them. */
    List<String> stretches() {
        long size = Math.max(
                LEAST_VALUES_A_STRETCH, blocks.stream().mapToLong(Block::values).sum() / MOST_STRETCHES);
        long[] ofFile = new long[rowsBefore.length];
        blocks.forEach(block -> ofFile[block.file()] += block.values());
        List<String> stretches = new ArrayList<>();
        long values = 0;
        int start = 0;
        for (int at = 0; at < blocks.size(); at++) {
            Block first = blocks.get(start);
            Block last = blocks.get(at);
            values += last.values();
            // Small files go together, and a large one is cut, since the engine can skip by only such conditions.
            boolean large = ofFile[last.file()] > size;
            int nextFile = at + 1 == blocks.size() ? -1 : blocks.get(at + 1).file();
            if (nextFile == last.file()
                    ? large && values >= size
                    : nextFile < 0 || large || values >= size || ofFile[nextFile] > size) {
                stretches.add("file_index between " + first.file() + " and " + last.file()
                        + (large
                                ? " and file_row_number between " + first.firstRow() + " and "
                                        + (last.firstRow() + last.rows() - 1)
                                : ""));
                start = at + 1;
                values = 0;
            }
        }
        return stretches;
    }
}
