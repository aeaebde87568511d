package io.faircap.input.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Tests that write their own small files. */
abstract class WithFiles {
    @TempDir
    Path folder;

    /** A file called desk.csv, in which " / " stands for a line end. */
    Request csv(String lines) {
        return csv("desk.csv", lines);
    }

    Request csv(String name, String lines) {
        return file(name, (lines.replace(" / ", "\n") + "\n").getBytes(StandardCharsets.UTF_8));
    }

    Request file(String name, byte[] content) {
        try {
            return Request.of(Files.write(folder.resolve(name), content));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
