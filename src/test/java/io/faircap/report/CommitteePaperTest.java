package io.faircap.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CommitteePaperTest {
    @TempDir
    Path folder;

    @Test
    void showsTheAuthorsWordsAsTextAndOnlyTheChosenResultsInTheirOrder() {
        Run.study(folder, """
                portfolio 'desk.csv'
                def today = allocate()
                whatIf without: ['FX']
                backtest days: 100; export 'capital.csv', table: 'capital'
                def ours = backtest capital: 'capital.csv', name: 'Production'
                report 'r.html', results: [ours, today], intro: 'First <b>.\\n\\nSecond.',
                    tables: ['<i>': [[Year: 2024, Cost: 1234567.891d, Rate: 0.025], [Year: 2025, Note: '<u>']]]
                """).succeeded();
        assertThat(Run.read(folder.resolve("r.html")))
                .containsSubsequence(
                        ">First &#60;b&#62;.</p>",
                        ">Second.</p>",
                        "&#60;i&#62;</h3>",
                        ">2024<",
                        ">1,234,568<",
                        ">0.025<",
                        "&#60;u&#62;",
                        "1. Backtest of Production",
                        "2. Allocation by")
                .doesNotContain("id=\"result-3\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Scenario,A,B/Calm,1,2/Lehman,-9,-4/Covid,-3,-1/Boom,4,2                    | Lehman
            Scenario,A,B/407,1,2/417,-9,-4/427,-3,-1/437,4,2                           | scenario 417
            Desk,Calm,Lehman,Covid,Boom/A,1,-9,-3,4/B,2,-4,-1,2                        | Lehman
            Scenario,Desk,PnL/Calm,A,1/Lehman,A,-9/Boom,A,3/Boom,B,1/Lehman,B,-4/Calm,B,2 | Lehman
            A,B/1,2/-9,-4/-3,-1/4,2                                                    | row 2
            """)
    void drivingScenariosHaveTheirIds(String lines, String worst) {
        Run.write(folder.resolve("s.csv"), lines.replace('/', '\n') + "\n");
        String roles = lines.startsWith("Desk")
                ? ", by: 'Desk', layout: 'across'"
                : lines.contains("PnL")
                        ? ", index: 'Scenario', by: 'Desk', value: 'PnL'"
                        : lines.startsWith("Scenario") ? ", index: 'Scenario'" : "";
        assertThat(Run.results(
                                folder,
                                "portfolio { pnl 's.csv'" + roles
                                        + " }; allocate using: 'historical', window: 3"
                                                .replace(", window: 3", lines.contains("PnL") ? "" : ", window: 3"))
                        .at("/0/drivers/0/day")
                        .stringValue())
                .isEqualTo(worst);
    }

    @Test
    void theWorkbookOpensWithASummaryInNumberFormats() throws IOException {
        Run.study(
                        folder,
                        "portfolio { pnl A: [-3000, 1000], B: [-1000, 500] }; allocate using: 'historical', alpha: 0.5; export 'r.xlsx'")
                .succeeded();
        try (ZipFile zip = new ZipFile(folder.resolve("r.xlsx").toFile())) {
            assertThat(part(zip, "workbook"))
                    .containsSubsequence(
                            "\"Summary\"", "1 allocation summary", "1 allocation constituents", "provenance");
            assertThat(part(zip, "sharedStrings"))
                    .contains("Share of the total", "Whole book", "needs capital of 4,000");
            assertThat(part(zip, "worksheets/sheet1"))
                    .containsSubsequence("<v>3000.0</v>", "<v>0.75</v>", "<v>4000.0</v>");
            assertThat(part(zip, "styles")).contains("#,##0", "0.0%");
        }
    }

    private static String part(ZipFile zip, String name) throws IOException {
        return new String(
                zip.getInputStream(zip.getEntry("xl/" + name + ".xml")).readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void noTableIsClippedOnScreenOrOnA4AndChartsSaveAsSvg() throws IOException {
        Run.study(folder, """
                def name = 'Structured credit <and> correlation trading, Europe and the Middle East'
                portfolio { simulate 'normal', days: 600, covariance: [[4e18, 1e18], [1e18, 9e18]], names: [name, 'B' * 90] }
                allocate incremental: true, hurdle: 0.001; backtest using: { [1e9, 5e9] }
                compare using: ['historical', [name: 'filtered', df: 5, decay: 0.97, blend: 'auto']]
                report 'r.html', tables: [Wide: [(1..16).collectEntries { ["Heading $it", 123_456_789] }]]
                """).succeeded();
        String overflows =
                "[...document.querySelectorAll('.scroll')].map(box => box.firstChild.offsetWidth - box.clientWidth)";
        try (Browser browser = new Browser(folder.resolve("profile"))) {
            browser.open(folder.resolve("r.html"), 1200);
            assertThat(browser.evaluate(overflows).valueStream().map(JsonNode::intValue))
                    .hasSizeGreaterThan(6)
                    .allMatch(pixels -> pixels <= 0);
            assertThat(browser.evaluate("""
                            new Promise(saved => {
                              URL.createObjectURL = blob => (blob.text().then(saved), '#');
                              HTMLAnchorElement.prototype.click = () => {};
                              echarts.getInstanceByDom(document.querySelector('.chart')).getOption().toolbox[0].feature.mySvg.onclick();
                            }).then(text => new DOMParser().parseFromString(text, 'image/svg+xml').documentElement)
                              .then(root => root.namespaceURI + ' ' + root.querySelectorAll('path').length + ' ' + root.textContent)""").stringValue())
                    .matches("(?s)http://www.w3.org/2000/svg [1-9]\\d* .*")
                    .contains("Capital by constituent", "Structured credit <and>");
            browser.showAsOnA4();
            assertThat(browser.evaluate(overflows).valueStream().map(JsonNode::intValue))
                    .allMatch(pixels -> pixels <= 0);
        }
    }
}
