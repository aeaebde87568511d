package io.faircap.input.internal.format.sql;

import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.TemporaryFiles;
import io.faircap.internal.data.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query as a table. It runs when it is first read, and gives the same rows from then on. */
public final class Query implements Source.Content {
    private static final int ROWS_A_FETCH = 2000;

    public final Origin origin;
    private final BoundQuery bound;
    private final @Nullable Database database;
    private final Path folder;
    private final Outcome whenRun;
    private @Nullable StoredResult stored;

    /** Hears how many rows there were, and their hash. */
    public interface Outcome {
        void tell(long rows, String sha256);
    }

    /** Without a database it runs in the embedded engine. */
    public Query(String written, BoundQuery bound, @Nullable Database database, Path folder, Outcome whenRun) {
        origin = new Origin("The query " + Origin.quote(written.strip().replaceAll("\\s+", " ")), "row");
        this.bound = bound;
        this.database = database;
        this.folder = folder;
        this.whenRun = whenRun;
    }

    @Override
    public String written() {
        return "sql: query";
    }

    public RowSource rows(Limits limits, Remarks remarks) {
        if (stored == null) {
            stored = run(limits);
            whenRun.tell(stored.rows, stored.sha256);
        }

        if (database == null) {
            warnOfFolderAbove(stored.labels, remarks);
        }
        return stored;
    }

    /** The engine makes a column of every folder such as Date=2024-06-28 in a whole path, even in the place of a file's own. */
    private void warnOfFolderAbove(List<String> labels, Remarks remarks) {
        List<String> tokens = SqlText.tokens(bound.sql());
        Set<String> words = Stream.concat(labels.stream(), tokens.stream())
                .map(word -> Names.key(word.replace("\"", "")))
                .collect(Collectors.toSet());
        boolean readsFiles = Stream.concat(tokens.stream(), bound.values().stream())
                .anyMatch(
                        text -> text.toString().contains(folder.toAbsolutePath().toString()));
        for (Path part : folder.toAbsolutePath()) {
            String[] sides = part.toString().split("=", -1);
            if (readsFiles
                    && sides.length == 2
                    && words.contains(Names.key(sides[0]))
                    && !words.contains("hive_partitioning")) {
                remarks.warn(origin.name() + " reads files below the folder " + Origin.quote(part.toString())
                        + ", which gives every row that " + Origin.quote(sides[0])
                        + ". To keep the files' own columns, write read_parquet('…', hive_partitioning = false).");
            }
        }
    }

    private StoredResult run(Limits limits) {
        String stage = "could not be sent to " + (database == null ? "DuckDB" : database.url());
        try (Connection connection =
                database == null ? EmbeddedEngine.connect(EmbeddedEngine.URL, 1, folder) : database.connect(folder)) {
            stage = "failed, and none of its rows was used";
            try (PreparedStatement statement = connection.prepareStatement(bound.sql())) {
                statement.setFetchSize(ROWS_A_FETCH);
                bound.bind(statement);
                return Cancellable.run(statement, () -> store(statement, limits));
            } finally {
                rollBack(connection);
            }
        } catch (SQLException problem) {
            // Without its cause, whose message may hold the password.
            throw origin.refusal(stage + ": "
                    + SqlText.reason(
                            database == null
                                    ? problem
                                    : new SQLException(
                                            database.withoutPassword(String.valueOf(problem.getMessage())))));
        }
    }

    private StoredResult store(PreparedStatement statement, Limits limits) throws SQLException {
        try (ResultSet result = statement.executeQuery()) {
            return new StoredResult(result, origin, limits);
        } catch (IOException full) {
            throw TemporaryFiles.failure(origin.name() + " gives rows that are kept", full);
        }
    }

    /** Some drivers commit as they close. */
    private static void rollBack(Connection connection) {
        try {
            if (!connection.getAutoCommit()) {
                connection.rollback();
            }
        } catch (SQLException ignored) {
            // A connection that is lost commits nothing.
        }
    }
}
