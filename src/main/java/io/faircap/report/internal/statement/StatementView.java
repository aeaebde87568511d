package io.faircap.report.internal.statement;

import io.faircap.internal.Phrases;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.KeyFigures;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import io.faircap.report.internal.View;
import java.util.List;
import java.util.stream.Stream;

/** One result as one member may see it. */
record StatementView(Fields result, String subtitle, StatementPart part, List<Alert> alerts) implements View {
    private static final int MOST_ROWS = 2_000;

    @Override
    public Section section(int mostRows) {
        KeyFigures figures = KeyFigures.of(result, MOST_ROWS);
        Fields own = Stream.concat(result.rowsOf("groups").stream(), result.rowsOf("constituents").stream())
                .findFirst()
                .orElseThrow();
        Table table = figures.table();
        if (own.keys().contains("mischarge")) {
            table.note(KeyFigures.MISCHARGE);
        }
        if (figures.rows().size() > MOST_ROWS) {
            table.note("These are the first " + Phrases.grouped(MOST_ROWS) + " rows. An export has them all.");
        }
        return new Section(
                part.title(),
                subtitle,
                List.of(table),
                part.sentences(own, result, figures.money()),
                part.tables(figures.money()));
    }

    @Override
    public List<Chart> charts() {
        return part.charts();
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }
}
