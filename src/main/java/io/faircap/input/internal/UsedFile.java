package io.faircap.input.internal;

import io.faircap.FaircapException;
import io.faircap.internal.Hashes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A file that the study read. It is only hashed when someone asks, so it must still be as it was then. */
public record UsedFile(String name, Path path, long bytes, FileTime modified) {
    public static UsedFile of(String name, Path path) {
        try {
            return new UsedFile(name, path, Files.size(path), Files.getLastModifiedTime(path));
        } catch (IOException problem) {
            throw new FaircapException("'" + name + "' cannot be read.", problem);
        }
    }

    boolean hasChanged() {
        return !Files.isRegularFile(path) || !equals(of(name, path));
    }

    /** Null if the file has changed or gone since it was read. A pipe's path is that of its copy. */
    public @Nullable String sha256() {
        if (hasChanged()) {
            return null;
        }
        try (DigestInputStream stream = new DigestInputStream(Files.newInputStream(path), Hashes.sha256())) {
            stream.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(stream.getMessageDigest().digest());
        } catch (IOException unreadable) {
            return null;
        }
    }
}
