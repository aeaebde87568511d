package io.faircap.study.internal.config;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Optional;

/** Where faircap itself lives. */
public final class Installation {
    private Installation() {}

    public static String version() {
        return Objects.requireNonNullElse(Installation.class.getPackage().getImplementationVersion(), "development");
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
