package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.input.internal.source.ReadOptions;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenariosTest extends WithFiles {
    private Request firstColumn(String name, int rows, IntFunction<Object> cell) {
        return csv(name + ",B"
                + IntStream.range(0, rows)
                        .mapToObj(row -> " / " + cell.apply(row) + "," + (row % 2 == 0 ? "-1.5" : "2.25"))
                        .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "row", "Scenario", "scenario_id", "ScenarioID", "Sim", "ID", "#", "Unnamed: 0", "Year", "Day"
            })
    void idsAreNotAConstituent(String name) {
        assertThat(firstColumn(name, 3, row -> List.of(17, 15, 16).get(row))
                        .load()
                        .quietTable())
                .isEqualTo("B; -1.5; 2.25; -1.5");
    }

    @Test
    void labelsAreNotAConstituent() {
        Loaded loaded =
                csv("Stress,B / Lehman,-1.5 / 2020 crash,2 / Total war,-7").load();
        assertThat(loaded.quietTable()).isEqualTo("B; -1.5; 2; -7");
        assertThat(loaded.note()).contains("without dates", "'Stress'");
    }

    @Test
    void aColumnThatCountsIsLeftOutWithAWarningUnlessTheStudyNamesIt() {
        Loaded guessed = firstColumn("Lauf", 6, row -> row + 1).load();
        assertThat(guessed.portfolio().names()).containsExactly("B");
        assertThat(guessed.warning()).contains("'Lauf'", "row numbers", "columns:");
        assertThat(firstColumn("Lauf", 6, row -> row + 1)
                        .load("Lauf", "B")
                        .portfolio()
                        .column("Lauf"))
                .containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(firstColumn("Lauf", 30, row -> 7 * row * row).load().warning())
                .contains("may hold row numbers");
    }

    @Test
    void amountsAreAConstituentWhateverTheirName() {
        for (String name : List.of("Index", "ID", "NO", "T", "Time", "Data")) {
            assertThat(firstColumn(name, 6, row -> row - 2.5).load().portfolio().names())
                    .containsExactly(name, "B");
        }
        assertThat(firstColumn("Index", 3, row -> List.of(5, 2, 90).get(row))
                        .load()
                        .portfolio()
                        .names())
                .hasSize(2);
        assertThat(firstColumn("A", 3, row -> List.of(200105, 199001, 201912).get(row))
                        .load()
                        .portfolio()
                        .names())
                .hasSize(2);
        assertThat(csv("A / 1 / 2 / 3 / 4 / 5 / 6").load().table()).isEqualTo("A; 1; 2; 3; 4; 5; 6");
    }

    @Test
    void aScenarioWithoutValuesIsMissingAndNotAFooter() {
        assertThat(csv("id,A,B / 1,1.5,2 / 2,,").refusal()).contains("line 3", "missing:");
        assertThat(csv("id,A,B / s1,1.5,2 / s2,,").refusal()).contains("line 3", "missing:");
        assertThat(csv("A,B / NA,NA / 1.5,2").refusal()).contains("line 2", "missing:");
    }

    @Test
    void repeatedIdsAreNotScenariosOfTheirOwn() {
        String byDesk = IntStream.range(0, 300)
                .mapToObj(row -> " / " + (row % 150) + (row < 150 ? ",A," : ",B,") + (row % 7 - 3.5))
                .collect(Collectors.joining("", "scenario,who,pnl", ""));
        assertThat(csv(byDesk).refusal()).contains("line 152", "index: 'scenario', by: 'who', value: 'pnl'");
        assertThat(csv(byDesk)
                        .layout(ReadOptions.Layout.LONG)
                        .load()
                        .portfolio()
                        .days())
                .isEqualTo(150);
        String events = "year,A / 1,-1.5 / 2,3 / 3,1 / 2,-4";
        assertThat(csv(events).refusal())
                .contains("line 5", "'2' is also on line 3", "index: 'year', value: 'A', sum: true");
        assertThat(csv(events).sum().load().quietTable()).isEqualTo("A; -1.5; -1; 1");
        assertThat(csv(events).layout(ReadOptions.Layout.WIDE).load().quietTable())
                .isEqualTo("A; -1.5; 3; 1; -4");
    }

    @Test
    void aScenarioMayHaveANameBesideItsNumber() {
        assertThat(csv("id,name,A / 1,Lehman,-1.5 / 2,Brexit,3").load().quietTable())
                .isEqualTo("A; -1.5; 3");
    }

    @Test
    void aFirstColumnOfTimesIsNotAddedInSilence() {
        assertThat(csv("time,A / 0.5,-1 / 1.0,3").load().warning()).contains("'time'", "columns:");
    }

    @Test
    void probabilitiesAreNotAddedInSilence() {
        assertThat(csv("probability,A / 0.9,1 / 0.1,-5").load().warning()).contains("'probability'", "weights");
    }
}
