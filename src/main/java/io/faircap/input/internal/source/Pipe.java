package io.faircap.input.internal.source;

import io.faircap.internal.Chunks;
import io.faircap.internal.Phrases;
import io.faircap.internal.TemporaryFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A stream that gives its bytes only once. They are copied to a private file, which can be read again and hashed. */
public final class Pipe {
    /** What messages call it. */
    public static final String STANDARD_INPUT = "standard input";

    private static final int FILE_KIND = 0xF000;
    private static final int FIFO = 0x1000;

    /** Opens the stream, and may wait for its writer. */
    public interface Opening {
        InputStream open() throws IOException;
    }

    private final Opening opening;
    private final Consumer<Path> whenCopied;
    private @Nullable Path copy;
    private boolean opened;

    public Pipe(Opening opening, Consumer<Path> whenCopied) {
        this.opening = opening;
        this.whenCopied = whenCopied;
    }

    /** Whether the path is a named pipe or one of the process's own streams. Other devices never end. */
    public static boolean isAt(Path path) {
        if (!Files.exists(path) || Files.isDirectory(path)) {
            return false;
        }
        if (path.startsWith("/dev/fd") || path.startsWith("/dev/stdin")) {
            return true;
        }
        try {
            return !Files.isRegularFile(path) && ((int) Files.getAttribute(path, "unix:mode") & FILE_KIND) == FIFO;
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    /** The file with the stream's bytes, which lasts as long as the process. */
    public Path copy(Origin origin, Limits limits, Remarks remarks) throws IOException {
        if (copy != null) {
            remarks.readAs("a pipe is read once, so this is what it gave before");
            return copy;
        }
        if (opened) {
            throw origin.refusal("was read in part before, and a pipe cannot start again. Save its data to a file.");
        }
        opened = true;
        String purpose = origin.name() + " is a pipe, so a copy of it is kept";
        Path file;
        try {
            file = TemporaryFiles.file(".pipe");
        } catch (IOException problem) {
            throw TemporaryFiles.failure(purpose, problem);
        }
        try (InputStream stream = opening.open();
                OutputStream target = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
                Chunks.stopIfInterrupted();
                size += read;
                if (size > limits.fileBytes()) {
                    throw origin.refusal("gives more than " + Phrases.count(limits.fileBytes(), "byte")
                            + ". To read it, raise limits.fileBytes in the configuration.");
                }
                try {
                    target.write(buffer, 0, read);
                } catch (IOException problem) {
                    throw TemporaryFiles.failure(purpose, problem);
                }
            }
        } catch (IOException | RuntimeException problem) {
            TemporaryFiles.remove(file);
            throw problem;
        }
        copy = file;
        whenCopied.accept(file);
        return file;
    }
}
