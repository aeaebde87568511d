package io.faircap;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each guide quotes its example's text, and that example's output. Three dots stand for what is left out. */
class GuidesTest {
    @TempDir
    Path folder;

    private Run run(String example, String... flags) {
        return Run.of(
                Stream.concat(Stream.of("run", "dsl-examples/" + example, "-P", "folder=" + folder), Stream.of(flags))
                        .toArray(String[]::new));
    }

    private static void assertQuotes(String guide, String example, String printed) {
        String page = "docs/guides/" + guide;
        assertThat(Run.read(Path.of("dsl-examples", example))).containsSubsequence(Manual.blocks(page, "groovy"));
        assertThat(printed.replace("\r", ""))
                .containsSubsequence(Manual.blocks(page, "text").stream()
                        .flatMap(block -> Stream.of(block.split("\\s*\\.\\.\\.\\s*")))
                        .filter(passage -> !passage.isEmpty())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "validating.md, 11-outside-model.groovy",
        "billing.md, 20-clearing-house.groovy",
        "own-estimator.md, 08-own-estimator.groovy"
    })
    void quotesItsExample(String guide, String example) {
        assertQuotes(guide, example, run(example).succeeded().out());
    }

    @Test
    void theNightlyGuideQuotesAnOrdinaryNightAndABrokenOne() throws IOException {
        String example = "19-nightly-job.groovy";
        String whole = Run.read(Path.of("dsl-examples/desk.csv")).strip();
        int lastLine = whole.lastIndexOf('\n') + 1;
        Path feed = Run.write(folder.resolve("feed.csv"), whole.substring(0, lastLine));
        run(example, "-P", "pnl=" + feed).succeeded();
        String baseline = Files.copy(folder.resolve("tonight.json"), folder.resolve("accepted.json"))
                .toString();
        String[] flags = {"-P", "pnl=" + feed, "--baseline", baseline, "--strict", "--fail-on-warning"};

        Run.write(feed, whole + "\n");
        Run ordinary = run(example, flags).succeeded();
        String report = Run.read(folder.resolve("tonight.html"));
        Run.write(
                feed,
                whole.substring(0, lastLine) + whole.substring(lastLine).replace("-1120065,", "-1120065000,") + "\n");
        Run broken = run(example, flags);

        assertThat(broken.status()).isEqualTo(4);
        assertThat(Run.read(folder.resolve("tonight.html"))).isEqualTo(report);
        assertQuotes("every-night.md", example, ordinary.out() + broken.err());
    }
}
