package io.faircap.report.internal.export;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.internal.Chunks;
import io.faircap.internal.TemporaryFiles;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.exc.JacksonIOException;

/** Writes a file whole or not at all: beside its place first, and then moved there in one step. */
public final class WholeFile {
    /** Writes a file's content. */
    public interface Content<T> {
        void writeTo(T target) throws IOException;
    }

    private WholeFile() {}

    public static void writeText(Path path, Content<Writer> content) {
        write(path, stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
            content.writeTo(writer);
            writer.flush();
        });
    }

    public static void write(Path path, Content<OutputStream> content) {
        Path draft = null;
        try {
            Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
                throw cannotWrite(path, "it is not a file that may be replaced", null);
            }
            Files.createDirectories(requireNonNull(target.getParent()));
            draft = TemporaryFiles.madeBy(
                    () -> Files.createFile(target.resolveSibling(".faircap-" + UUID.randomUUID() + ".tmp")));
            try (OutputStream stream =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.WRITE), 1 << 16)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                content.writeTo(stream);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException problem) {
            throw cannotWrite(path, reason(problem), problem);
        } catch (UncheckedIOException | JacksonIOException problem) {
            throw cannotWrite(path, reason(requireNonNull(problem.getCause())), problem);
        } finally {
            if (draft != null) {
                TemporaryFiles.remove(draft);
            }
        }
    }

    private static String reason(Throwable problem) {
        Chunks.stopIfInterrupted();
        if (problem instanceof AccessDeniedException) {
            return "permission is denied, or another program has it open";
        }
        String reason = problem instanceof FileSystemException failure ? failure.getReason() : problem.getMessage();
        return reason == null ? "its folder cannot be made" : reason.toLowerCase(Locale.ROOT);
    }

    private static FaircapException cannotWrite(Path path, String reason, @Nullable Throwable cause) {
        return new FaircapException("'" + path + "' cannot be written: " + reason + ".", cause);
    }
}
