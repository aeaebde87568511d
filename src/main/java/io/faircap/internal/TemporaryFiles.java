package io.faircap.internal;

import io.faircap.FaircapException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Files and folders that must not outlast the process, even when a signal ends it. */
public final class TemporaryFiles {
    /** With less room than this, a failure is taken to be for want of it. DuckDB's library alone takes 60 MB. */
    private static final long LEAST_ROOM = 100L << 20;

    private static final Set<Path> LIVE = new HashSet<>();
    private static boolean ending;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::removeAll, "faircap-clean-up"));
    }

    /** Makes a file or a folder. */
    public interface Maker {
        Path make() throws IOException;
    }

    private TemporaryFiles() {}

    /** In the temporary folder, for this user alone. */
    public static Path file(String ending) throws IOException {
        return madeBy(() -> Files.createTempFile("faircap-", ending));
    }

    public static Path folder() throws IOException {
        return madeBy(() -> Files.createTempDirectory("faircap-"));
    }

    /** Other threads run on while the process ends, and must not make what nobody would remove. */
    public static synchronized Path madeBy(Maker maker) throws IOException {
        if (ending) {
            throw new CancellationException("Interrupted.");
        }
        Path path = maker.make();
        LIVE.add(path);
        return path;
    }

    /** With all that is in it. */
    public static synchronized void remove(Path path) {
        LIVE.remove(path);
        delete(path.toFile());
    }

    private static void delete(File file) {
        File[] inside = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (inside != null) {
            Arrays.stream(inside).forEach(TemporaryFiles::delete);
        }
        file.delete();
    }

    private static synchronized void removeAll() {
        ending = true;
        List.copyOf(LIVE).forEach(TemporaryFiles::remove);
    }

    /** What is wrong with the temporary folder, if anything can be found. */
    public static Optional<String> fault() {
        File folder = new File(System.getProperty("java.io.tmpdir"));
        if (!folder.isDirectory()) {
            return Optional.of("there is no such folder");
        }
        if (folder.getTotalSpace() > 0 && folder.getUsableSpace() < LEAST_ROOM && folder.canWrite()) {
            return Optional.of("it is full");
        }
        try {
            remove(file(".trial"));
            return Optional.empty();
        } catch (IOException refused) {
            return Optional.of("it may not be written to");
        }
    }

    /** The purpose starts a sentence, as in "A pipe is copied". */
    public static FaircapException failure(String purpose, Throwable problem) {
        return new FaircapException(
                purpose + " in the temporary folder. That failed in " + System.getProperty("java.io.tmpdir") + ": "
                        + fault().orElse(String.valueOf(problem.getMessage()))
                        + ". Name another folder with FAIRCAP_OPTS=-Djava.io.tmpdir=...",
                problem);
    }
}
