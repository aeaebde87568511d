package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** What {@code frtb} says of changes to the vectors of example 17. */
class BaselChecksTest {
    private static final String VECTORS = Run.read(Path.of("dsl-examples/basel-vectors.csv"));

    @TempDir
    Path folder;

    private Run allocate(String vectors, String options) {
        Run.write(folder.resolve("basel.csv"), vectors);
        return Run.study(
                folder,
                "portfolio { pnl 'basel.csv', by: ['Desk', 'Book'], value: 'PnL', slices: ['DataSet', 'RiskClass', 'LiquidityHorizon'] }\n"
                        + "allocate using: 'frtb', alpha: 0.025" + options,
                "--format",
                "json");
    }

    private static String without(String lines) {
        return VECTORS.replaceAll("(?m)^" + lines + ",.*\n", "");
    }

    private static String changed(String start, UnaryOperator<String> change) {
        return VECTORS.lines()
                .map(line -> line.matches(start + ".*") ? change.apply(line) : line)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static void assertRefused(Run run, String message) {
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
    }

    @Test
    void theSoundFileGetsNoWarning() {
        Run run = allocate(VECTORS, ", standAlone: true, incremental: true");
        assertThat(run.json().at("/results/0/total").doubleValue()).isCloseTo(7371, within(0.5));
        assertThat(run.err()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            .*,All,[12]0,Credit,Bonds             | 'Bonds' has P&L for 40 days in 'All' of 'Full Set Current', but none for 20
            Reduced Set Stressed,.*,[46]0         | 'Bonds' has P&L for 40 days in 'All' of 'Reduced Set Current', but none in 'Reduced Set Stressed'
            Reduced Set Current,.*,[46]0          | 'Bonds' has P&L for 40 days in 'All' of 'Reduced Set Stressed', but none in 'Reduced Set Current'
            .*,Equity                             | 'Stocks' has P&L for 10 days in 'All' of 'Full Set Current', but in no class
            .*,All,10,Equities,Index hedges       | 'Index hedges' has P&L for 10 days in a class of 'Full Set Current', but none in 'All'
            Full.*,Index hedges                   | 'Index hedges' has P&L for 10 days in 'All' of 'Reduced Set Current', but none in 'Full Set Current'
            Reduced Set Stressed,.*,Index hedges  | but none in 'Reduced Set Stressed'
            """)
    void missingLinesAreRefused(String lines, String message) {
        assertRefused(allocate(without(lines), ""), message);
    }

    @Test
    void onlyFiveClassesAreCharged() {
        assertRefused(
                allocate(changed(".*,All,", line -> line + "\n" + line.replace(",All,", ",Total,")), ""),
                "'Total' is none of the five risk classes");
        assertRefused(allocate(without("Reduced.*,Equity"), ""), "has no slice of 'Equity'");
        assertRefused(
                allocate(changed(".*,GIRR,", line -> line + "\n" + line.replace(",GIRR,", ",IR,")), ""),
                "'GIRR' and 'IR' are one risk class");
        Run renamed = allocate(VECTORS.replace(",GIRR,", ",Zins,"), "");
        assertThat(renamed.json().at("/results/0/total").doubleValue()).isCloseTo(7371, within(0.5));
    }

    @Test
    void aSmallReducedSetGetsAWarning() {
        Pattern element = Pattern.compile("-?\\d+(?=;|$)");
        Run run = allocate(
                changed(
                        "Reduced",
                        line -> element.matcher(line).replaceAll(found -> "" + Integer.parseInt(found.group()) / 5.0)),
                ", standAlone: true");
        assertThat(run.json().at("/results/0/warnings"))
                .singleElement()
                .asString()
                .contains("Basel wants at least 75%");
    }

    @Test
    void aBookOutsideTheReducedSetHasNoFigureOfItsOwn() {
        Run run = allocate(without("Reduced.*,Index hedges"), ", standAlone: true, incremental: true");
        JsonNode result = run.json().at("/results/0");
        assertThat(result.get("constituents")).allSatisfy(book -> {
            String name = book.get("name").stringValue();
            assertThat(book.get("standAlone").isNull()).isEqualTo(name.equals("Index hedges"));
            assertThat(book.get("incremental").isNull()).isEqualTo(name.equals("Stocks"));
        });
        assertThat(run.err())
                .contains(
                        "stand-alone capital of 'Index hedges' is not defined",
                        "total without 'Stocks' is not defined",
                        "none in 'Reduced Set Current'");
        assertThat(result.get("warnings")).hasSize(2);
    }
}
