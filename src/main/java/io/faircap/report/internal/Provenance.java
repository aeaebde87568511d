package io.faircap.report.internal;

import io.faircap.FaircapException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a validator needs to run a study again.
 *
 * @param seeds what each seed was used for
 */
public record Provenance(
        String version,
        String scriptName,
        String script,
        List<Input> inputs,
        Map<String, Object> parameters,
        Set<String> seeds,
        Map<String, Object> settings) {

    /** A file that the study read. It is only hashed when someone asks, so it must still be as it was then. */
    public record Input(String name, Path path, long bytes, FileTime modified) {
        public static Input of(String name, Path path) {
            try {
                return new Input(name, path, Files.size(path), Files.getLastModifiedTime(path));
            } catch (IOException problem) {
                throw new FaircapException("'" + name + "' cannot be read.", problem);
            }
        }

        /** Null if the file has changed or gone since it was read, or was a pipe. */
        public @Nullable String sha256() {
            if (!Files.isRegularFile(path) || !equals(of(name, path))) {
                return null;
            }
            try (DigestInputStream stream = new DigestInputStream(Files.newInputStream(path), digest())) {
                stream.transferTo(OutputStream.nullOutputStream());
                return HexFormat.of().formatHex(stream.getMessageDigest().digest());
            } catch (IOException unreadable) {
                return null;
            }
        }
    }

    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public Fields fields() {
        return new Fields.Builder()
                .put("version", version)
                .put("java", Runtime.version().toString())
                .put(
                        "script",
                        new Fields.Builder()
                                .put("name", scriptName)
                                .put("text", script)
                                .build())
                .put(
                        "inputs",
                        Fields.rows(
                                inputs,
                                input -> new Fields.Builder()
                                        .put("name", input.name())
                                        .put("bytes", input.bytes())
                                        .put("sha256", input.sha256())
                                        .build()))
                .put("parameters", parameters)
                .put("seeds", seeds)
                .put("settings", settings)
                .build();
    }
}
