package io.faircap.input.internal.format.parquet;

import io.faircap.input.internal.cell.LineSpan;
import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.format.sql.SqlText;
import io.faircap.internal.Chunks;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Where the rows of some Parquet files lie: their numbers, counted through all files, and stretches to work on apart. */
final class RowGroups {
    private static final long VALUES_A_STRETCH = 1 << 24;
    private static final int MOST_STRETCHES = 64;
    private static final long IN_FILE = (1L << 40) - 1;

    /** The values are those of its longest column. */
    private record Block(int file, long firstRow, long rows, long values) {}

    /** The rows from a first one on, counted from 1, that a condition takes. */
    record Stretch(long first, String condition) {}

    /** The rows before are those of each file. Files without rows are no copies. */
    private record Layout(List<Block> blocks, List<Long> rowsBefore, List<String> copies, boolean uneven) {}

    private final int files;
    /** The files' footers are read while the table's shape is judged. */
    private final Supplier<Layout> layout;

    RowGroups(FileSet parts, ParquetTable table) {
        files = parts.files().size();
        layout = Chunks.beside(Chunks.allowed(), () -> table.ask(own -> read(parts, own)));
    }

    private static Layout read(FileSet parts, EmbeddedEngine engine) throws SQLException {
        List<Block> blocks = new ArrayList<>();
        long[] rowsBefore = new long[parts.files().size() + 1];
        ResultSet groups = engine.query("select list_position("
                + parts.files().stream()
                        .map(file -> SqlText.literal(file.toString()))
                        .toList()
                + ", file_name) - 1, row_group_id, max(row_group_num_rows), max(num_values), count(*) from parquet_metadata("
                + parts.listed() + ") group by file_name, row_group_id order by 1, 2");
        Set<Long> widths = new HashSet<>();
        while (groups.next()) {
            widths.add(groups.getLong(5));
            int file = groups.getInt(1);
            blocks.add(new Block(file, rowsBefore[file + 1], groups.getLong(3), groups.getLong(4)));
            rowsBefore[file + 1] += groups.getLong(3);
        }
        List<Path> filled = IntStream.range(0, parts.files().size())
                .filter(file -> rowsBefore[file + 1] > 0)
                .mapToObj(parts.files()::get)
                .toList();
        Arrays.parallelPrefix(rowsBefore, Long::sum);
        return new Layout(
                blocks,
                Arrays.stream(rowsBefore).boxed().toList(),
                new FileSet(parts.base(), filled).copies(),
                widths.size() > 1);
    }

    /** Whether some files have fewer columns than others. */
    boolean isUneven() {
        return layout.get().uneven();
    }

    List<String> copies() {
        return layout.get().copies();
    }

    /** For the engine: a number that rises from row to row. */
    String place() {
        return files == 1 ? "file_row_number" : "((file_index::bigint << 40) + file_row_number)";
    }

    /** The row at a place, counted from 1. */
    long line(long place) {
        int file = (int) (place >> 40);
        return (file == 0 ? 0 : layout.get().rowsBefore().get(file)) + (place & IN_FILE) + 1;
    }

    /** For the engine, which then opens no other file or group of rows. */
    String condition(LineSpan lines) {
        long first = placeOf(lines.first());
        long last = placeOf(lines.last());
        String ofFiles = files == 1 ? "true" : "file_index between " + (first >> 40) + " and " + (last >> 40);
        return ofFiles + " and "
                + ((first >> 40) == (last >> 40)
                        ? "file_row_number between " + (first & IN_FILE) + " and " + (last & IN_FILE)
                        : place() + " between " + first + " and " + last);
    }

    private long placeOf(long line) {
        List<Long> before = layout.get().rowsBefore();
        int file = 0;
        while (before.get(file + 1) < line) {
            file++;
        }
        return ((long) file << 40) + line - 1 - before.get(file);
    }

    /** They take each row once, in order. They depend on the files alone, and so do sums over them. */
    List<Stretch> stretches() {
        List<Block> blocks = layout.get().blocks();
        long all = blocks.stream().mapToLong(Block::values).sum();
        // A power of two keeps the usual numbers of cores busy to the end.
        long size = all / Math.min(MOST_STRETCHES, Math.max(1, 2 * Long.highestOneBit(all / VALUES_A_STRETCH)));
        long[] ofFile = new long[files];
        blocks.forEach(block -> ofFile[block.file()] += block.values());
        List<Stretch> stretches = new ArrayList<>();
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
                stretches.add(new Stretch(
                        line(((long) first.file() << 40) + first.firstRow()),
                        (files == 1 ? "true" : "file_index between " + first.file() + " and " + last.file())
                                + (large
                                        ? " and file_row_number between " + first.firstRow() + " and "
                                                + (last.firstRow() + last.rows() - 1)
                                        : "")));
                start = at + 1;
                values = nextFile == last.file() ? values - size : 0;
            }
        }
        return stretches;
    }
}
