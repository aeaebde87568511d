package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.faircap.cli.Run;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.study.Call;
import io.faircap.study.Study;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class MistakesTest {
    @TempDir
    Path folder;

    /** Each row is a study (~ starts a line, and one that defines no portfolio is given one), the line to blame, and the lesson. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/mistakes.txt", delimiterString = " | ", quoteCharacter = '`')
    void isNamedWithItsLineAndItsFix(String code, int line, String lesson) {
        String study = (code.contains("portfolio") ? "" : "portfolio 'desk.csv'; ") + code.replace('~', '\n');
        Run run = Run.study(folder, study);
        String error = run.err().substring(Math.max(0, run.err().indexOf("error: ")));
        assertThat(run.status()).isEqualTo(1);
        assertThat(error)
                .contains(
                        "study.groovy:" + line + "\n    "
                                + study.lines().toList().get(line - 1).strip() + "\n",
                        lesson)
                .doesNotContainPattern("\\tat |Exception|java\\.|groovy\\.[a-z]|codehaus|FaircapStudy|io\\.faircap");
    }

    @Test
    void anErrorDoesNotRepeatAPassword() {
        assertThat(Run.of("eval", "allocate password: 'open sesame'").err())
                .contains("allocate password: ...")
                .doesNotContain("sesame");
    }

    @Test
    void aHostsMissingValueIsAGapWhateverItsBits() {
        double missingInR = Double.longBitsToDouble(0x7ff80000000007a2L);
        GappedTable table =
                new GappedTable("x", List.of("A", "B"), Timeline.ofRowNumbers(new int[] {1, 2, 3}), new double[] {
                    1, 2, 3, missingInR, 4, 5
                });
        assertThatThrownBy(() -> new Study(Writer.nullWriter(), Writer.nullWriter())
                        .run(Call.of("portfolio", Call.of("pnl", table))))
                .hasMessageContaining("'B' has no value for row 2")
                .hasMessageContaining("missing: 'drop'");
    }
}
