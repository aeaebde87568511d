package io.faircap.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreeTest {
    /** Under the mean, a trade's capital is its number: 2 desks of 2 books of 35 trades. */
    private static final String STUDY = """
    def trades = [:], tree = [North: ['N1', 'N2'], South: ['S1', 'S2']]
    ['N1', 'N2', 'S1', 'S2'].each { book ->
        tree[book] = (1..35).collect { book + '.' + it }
        tree[book].eachWithIndex { name, at -> trades[name] = [-1 - at] }
    }
    portfolio { pnl(trades); groups(tree) }
    """;

    @TempDir
    Path folder;

    private String printed(String verb) {
        return Run.study(folder, STUDY + verb).succeeded().out().replaceAll("(?<=\\S) +", " ");
    }

    @Test
    void aTerminalShowsTheLevelsThatFit() {
        assertThat(printed("allocate using: 'mean'"))
                .containsSubsequence(
                        "\nNorth 1,260 ",
                        "\n  N1 630 ",
                        "\n  N2 630 ",
                        "\nSouth 1,260 ",
                        "\nTotal 2,520 ",
                        "top layers")
                .doesNotContain("\n    N1.35");
        assertThat(printed("allocate using: 'mean', show: 'all'"))
                .contains("\n    N1.35 35 ")
                .doesNotContain("top layers");
    }

    @Test
    void theReaderOfAReportOpensAndClosesGroups() throws IOException {
        Run.study(folder, STUDY + "allocate using: 'mean'; report 'r.html'").succeeded();
        try (Browser browser = new Browser(folder.resolve("profile"))) {
            browser.open(folder.resolve("r.html"), 1200);
            assertThat(browser.evaluate("""
    const shown = () => [...document.querySelectorAll('tr[data-depth]')].filter(row => row.offsetHeight > 0).length;
    const click = name => [...document.querySelectorAll('td button')].find(each => each.textContent === name).click();
    [shown(), ...['N2', 'North', 'North', 'N2'].map(name => { click(name); return shown(); })].join()""").stringValue()).isEqualTo("7,42,5,42,7");
        }
    }
}
