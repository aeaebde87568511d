package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TenMillionLinesIT extends WithFiles {
    @Test
    void areSummedInAHeapOf256Megabytes() throws Exception {
        double[] means = new double[50];
        try (Writer lines = Files.newBufferedWriter(folder.resolve("lines.csv"))) {
            lines.write("Trade,Desk,Scenario,PnL\n");
            for (int trade = 0; trade < 10_000; trade++) {
                for (int scenario = 1; scenario <= 1000; scenario++) {
                    int amount = trade * scenario % 199 - 99;
                    means[trade % 50] -= amount / 1000.0;
                    lines.write("T" + trade + ",D" + trade % 50 + "," + scenario + "," + amount + "\n");
                }
            }
        }
        Process study = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-Dfaircap.home=" + Path.of("").toAbsolutePath(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "io.faircap.cli.Main",
                        "eval",
                        "--format",
                        "json",
                        "portfolio 'lines.csv', index: 'Scenario', by: 'Desk', value: 'PnL', sum: true; allocate using: 'mean'")
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        try {
            assertThat(study.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            study.destroy();
        }
        Run run = new Run(study.exitValue(), Run.read(folder.resolve("out")), Run.read(folder.resolve("err")));
        assertThat(Run.numbers(run.json().at("/results/0/constituents"), "capital"))
                .containsExactly(means, within(1e-6));
        assertThat(run.err()).contains("1,000 rows of 50 columns");
    }
}
