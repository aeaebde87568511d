package io.faircap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Third-party data, which may not enter the project and so lives beside it. */
public final class SharedData {
    private static final Path FOLDER =
            Path.of("..", "shared", "data").toAbsolutePath().normalize();

    private SharedData() {}

    /** Skips the test where the folder is absent; where it is present, a missing file is a failure. */
    public static Path file(String name) {
        assumeTrue(Files.isDirectory(FOLDER.getParent()), "needs third-party data that is not shipped: " + name);
        Path file = FOLDER.resolve(name);
        assertThat(file).isRegularFile();
        return file;
    }
}
