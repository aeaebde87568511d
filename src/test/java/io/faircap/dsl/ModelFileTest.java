package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
    private static final String STUDY =
            "portfolio { simulate model: 'm.yaml', days: 2 }; allocate using: 'true', alpha: 1, standAlone: false";

    @TempDir
    Path folder;

    /** Under ES(1) the true capital is minus the mean. */
    private double[] capital(String yaml) {
        Run.write(folder.resolve("m.yaml"), yaml);
        return Run.numbers(Run.results(folder, STUDY).at("/0/constituents"), "capital");
    }

    private String refusal(String yaml) {
        Run.write(folder.resolve("m.yaml"), yaml);
        return Run.study(folder, STUDY).err();
    }

    @Test
    void aMeanMayBeAMapByName() {
        assertThat(capital("names: [A, B]\nmean: {B: 2, A: 1}\ncovariance: [[1, 0], [0, 1]]"))
                .containsExactly(-1, -2);
    }

    @Test
    void aliasesStandForValuesAndRows() {
        assertThat(capital("covariance:\n- &row [&one 1, *one]\n- *row\nmean: [3, *one]"))
                .containsExactly(-3, -1);
    }

    @Test
    void aCovarianceOf600By600IsRead() {
        String rows = IntStream.range(0, 600)
                .mapToObj(row -> IntStream.range(0, 600)
                        .mapToObj(column -> row == column ? "1.00000000" : "0.12345678")
                        .collect(Collectors.joining(", ", "- [", "]\n")))
                .collect(Collectors.joining());
        assertThat(rows.length()).isGreaterThan(4_000_000);
        assertThat(capital("covariance:\n" + rows)).hasSize(600).containsOnly(0);
    }

    @Test
    void aliasesThatMultiplyAreRefusedAtOnce() {
        String bomb = IntStream.range(0, 12)
                .mapToObj(level -> "- &a" + (level + 1) + " [" + ("*a" + level + ", ").repeat(10) + "0]\n")
                .collect(Collectors.joining());
        assertThat(refusal("covariance:\n- &a0 [1]\n" + bomb)).contains("more than the 10,000,000 values");
    }

    @Test
    void aFilePastTheLimitIsRefusedWithIt() throws IOException {
        try (java.io.RandomAccessFile file =
                new java.io.RandomAccessFile(folder.resolve("m.yaml").toFile(), "rw")) {
            file.setLength((64L << 20) + 1);
        }
        assertThat(Run.study(folder, STUDY).err()).contains("larger than the 64 MiB");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "names: [A, B]~mean: {A: 1}|m.yaml:3|no number for B",
                "names: [A, B]~mean: {A: 1, C: 2}|m.yaml:3|no column 'C'",
                "mean: {A: 1, B: 2}|m.yaml:2|names: must say",
                "mean: *absent|m.yaml:2|no &absent",
                "mean: &self [*self]|m.yaml:2|no &self",
                "---~mean: [1, 2]|m.yaml:3|second document"
            })
    void aFaultNamesItsLine(String lines, String place, String message) {
        assertThat(refusal("covariance: [[1, 0], [0, 1]]\n" + lines.replace('~', '\n')))
                .contains(place, message);
    }
}
