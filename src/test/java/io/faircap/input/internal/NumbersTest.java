package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.input.internal.source.Quantity;
import io.faircap.portfolio.Portfolio;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest extends WithFiles {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1234,5        | 1234.5
            1,234.5       | 1234.5
            1.234,5       | 1234.5
            1 234,567     | 1234.567
            1\u00a0234,5  | 1234.5
            1\u202f234    | 1234
            1'234'567.5   | 1234567.5
            1,234,567     | 1234567
            1.234.567     | 1234567
            12,34,567.5   | 1234567.5
            0,123         | 0.123
            1234.567      | 1234.567
            $1,234.50     | 1234.5
            -$5.5         | -5.5
            $-5.5         | -5.5
            ($1,234.50)   | -1234.5
            $ (5)         | -5
            5,5 €         | 5.5
            CHF 1'000.25  | 1000.25
            1234-         | -1234
            −2.5          | -2.5
            +2.5          | 2.5
            .5            | 0.5
            5.            | 5
            1.5E-3        | 0.0015
            1,5e+3        | 1500
            1.234e2       | 123.4
            2.96%         | 0.0296
            -2,96 %       | -0.0296
            (2.96%)       | -0.0296
            0.1234567890123456789 | 0.1234567890123456789
            """)
    void writtenForms(String cell, double value) {
        // The second row goes through the fast path, which the first opens.
        Portfolio read = csv("A;B / " + cell + ";1 / " + cell + ";1").load().portfolio();
        assertThat(read.column("A")).containsExactly(value, value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1d",
                "2f",
                "0x10",
                "1e",
                "1e999",
                "Infinity",
                "-inf",
                "1.2.3",
                "12,34.5",
                "--5",
                "(-5)",
                "-5-",
                "(5",
                "$5%",
                "12.5M",
                "1 2",
                "#DIV/0!",
                "TRUE",
                "2024-01-02",
                "5¢",
                "0x1.0000000000000p3",
                "1.0000000000000001d",
                "1.00000000000000e999"
            })
    void whatIsNotANumber(String cell) {
        assertThat(csv("A;B / 1.5;1 / 2.5;" + cell + " / 3.5;2").refusal())
                .startsWith("desk.csv, line 3: the column 'B' holds '" + cell + "'");
    }

    @Test
    void aThousandOrOneIsRefusedUntilSomethingSettlesIt() {
        String doubtful = "A;B / 1,234;5 / (2,500);6";
        assertThat(csv(doubtful).refusal())
                .isEqualTo("desk.csv, line 2: '1,234' in column 'A' could be 1.234 or 1234, and no other number settles"
                        + " it. Add decimal: ',' or decimal: '.' to say which is the decimal mark.");
        assertThat(csv(doubtful).decimal('.').load().table()).isEqualTo("A,B; 1234 5; -2500 6");
        assertThat(csv(doubtful).decimal(',').load().table()).isEqualTo("A,B; 1.234 5; -2.5 6");
        assertThat(csv("A,B / \"1,234\",5").refusal()).contains("decimal:");
    }

    @Test
    void theProofMayStandOnTheLastLineOfAnUnusedColumn() {
        String rows = "A;B / " + "1.234;5 / ".repeat(12_000);
        assertThat(csv(rows + "2;0,5").load("A").portfolio().value(0, 0)).isEqualTo(1234);
        assertThat(csv(rows + "2;0.5").load("A").portfolio().value(0, 0)).isEqualTo(1.234);
    }

    @Test
    void threeDecimalsAreOrdinaryBetweenCommas() {
        assertThat(csv("A,B / 1.234,5 / 2.500,6").load().quietTable()).isEqualTo("A,B; 1.234 5; 2.5 6");
        assertThat(csv("A\tB / 1.234\t5.125").load().quietTable()).isEqualTo("A,B; 1.234 5.125");
        assertThat(csv("A\tB / 1.234\t987").load().warning()).contains("could be 1.234 or 1234", "decimal:");
        assertThat(csv("A;B / 1.234;987").refusal()).contains("could be 1.234 or 1234", "decimal:");
    }

    @Test
    void twoDecimalMarksInOneFile() {
        assertThat(csv("A;B / 1,5;2,5 / 3.5;4,5").refusal())
                .contains("line 3", "'A' holds '3.5'", "'1,5' on line 2", "decimal: '.'");
        assertThat(csv("A;B / 1.5;2").decimal(',').refusal()).contains("'1.5'", "the study says decimal: ','");
    }

    @Test
    void everyDoubleSurvivesItsShortestText() {
        Random random = new Random(3);
        double[] values = IntStream.range(0, 20_000)
                .mapToDouble(at -> at % 2 == 0
                        ? random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20)
                        : Math.round(random.nextGaussian() * Math.pow(10, random.nextInt(17)))
                                / Math.pow(10, random.nextInt(9)))
                .toArray();
        String text = Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining("\n", "A\n", ""));
        assertThat(csv(text).load().portfolio().column("A")).containsExactly(values);
        assertThat(csv(text.replace('.', ',')).load().portfolio().column("A")).containsExactly(values);
    }

    @Test
    void percentIsTakenOnce() {
        assertThat(csv("A,B / 2.96%,2.96 / -1%,-1.5")
                        .as(Quantity.RETURNS)
                        .percent(true)
                        .load()
                        .quietTable())
                .isEqualTo("A,B; 0.0296 0.0296; -0.01 -0.015");
    }

    @Test
    void aColumnWithAndWithoutPercentSigns() {
        String mixed = "A / 2% / 0.5";
        assertThat(csv(mixed).as(Quantity.RETURNS).refusal()).contains("line 3", "line 2", "percent: true");
        assertThat(csv(mixed).as(Quantity.RETURNS).percent(false).load().table())
                .isEqualTo("A; 0.02; 0.5");
        assertThat(csv("A / 2% / 0").as(Quantity.RETURNS).load().table()).isEqualTo("A; 0.02; 0");
    }

    @Test
    void mixedCurrenciesAreNotAddedInSilence() {
        assertThat(csv("A,B / $1.50,€-2").load().warning()).contains("$ and €");
    }
}
