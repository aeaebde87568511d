package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the window works out for a script, and the lists that it gives. */
class WindowFiguresTest {
    @TempDir
    Path folder;

    private String printed(String table, String expression) {
        return Run.study(
                        folder,
                        "portfolio { pnl " + table + " }\nallocate show: 'none', using: { w -> println(" + expression
                                + "); w.allocate('mean') }")
                .succeeded()
                .out()
                .strip();
    }

    /** The totals are 3, 1, 1 and 7. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            w.means                                       | [2.0, 1.0, 0.0]
            w.deviations.collect { (it * it).round(12) }  | [3.0, 1.0, 0.0]
            w.covariances                                 | [4.0, 2.0, 0.0]
            w.means([0, 3, 0, 1])                         | [2.0, 0.5, 0.0]
            w.deviations([0, 2, 0, 2])                    | [2.0, 1.0, 0.0]
            w.covariances([0, 2, 0, 2])                   | [6.0, 3.0, 0.0]
            w.only('B', 'C').covariances                  | [1.0, 0.0]
            [w.means['B'], w.means[0], w.means[-1]]       | [1.0, 2.0, 0.0]
            [w.worst(0), w.worst(1), w.worst(3)]          | [[], [1], [1, 2, 0]]
            w.only('A').worst(4)                          | [0, 1, 2, 3]
            [w.active, w.only('C', 'B').active]           | [[A, B], [B]]
            w.only('B', 'A').only('A').totals             | [1.0, 1.0, 1.0, 5.0]
            w.only('B', 'A').row(3)                       | [2.0, 5.0]
            """)
    void areThoseWorkedOutByHand(String expression, String expected) {
        assertThat(printed("A: [1, 1, 1, 5], B: [2, 0, 0, 2], C: [0, 0, 0, 0]", expression))
                .isEqualTo(expected);
    }

    @Test
    void heedProbabilitiesAndKeepTheirDigitsBesideALargeMean() {
        Run.write(folder.resolve("p.csv"), "A,B,P\n1000000000001,0.1,0.75\n1000000000005,0.1,0.25\n");
        assertThat(printed("'p.csv', probability: 'P'", "[w.means, w.deviations.collect { (it * it).round(9) }]"))
                .isEqualTo("[[1.000000000002E12, 0.1], [3.0, 0.0]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"w.worst(5)", "w.means([1])", "w.deviations([1, -1, 1, 1])", "w.covariances([0, 0, 0, 0])"})
    void refuseWhatHasNoAnswer(String call) {
        assertThat(Run.study(folder, "portfolio { pnl A: [1, 1, 1, 5] }; allocate using: { w -> " + call + " }")
                        .err())
                .containsPattern("worst takes|one weight for each|must not be below zero");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "c.sum()",
                "c.sum(1)",
                "c.sum { it * it }",
                "c.sum { 'x' }",
                "c.sum { 1 }",
                "c.sum(Math.&abs)",
                "c.sum { double x -> -x }",
                "c.collect { [it] }.sum()",
                "c.collect { null }",
                "c.count { it }",
                "c.count { it > 0 ? 'yes' : '' }",
                "c.count(0)",
                "c.toSorted()",
                "c.toSorted { -it }",
                "(c << 1 << 0.5).toSorted()",
                "(c << 1).sum()",
                "c.tap { clear() }.sum { it }",
                "c.collect { it * 2 }.sum { it + 0.1 }",
                "c * 2",
                "c + 1",
                "c - 0d",
                "c.collect()"
            })
    void listsAnswerAsGroovysOwnDo(String expression) {
        assertThat(printed(
                        "A: [3, -1.5, 0, 2]",
                        "[w.column(0), new ArrayList(w.column(0))].collect { c -> (" + expression
                                + ").inspect() }.toSet().size()"))
                .isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "w.deviations * 1.96",
                "w.deviations - w.means",
                "w.deviations.collect { 2 * it } - w.means",
                "w.means.collect { 1.96 * w.deviations - it }",
                "w.deviations * 2",
                "w.deviations + w.means",
                "w.means.collect { 2 / w.deviations }",
                "w.deviations / 2"
            })
    void arithmeticOnWholeListsNeverPassesInSilence(String rule) {
        Run run = Run.study(folder, "portfolio 'desk.csv'; allocate using: { w -> " + rule + " }");
        assertThat(run.status()).as(run.out()).isOne();
        assertThat(run.err()).contains(rule.contains("/") ? "error" : "w.allocation(list)");
    }

    /** Decimals that tie only as decimals, and one position that dwarfs the rest. */
    @Test
    void aPartOfTheBookGetsWhatThatBookWouldAlone() {
        Run.study(folder, """
                def random = new Random(1)
                def columns = (1..20).collectEntries { at -> ["D$at".toString(), (1..200).collect { (random.nextInt(7) - 3) * (at == 1 ? 1e9 : 0.1) }] }
                def whole = portfolio { pnl columns }
                for (names in [['D2'], ['D4', 'D3', 'D2'], whole.names - 'D1', whole.names - 'D2']) for (base in ['historical', 'filtered', 'gaussian-fair']) {
                    def alone = allocate portfolio: portfolio { pnl columns.subMap(names) }, using: base, show: 'none'
                    def part = allocate portfolio: whole, using: { w -> w.only(names).allocate(base) }, show: 'none'
                    names.each { assert Math.abs(part[it].capital - alone[it].capital) <= 1e-12 * (1 + Math.abs(alone[it].capital)) }
                }
                """).succeeded();
    }
}
