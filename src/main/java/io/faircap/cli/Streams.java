package io.faircap.cli;

import io.faircap.report.internal.TextRenderer;
import io.faircap.study.internal.session.Console;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The process's standard streams, and which of them are terminals. */
record Streams(
        InputStream in,
        PrintWriter out,
        PrintWriter err,
        boolean inIsTerminal,
        boolean outIsTerminal,
        boolean errIsTerminal,
        boolean unicode,
        boolean colourAllowed) {
    @SuppressWarnings("SystemConsoleNull") // It may be null on Java 17 and 25.
    static Streams ofProcess() {
        // Java can only tell whether input and output are both terminals, so the launcher names each one that is.
        String terminals = System.getProperty("faircap.terminals");
        if (terminals == null) {
            terminals = hasTerminal() ? "012" : "";
        }
        Charset charset = StandardCharsets.UTF_8;
        if (terminals.contains("1")
                && System.getProperty("os.name").startsWith("Windows")
                && System.console() != null) {
            charset = System.console().charset();
        }
        boolean colourAllowed = Objects.requireNonNullElse(System.getenv("NO_COLOR"), "")
                        .isEmpty()
                && !"dumb".equals(System.getenv("TERM"))
                && (!System.getProperty("os.name").startsWith("Windows") || System.getenv("WT_SESSION") != null);
        return new Streams(
                System.in,
                writer(FileDescriptor.out, charset),
                writer(FileDescriptor.err, charset),
                terminals.contains("0"),
                terminals.contains("1"),
                terminals.contains("2"),
                charset.newEncoder().canEncode("█░"),
                colourAllowed);
    }

    /** From Java 22 to 24 there is a console even without a terminal. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) java.io.Console.class
                                    .getMethod("isTerminal")
                                    .invoke(console));
        } catch (ReflectiveOperationException unknown) {
            return false;
        }
    }

    private static PrintWriter writer(FileDescriptor stream, Charset charset) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new Piped(stream), charset)), true);
    }

    /** A reader that stops early, as head does, is no fault; a full disk is. */
    private static final class Piped extends FileOutputStream {
        Piped(FileDescriptor stream) {
            super(stream);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            try {
                super.write(bytes, from, length);
            } catch (IOException failure) {
                if (!"Broken pipe".equals(failure.getMessage())) {
                    throw failure;
                }
            }
        }
    }

    boolean colour() {
        return outIsTerminal && colourAllowed;
    }

    Console console(boolean json) {
        return new Console(out, err, json ? null : new TextRenderer(colour(), unicode), errIsTerminal);
    }
}
