package io.faircap.input.internal.format.sql;

import io.faircap.FaircapException;
import io.faircap.internal.Lazily;
import io.faircap.internal.TemporaryFiles;
import java.io.IOException;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A private DuckDB in memory, which reads local files and neither installs nor loads extensions. Its driver is only loaded here. */
public final class EmbeddedEngine implements AutoCloseable {
    static final String URL = "jdbc:duckdb:";

    private static final AtomicReference<@Nullable EmbeddedEngine> READY = new AtomicReference<>();

    private static final int LEAST_MEGABYTES = 1024;

    /** A folder that no other user can enter; none where there is no place to write. */
    private static final Supplier<Optional<Path>> SPILL = Lazily.value(() -> {
        try {
            return Optional.of(TemporaryFiles.folder());
        } catch (IOException unwritable) {
            return Optional.empty();
        }
    });

    private final Connection connection;
    private @Nullable PreparedStatement last;

    private EmbeddedEngine(Connection connection) {
        this.connection = connection;
    }

    /** With one thread, sums and the order of rows are the same on every run. */
    public static EmbeddedEngine open(int threads) throws SQLException {
        EmbeddedEngine ready = threads == 1 ? READY.getAndSet(null) : null;
        return ready != null ? ready : new EmbeddedEngine(connect(URL, threads, Path.of("")));
    }

    /** Starts an engine of one thread for whoever opens the next. */
    public static void prepare() throws SQLException {
        READY.set(open(1));
    }

    /** Relative paths in queries are also looked for in the folder. A database in a file is only read. */
    static Connection connect(String url, int threads, Path folder) throws SQLException {
        Properties settings = new Properties();
        settings.setProperty("autoinstall_known_extensions", "false");
        settings.setProperty("autoload_known_extensions", "false");
        settings.setProperty("threads", Integer.toString(threads));
        settings.setProperty("jdbc_stream_results", "true");
        settings.setProperty("duckdb.read_only", Boolean.toString(!url.equals(URL)));
        settings.setProperty("jdbc_instance_cache", "false");
        // By itself it would take four fifths of the memory, beside Java's half.
        settings.setProperty(
                "memory_limit", Math.max(LEAST_MEGABYTES, Runtime.getRuntime().maxMemory() >> 21) + "MiB");
        // It makes this folder if that is too little, and removes it again.
        settings.setProperty(
                "temp_directory",
                SPILL.get()
                        .map(own -> own.resolve(UUID.randomUUID().toString()).toString())
                        .orElse(""));
        Connection connection = connect(url, settings);
        List<String> roots = new ArrayList<>();
        FileSystems.getDefault().getRootDirectories().forEach(root -> roots.add(SqlText.literal(root.toString())));
        try (Statement statement = connection.createStatement()) {
            for (String setting : List.of(
                    "TimeZone = 'UTC'",
                    "file_search_path = "
                            + SqlText.literal(folder.toAbsolutePath().toString()),
                    "enable_external_file_cache = false",
                    "parquet_metadata_cache = true",
                    "allowed_directories = " + roots,
                    "enable_external_access = false",
                    "lock_configuration = true")) {
                statement.execute("set global " + setting);
            }
            return connection;
        } catch (SQLException refused) {
            connection.close();
            throw refused;
        }
    }

    private static Connection connect(String url, Properties settings) throws SQLException {
        try {
            Class<? extends Driver> driver =
                    Class.forName("org.duckdb.DuckDBDriver").asSubclass(Driver.class);
            requireLibrary(driver);
            return driver.getConstructor().newInstance().connect(url, settings);
        } catch (ReflectiveOperationException absent) {
            throw new FaircapException(
                    "Parquet, and sql: on files, need DuckDB on the class path. Add the dependency org.duckdb:duckdb_jdbc.",
                    absent);
        } catch (LinkageError foreign) {
            if (TemporaryFiles.fault().isPresent()) {
                throw TemporaryFiles.failure("DuckDB, which reads and writes Parquet, unpacks itself", foreign);
            }
            throw new FaircapException(
                    "DuckDB, which reads and writes Parquet, does not start on this computer. On Linux it needs glibc. It unpacks itself in "
                            + System.getProperty("java.io.tmpdir")
                            + ", which must allow programs to run; FAIRCAP_OPTS=-Djava.io.tmpdir=... names another folder.",
                    foreign);
        }
    }

    /** Looks under the driver's own names for it, since the driver would print a stack trace. */
    private static void requireLibrary(Class<?> driver) {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        String library = "/libduckdb_java.so_"
                + system.toLowerCase(Locale.ROOT).replaceAll("^mac.*", "macos").replaceAll(" .*", "") + "_"
                + processor.replace("x86_64", "amd64").replace("aarch64", "arm64");
        // Earlier drivers, which a host may bring, have one library for all Macs.
        if (driver.getResource(library) == null
                && driver.getResource(library.replaceAll("macos.*", "osx_universal")) == null) {
            throw new FaircapException("Parquet, and sql: on files, need DuckDB, and this copy of faircap has none for "
                    + system + " on " + processor + ". The downloads for Linux (x64, ARM), Windows (x64) and Macs with"
                    + " Apple silicon each have their own. On any other computer, use CSV or Excel files.");
        }
    }

    /** Another way into the same engine, for another thread. It is much quicker than a new engine, and sees the same tables. */
    public EmbeddedEngine another() throws SQLException {
        try {
            return new EmbeddedEngine(
                    (Connection) connection.getClass().getMethod("duplicate").invoke(connection));
        } catch (ReflectiveOperationException failed) {
            throw new SQLException("DuckDB gives no further connection.", failed);
        }
    }

    public Connection connection() {
        return connection;
    }

    /** Whether it gave a result. */
    public boolean run(String sql) throws SQLException {
        PreparedStatement statement = prepare(sql);
        return Cancellable.run(statement, statement::execute);
    }

    /** The result lasts until the next statement. */
    public ResultSet query(String sql) throws SQLException {
        PreparedStatement statement = prepare(sql);
        return Cancellable.run(statement, statement::executeQuery);
    }

    private PreparedStatement prepare(String sql) throws SQLException {
        if (last != null) {
            last.close();
        }
        last = connection.prepareStatement(sql);
        return last;
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException ignored) {
            // It held nothing that could be lost.
        }
    }
}
