package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Follows the reader's messages on tables so small that the capital, the mean loss in their worse half, is plain to see. */
class SuggestedOptionsTest {
    private static final Pattern OPTION = Pattern.compile("(\\w+): (?:'[^']*'|\\[[^]]*]|\\w+)");
    private static final Pattern LINE = Pattern.compile("probably read it:\\R\\s+(.*)");

    @TempDir
    Path folder;

    @BeforeEach
    void writeMarket() {
        write("p.csv", "Date,A,B / 2024-01-01,100,50 / 2024-01-02,100,50 / 2024-01-03,110,50 / 2024-01-04,99,52");
    }

    private void write(String name, String lines) {
        Run.write(folder.resolve(name), lines.replace(" / ", "\n") + "\n");
    }

    private Run run(String block) {
        return Run.study(
                folder,
                "table = [Year: [1, 1, 2, 2], Peril: ['A', 'B', 'A', 'B'], Gross: [9, 9, 9, 8], PnL: [1, 2, -3, 1]]; query = \"from 't.csv'\"; portfolio { "
                        + block + " }; allocate using: 'historical', alpha: 0.5",
                "--format",
                "json");
    }

    private static String message(Run run) {
        return run.status() == 0
                ? String.join("\n", Cases.warnings(run))
                : run.err().replaceFirst("(?s).*error:", "");
    }

    private void assertMended(String block, String capital) {
        Run run = run(block).succeeded();
        assertThat(Cases.warnings(run)).isEmpty();
        Cases.assertCapital(run, capital);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/advice/options.txt", delimiter = '|', quoteCharacter = '"')
    void addingWhatAMessageNames(String lines, String block, String says, String added, String capital) {
        write("t.csv", lines);
        String message = message(run(block));
        assertThat(message).contains(says);
        String mended = block;
        for (Matcher option = OPTION.matcher(added); option.find(); ) {
            assertThat(message).contains(option.group(1) + ":");
            mended = mended.replaceAll(", " + option.group(1) + ": ('[^']*'|\\w+)", "");
        }
        assertMended(mended + ", " + added, capital);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/advice/rewrites.txt", delimiter = '|', quoteCharacter = '"')
    void rewritingAsAMessageSays(String lines, String block, String says, String mended, String capital) {
        write("t.csv", lines);
        assertThat(message(run(block))).contains(says);
        assertMended(mended, capital);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/advice/lines.txt", delimiter = '|', quoteCharacter = '"')
    void pastingTheLineOfARefusal(String lines, String block, String capital) {
        write("t.csv", lines);
        Matcher line = LINE.matcher(message(run(block)));
        assertThat(line.find()).isTrue();
        assertMended(block.substring(0, block.lastIndexOf(';') + 1) + line.group(1), capital);
    }

    @Test
    void noOptionIsOfferedThatWouldBeRefused() {
        write("t.csv", "Name,Art,Price / A,bid,10;11;12 / A,ask,11;12;13");
        assertThat(message(run("prices 't.csv', by: 'Name'")))
                .contains("where:")
                .doesNotContain("sum:");
        write("t.csv", "Close,Desk,PnL / 2024-01-02,A,1;-2 / 2024-01-02,Probability,0.25;0.75");
        assertThat(message(run("scenarios 't.csv', asOf: 'Close'")))
                .contains("columns: ['A']")
                .doesNotContain("add probability:");
    }
}
