package io.faircap.study.internal.session;

import io.faircap.internal.TemporaryFiles;
import io.faircap.report.internal.Alert;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Keeps a run with a warning from leaving a report or an export. A study may read back what it wrote, so the files are written as
 * usual, and taken back if a warning follows.
 */
public final class OutputGuard {
    /** For each file that was written, a copy of what stood there before. */
    private final Map<Path, Optional<Path>> written = new LinkedHashMap<>();

    private boolean armed;
    private Predicate<Alert> counts = warning -> true;

    /** Only the warnings that pass the test count. */
    public void arm(Predicate<Alert> counted) {
        armed = true;
        counts = counted;
    }

    private boolean isWarned(Console console) {
        return armed && console.log().warnings().stream().anyMatch(counts);
    }

    /** To be asked just before a file is written. */
    public boolean allows(Path file, Console console) {
        if (isWarned(console)) {
            console.note("Did not write " + file.normalize() + ", since there was a warning.");
            return false;
        }
        if (armed && (Files.isRegularFile(file) || !Files.exists(file))) {
            written.computeIfAbsent(file.toAbsolutePath().normalize(), OutputGuard::saved);
        }
        return true;
    }

    private static Optional<Path> saved(Path file) {
        try {
            if (!Files.exists(file)) {
                return Optional.empty();
            }
            Path copy = TemporaryFiles.folder().resolve("before");
            return Optional.of(Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES));
        } catch (IOException problem) {
            throw TemporaryFiles.failure("To be put back after a warning, " + file + " is set aside", problem);
        }
    }

    /** Whether the run fails for a warning. Its files are then as they were before it. */
    public boolean fails(Console console) {
        if (!isWarned(console)) {
            return false;
        }
        written.forEach((file, before) -> {
            try {
                if (before.isPresent()) {
                    Files.copy(
                            before.get(),
                            file,
                            StandardCopyOption.REPLACE_EXISTING,
                            StandardCopyOption.COPY_ATTRIBUTES);
                } else {
                    Files.deleteIfExists(file);
                }
                console.note("Took back " + file + ", since a warning followed.");
            } catch (IOException problem) {
                console.error(file + " was written before a warning, and cannot be taken back. Do not use it.");
            }
        });
        written.clear();
        return true;
    }
}
