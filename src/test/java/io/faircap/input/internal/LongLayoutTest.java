package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.input.internal.source.ReadOptions.Layout;
import io.faircap.input.internal.source.ReadOptions.Missing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongLayoutTest extends WithFiles {
    private static final String TABLE = "A,B; 2024-01-02 1.5 -2; 2024-01-03 3 4.25";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,name,value / 2024-01-03,A,3 / 2024-01-02,B,-2 / 2024-01-02,A,1.5 / 2024-01-03,B,4.25",
                "pnl,who,day / 1.5,A,2024-01-02 / 3,A,2024-01-03 / -2,B,2024-01-02 / 4.25,B,2024-01-03",
                "2024-01-02,A,1.5 / 2024-01-02,B,-2 / 2024-01-03,A,3 / 2024-01-03,B,4.25",
                "date,desk,ccy,pnl / 2024-01-02 16:00,A,EUR,1.5 / 2024-01-02 22:00,B,EUR,-2 / 2024-01-03 16:00,A,EUR,3"
                        + " / 2024-01-03 22:00,B,EUR,4.25",
                "date,name,value / 2024-01-02,A,1.5 / 2024-01-02,B,-2 / 2024-01-02,Total,-0.5 / 2024-01-03,A,3"
                        + " / 2024-01-03,B,4.25 / 2024-01-03,Total,7.25"
            })
    void anyOrderOfRowsAndColumns(String text) {
        assertThat(csv(text).load().quietTable()).isEqualTo(TABLE);
        assertThat(csv(text).layout(Layout.LONG).load().quietTable()).isEqualTo(TABLE);
    }

    @Test
    void scenarios() {
        assertThat(csv("scenario,desk,pnl / 10,A,3 / 9,A,1.5 / 9,B,-2 / 10,B,4.25")
                        .load()
                        .quietTable())
                .isEqualTo("A,B; 1.5 -2; 3 4.25");
    }

    @Test
    void numbersAsNames() {
        String text = "date,code,value / 2024-01-02,7203,1.5 / 2024-01-02,6758,-2";
        assertThat(csv(text).refusal()).contains("line 3", "pnl 'desk.csv', index: 'date', by: 'code', value: 'value'");
        assertThat(csv(text).layout(Layout.LONG).load().table()).isEqualTo("7203,6758; 2024-01-02 1.5 -2");
    }

    @Test
    void severalColumnsOfValues() {
        String text = "date,desk,clean,dirty / 2024-01-02,A,1.5,7 / 2024-01-02,B,-2,8";
        assertThat(csv(text).layout(Layout.LONG).refusal()).contains("desk, clean and dirty", "by: 'desk', value: '");
        assertThat(csv(text).layout(Layout.LONG).columns("dirty").load().table())
                .isEqualTo("A,B; 2024-01-02 7 8");
    }

    @Test
    void absentAndRepeatedEntries() {
        String text = "date,name,value / 2024-01-02,A,1.5 / 2024-01-02,B,-2 / 2024-01-03,A,3";
        assertThat(csv(text).refusal()).contains("'B' has no value for 2024-01-03", "missing: 'zero'");
        assertThat(csv(text).missing(Missing.ZERO).load().table()).isEqualTo("A,B; 2024-01-02 1.5 -2; 2024-01-03 3 0");
        assertThat(csv(text).load("b").table()).isEqualTo("B; 2024-01-02 -2");
        assertThat(csv(text + " / 2024-01-02,A,9").refusal()).contains("line 5", "'A' has a second value");
    }

    @Test
    void severalTimesInADay() {
        assertThat(csv("date,name,value / 2024-01-02 09:00,A,1.5 / 2024-01-02 10:00,A,-2")
                        .load()
                        .table())
                .isEqualTo("A; 2024-01-02T09:00 1.5; 2024-01-02T10:00 -2");
    }
}
