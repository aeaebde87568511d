package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import java.nio.file.Path;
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
}
