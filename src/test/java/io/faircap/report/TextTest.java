package io.faircap.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import io.faircap.report.internal.TextRenderer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextTest {
    @TempDir
    Path folder;

    @Test
    void digitsSuitTheAmounts() {
        assertThat(Run.study(folder, "portfolio { pnl([A: [-0.0317], B: [-0.1]]) }; allocate")
                        .out())
                .contains(" 0.0317 ", " 0.1317 ");
        assertThat(Run.study(folder, "portfolio { pnl([A: [-12_400_000.4], B: [999]]) }; allocate")
                        .out())
                .contains(" 12,400,000 ", " -999 ");
        assertThat(Run.study(folder, "portfolio { pnl([A: [-5000], B: [-0.04]]) }; allocate")
                        .out())
                .contains(" 5,000.00 ", " 0.04 ");
        assertThat(new Digits(2).of(-0.001)).isEqualTo("0.00");
    }

    @Test
    void columnsAlignAroundWideLettersAndEscapeCodesAreSpeltOut() {
        Table table = new Table("").text("Name").numbers("Value");
        table.row(Table.Role.ITEM, "東京", "1");
        table.row(Table.Role.TOTAL, "\u001b[2J", "1,000,000");
        Section section = new Section("Title", "", List.of(table), List.of(), List.of());
        assertThat(new TextRenderer(false, true).render(section)).isEqualTo("""
                Title

                Name           Value
                --------------------
                東京               1
                --------------------
                \\u001b[2J  1,000,000
                """);
        assertThat(new TextRenderer(true, true).render(section))
                .contains("\u001b[1mTitle\u001b[0m")
                .doesNotContain("\u001b[2J");
    }

    @Test
    void aHostileNameCannotReachTheTerminalThroughAnErrorOrANote() {
        Run.write(folder.resolve("x.csv"), "A,B\u001b[31mB\n1,2\n3,5\n");
        Run run = Run.study(folder, "portfolio 'x.csv'; allocate; portfolio { pnl 'x.csv'; positions Z: 1 }");
        assertThat(run.out() + run.err()).contains("\\u001b[31mB").doesNotContain("\u001b");
    }

    @Test
    void aWideBookShowsItsGroupsAndLargestRowsAndHowToGetTheRest() {
        String book = "portfolio { pnl([(1..3000).collect { -it }]); groups Small: ['X1', 'X2'] }; allocate";
        String folded = Run.study(folder, book).out();
        assertThat(folded)
                .contains("X3000 ", "X2971 ", "2,970 others", "4,411,935", "Small", "show: 'all'")
                .doesNotContain("X2970 ");
        assertThat(Run.study(folder, book + " show: 'all'").out())
                .contains("X17 ")
                .doesNotContain("others");
    }
}
