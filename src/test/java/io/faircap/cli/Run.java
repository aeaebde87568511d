package io.faircap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One call of the command line, within this process. */
public record Run(int status, String out, String err) {
    public static Run of(String... arguments) {
        return piped("", arguments);
    }

    public static Run piped(String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Commands.run(
                new Streams(
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                        new PrintWriter(out, true),
                        new PrintWriter(err, true),
                        false,
                        false,
                        false,
                        true,
                        true),
                arguments);
        return new Run(status, out.toString(), err.toString());
    }

    /** Runs the code as study.groovy in a folder that also holds the shipped desk.csv. */
    public static Run study(Path folder, String code, String... flags) {
        if (!Files.exists(folder.resolve("desk.csv"))) {
            write(folder.resolve("desk.csv"), read(Path.of("dsl-examples", "desk.csv")));
        }
        Path study = write(folder.resolve("study.groovy"), code);
        return of(Stream.concat(Stream.of("run", study.toString()), Stream.of(flags))
                .toArray(String[]::new));
    }

    /** The results of a study that must succeed. */
    public static JsonNode results(Path folder, String code, String... flags) {
        return study(
                        folder,
                        code,
                        Stream.concat(Stream.of("--format", "json"), Stream.of(flags))
                                .toArray(String[]::new))
                .json()
                .get("results");
    }

    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    public static double[] numbers(JsonNode rows, String key) {
        return rows.valueStream().mapToDouble(row -> row.get(key).doubleValue()).toArray();
    }

    public Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    public JsonNode json() {
        return new JsonMapper().readTree(succeeded().out);
    }
}
