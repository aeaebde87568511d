package io.faircap.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReportInBrowserTest {
    private static final String HOSTILE = "</script><img src=x onerror=window.hacked=1>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1200, 380})
    void drawsEveryChartOfflineAndKeepsNamesInert(int width) throws IOException {
        Run.study(folder, """
                def name = '%s'
                estimator(name) { w -> w.allocate('historical') }
                portfolio {
                    simulate 'normal', days: 600, covariance: [[4, 1, -1], [1, 9, -2], [-1, -2, 1]], names: [name, '<!--<script>', '{a|b}\\u001b[31m']
                    groups((name + '!'): [name])
                }
                describe; allocate; backtest; compare using: [name, 'ewma']; audit trials: 500; convergence window: [100, 200]
                portfolio 'desk.csv'
                backtest measure: weightedVar([0.05: 0.5, 0.1: 0.5]), days: 30
                backtest periods: [(name): ['2022-01-01', '2022-12-31'], Later: ['2023-01-01', '2024-12-31']]
                report 'r.html', title: name
                """.formatted(HOSTILE)).succeeded();
        try (Browser browser = new Browser(folder.resolve("profile"))) {
            browser.open(folder.resolve("r.html"), width);
            // For each chart: its title, the share of its plot that has ink, and its tooltip.
            JsonNode charts = browser.evaluate("""
                    [...document.querySelectorAll('.chart')].map(place => {
                      const chart = echarts.getInstanceByDom(place);
                      const canvas = place.querySelector('canvas');
                      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
                      copy.drawImage(canvas, 0, 0);
                      const pixels = copy.getImageData(canvas.width / 3, canvas.height / 3, canvas.width / 2, canvas.height / 2).data;
                      const image = chart.getDataURL().slice(0, 14);
                      chart.dispatchAction({ type: 'showTip', seriesIndex: 0, dataIndex: 0 });
                      const option = chart.getOption();
                      return { title: option.title[0].text, ink: pixels.filter(value => value < 230).length / pixels.length,
                        tip: place.textContent, axes: option.xAxis[0].name && option.yAxis[0].name, image };
                    })""");
            assertThat(charts.valueStream().map(chart -> chart.get("title").stringValue()))
                    .contains(
                            "Total P&L",
                            "Capital by constituent",
                            "Capital by group",
                            "Total capital against realised P&L",
                            "Allocations over time",
                            "Deviation from fairness",
                            "Shift of alpha",
                            "Evidence of too little capital",
                            "Deviation by period",
                            "Score behind the lowest",
                            "Deviation against alpha",
                            HOSTILE,
                            "Distance from fairness",
                            "Deviation over the trials",
                            "Shift, window 200");
            assertThat(charts.valueStream()).allSatisfy(chart -> {
                assertThat(chart.get("ink").doubleValue()).as(chart.toString()).isBetween(0.001, 0.9);
                assertThat(chart.get("tip").stringValue()).as(chart.toString()).contains("●");
                assertThat(chart.get("axes").stringValue()).isNotBlank();
                assertThat(chart.get("image").stringValue()).isEqualTo("data:image/png");
            });
            assertThat(charts.valueStream())
                    .anyMatch(chart -> chart.get("tip").stringValue().contains(HOSTILE));
            assertThat(browser.evaluate(
                                    "[String(window.hacked), document.images.length, document.scripts.length, document.title].join()")
                            .stringValue())
                    .isEqualTo("undefined,0,3," + HOSTILE);
            assertThat(browser.evaluate("document.documentElement.scrollWidth").intValue())
                    .isLessThanOrEqualTo(width);
            assertThat(browser.events("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded"))
                    .isEmpty();
            assertThat(browser.events("Network.requestWillBeSent").stream()
                            .map(event -> event.at("/params/request/url").stringValue()))
                    .containsExactly(folder.resolve("r.html").toUri().toString());
        }
    }
}
