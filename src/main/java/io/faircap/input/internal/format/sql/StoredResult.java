package io.faircap.input.internal.format.sql;

import io.faircap.input.internal.cell.ReadAhead;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.Chunks;
import io.faircap.internal.Hashes;
import io.faircap.internal.Phrases;
import io.faircap.internal.TemporaryFiles;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a query in a private file, so that it runs once, and to its end, before anything is made of it. */
final class StoredResult extends RowSource {
    private static final Cleaner CLEANER = Cleaner.create();
    private static final int BUFFER = 1 << 16;

    final List<String> labels = new ArrayList<>();
    final long rows;
    /** Of the header and the rows: each cell in UTF-8, after its length as four bytes. */
    final String sha256;

    private final Path file;
    private final List<Row.Storage> storage;

    StoredResult(ResultSet result, Origin origin, Limits limits) throws SQLException, IOException {
        super(origin, limits, true);
        ResultCells cells = new ResultCells(result);
        ResultSetMetaData schema = result.getMetaData();
        storage = IntStream.range(0, schema.getColumnCount())
                .mapToObj(cells::storage)
                .toList();

        Path copy = TemporaryFiles.file(".rows");
        file = copy;
        CLEANER.register(this, () -> TemporaryFiles.remove(copy));
        MessageDigest digest = Hashes.sha256();
        long count = 0;
        try (DataOutputStream target = new DataOutputStream(
                new BufferedOutputStream(new DigestOutputStream(Files.newOutputStream(file), digest), BUFFER))) {
            long bytes = 0;
            for (int column = 0; column < storage.size(); column++) {
                labels.add(schema.getColumnLabel(column + 1));
                bytes += write(labels.get(column), target);
            }
            for (; result.next(); count++) {
                Chunks.stopIfInterrupted();
                for (int column = 0; column < storage.size(); column++) {
                    bytes += write(cells.cell(column), target);
                }
                if (bytes > limits.fileBytes()) {
                    throw origin.refusal("gives more than " + Phrases.count(limits.fileBytes(), "byte")
                            + ". Let it add up more, or raise limits.fileBytes in the configuration.");
                }
            }
        }
        rows = count;
        sha256 = HexFormat.of().formatHex(digest.digest());
    }

    private static int write(String cell, DataOutputStream target) throws IOException {
        byte[] bytes = cell.getBytes(StandardCharsets.UTF_8);
        target.writeInt(bytes.length);
        target.write(bytes);
        return Integer.BYTES + bytes.length;
    }

    @Override
    public RowCursor open() {
        try {
            return new ReadAhead(
                    new Pass(new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER))));
        } catch (IOException problem) {
            throw origin.unreadable(0, problem);
        }
    }

    private final class Pass implements RowCursor {
        private final DataInputStream stream;
        private final Row row = newRow();
        private long line;

        Pass(DataInputStream stream) {
            this.stream = stream;
        }

        @Override
        public @Nullable Row next() {
            Chunks.stopIfInterrupted();
            if (line > rows) {
                return null;
            }
            row.begin(line);
            try {
                for (Row.Storage stored : storage) {
                    byte[] cell = new byte[stream.readInt()];
                    stream.readFully(cell);
                    row.add(new String(cell, StandardCharsets.UTF_8), line == 0 ? Row.Storage.TEXT : stored);
                }
            } catch (IOException problem) {
                throw origin.unreadable(row.line(), problem);
            }
            line++;
            return row;
        }

        @Override
        public void close() {
            origin.close(stream);
        }
    }
}
