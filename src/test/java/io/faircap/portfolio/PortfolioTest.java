package io.faircap.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.faircap.Samples;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PortfolioTest {
    private static final Portfolio ABC = Portfolio.of(List.of("A", "B", "C"), new double[][] {{1, 2, 3}, {4, 5, 6}});

    @Test
    void isImmutable() {
        double[][] rows = {{1, 2}};
        Portfolio portfolio = Portfolio.of(List.of("A", "B"), rows);
        rows[0][0] = 9;
        portfolio.totals()[0] = 9;
        portfolio.column("A")[0] = 9;
        assertThat(portfolio.value(0, 0)).isEqualTo(1);
        assertThat(portfolio.totals()).containsExactly(3);
    }

    @Test
    void totalsThatAreEqualInDecimalsAreEqual() {
        Portfolio portfolio =
                Samples.portfolio(new double[][] {{0.1, 0.2, 0}, {0.3, 0, 0}, {1000.1, -999.9, 0.1}, {0.1, 0.2, -0.3}});
        assertThat(portfolio.totals()).containsExactly(0.3, 0.3, 0.3, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e200})
    void refusesWhatIsNotAnAmount(double value) {
        assertThatThrownBy(() -> Portfolio.of(List.of("A", "B"), new double[][] {{1, 2}, {3, value}}))
                .hasMessageContaining("'B' in row 2");
    }

    @Test
    void refusesBadShapes() {
        assertThatThrownBy(() -> Portfolio.of(List.of("A", "A"), new double[][] {{1, 2}}))
                .hasMessageContaining("'A' is used twice");
        assertThatThrownBy(() -> Portfolio.of(List.of("A", "B"), new double[][] {{1, 2}, {3}}))
                .hasMessageContaining("Row 2 has 1 number");
        assertThatThrownBy(() -> ABC.last(3)).hasMessageContaining("longer than the portfolio");
    }

    @Test
    void positionsPickOrderAndScaleColumnsWhateverTheirCase() {
        Map<String, Double> positions = new LinkedHashMap<>();
        positions.put("c", -2.0);
        positions.put("A", 1.0);
        Portfolio held = ABC.withPositions(positions);
        assertThat(held.names()).containsExactly("C", "A");
        assertThat(held.totals()).containsExactly(-5, -8);
        assertThatThrownBy(() -> ABC.withPositions(Map.of("AA", 1.0))).hasMessageContaining("Did you mean 'A'?");
    }

    @Test
    void groupsNest() {
        Portfolio grouped =
                ABC.withGroups(new TreeMap<>(Map.of("Book", List.of("Tech", "c"), "Tech", List.of("A", "B"))));
        assertThat(grouped.groups().get(0).constituents()).containsExactly("A", "B", "C");
    }

    @Test
    void refusesBadGroups() {
        assertThatThrownBy(() -> ABC.withGroups(new TreeMap<>(Map.of("G", List.of("H"), "H", List.of("A", "G")))))
                .hasMessageContaining("G > H > G");
        assertThatThrownBy(() -> ABC.withGroups(Map.of("G", List.of("A", "Zed"))))
                .hasMessageContaining("'Zed', which is neither");
        assertThatThrownBy(() -> ABC.withGroups(Map.of("G", List.of("A"), "H", List.of("A", "G"))))
                .hasMessageContaining("count 'A' twice");
        assertThatThrownBy(() -> ABC.withGroups(Map.of("A", List.of("B"))))
                .hasMessageContaining("name of a constituent");
    }

    @Test
    void describesAsSciPyDoes() {
        // scipy.stats.jarque_bera([1, 2, 3, 4, 10, -3]) and numpy.std(…, ddof=1).
        Description description = Description.of(Samples.column(1, 2, 3, 4, 10, -3));
        assertThat(description.total().overall().deviation()).isCloseTo(4.262237284181474, within(1e-12));
        assertThat(description.total().firstHalf().deviation()).isEqualTo(1);
        assertThat(description.jarqueBera()).isCloseTo(0.22968828299201166, within(1e-12));
        assertThat(description.jarqueBeraPValue()).isCloseTo(0.8915050817275709, within(1e-12));
    }

    /** By hand: the total is 0, -10 or -100 with the probabilities 0.7, 0.2 and 0.1. */
    @Test
    void rowsWithProbabilitiesAreDescribedAsALaw() {
        Description law = Description.of(Portfolio.of(List.of("A", "B"), new double[][] {{0, 0}, {-10, 0}, {0, -100}})
                .withProbabilities(new double[] {0.7, 0.2, 0.1}));
        assertThat(law.total().overall().mean()).isCloseTo(-12, within(1e-12));
        assertThat(law.total().overall().deviation()).isCloseTo(Math.sqrt(876), within(1e-12));
        assertThat(law.constituents().get(0).overall().correlation())
                .isCloseTo(-4 / (4 * Math.sqrt(876)), within(1e-12));
        assertThat(law.skewness())
                .isCloseTo((0.7 * 1728 + 0.2 * 8 - 0.1 * 681_472) / Math.pow(876, 1.5), within(1e-12));
        assertThat(law.total().firstHalf().mean()).isNaN();
        assertThat(law.jarqueBeraPValue()).isNaN();
    }
}
