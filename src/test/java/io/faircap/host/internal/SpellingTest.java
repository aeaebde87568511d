package io.faircap.host.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    Add percent: true, or dateFormat: 'd/M'. | Add percent=True, or date_format='d/M'. | Add percent = TRUE, or dateFormat = 'd/M'.
                    valueAtRisk: goes with capital:, here. | value_at_risk= goes with capital=, here. | valueAtRisk = goes with capital =, here.
                    Start later with from:. | Start later with from_=. | Start later with from =.
                    Say by: ['Desk', 'a: b']. | Say by=['Desk', 'a: b']. | Say by = c('Desk', 'a: b').
                    Such as [Crisis: ['1', '2']]. | Such as {'Crisis': ['1', '2']}. | Such as list(Crisis = c('1', '2')).
                    It needs it, as in: whatIf adding: [A: 5_000] | It needs it, as in: what_if(..., adding={'A': 5_000}) | It needs it, as in: whatIf(..., adding = list(A = 5000))
                    """)
    void optionsAreAsTheHostsUserTypesThem(String message, String python, String r) {
        assertThat(Spelling.PYTHON.of(message)).isEqualTo(python);
        assertThat(Spelling.R.of(message)).isEqualTo(r);
        assertThat(Spelling.STUDY.of(message)).isEqualTo(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "There is no column 'valueAtRisk'. Did you mean 'rankBy: true'?",
                "data/valueAtRisk.csv, line 3: the row from 2020 has a value without a name: 5.",
                "The window's true capital is $1, and the portfolio's is not."
            })
    void namesPathsAndProseStay(String message) {
        assertThat(Spelling.PYTHON.of(message)).isEqualTo(message);
        assertThat(Spelling.R.of(message)).isEqualTo(message);
    }
}
