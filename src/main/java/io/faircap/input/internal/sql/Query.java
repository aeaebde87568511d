package io.faircap.input.internal.sql;

import io.faircap.FaircapException;
import io.faircap.input.internal.row.RowSource;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A query as a table. It runs when it is first read, and gives the same rows from then on. */
public final class Query {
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

    public RowSource rows(Limits limits, Remarks remarks) {
        if (stored == null) {
            stored = run(limits);
            whenRun.tell(stored.rows, stored.sha256);
        }
        if (!stored.remark.isEmpty()) {
            remarks.readAs(stored.remark);
        }
        return stored;
    }

    private StoredResult run(Limits limits) {
        String stage = "could not be sent to " + (database == null ? "the engine" : database.url());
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
            throw new FaircapException(
                    origin.name() + " gives rows that cannot be kept in " + System.getProperty("java.io.tmpdir") + ": "
                            + full.getMessage(),
                    full);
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
