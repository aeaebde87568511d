package io.faircap.study.internal.config;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;

/** Where faircap itself lives. */
public final class Installation {
    private Installation() {}

    public static String version() {
        return Objects.requireNonNullElse(Installation.class.getPackage().getImplementationVersion(), "development");
    }

    /** The commit that was built, with "-dirty" after it if its files had been changed; empty where there was no clone. */
    public static Optional<String> commit() {
        Properties build = new Properties();
        try (InputStream stream = Installation.class.getResourceAsStream("/io/faircap/build.properties")) {
            if (stream != null) {
                build.load(stream);
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        return Optional.ofNullable(build.getProperty("git.commit.id.abbrev"))
                .map(id -> Boolean.parseBoolean(build.getProperty("git.dirty")) ? id + "-dirty" : id);
    }

    /** The folder with config/ and plugins/: the one that the launcher names, or the one above the jar's. Never the working folder. */
    public static Optional<Path> home() {
        String named = System.getProperty("faircap.home");
        if (named != null) {
            return Optional.of(Path.of(named));
        }
        CodeSource code = Installation.class.getProtectionDomain().getCodeSource();
        if (code == null
                || code.getLocation() == null
                || !code.getLocation().getProtocol().equals("file")) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(Path.of(code.getLocation().toURI()).getParent())
                    .map(Path::getParent)
                    .filter(home -> Files.isRegularFile(home.resolve(Settings.INSTALLED)));
        } catch (URISyntaxException | IllegalArgumentException unusual) {
            return Optional.empty();
        }
    }
}
