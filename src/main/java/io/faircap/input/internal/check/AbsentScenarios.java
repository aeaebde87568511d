package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.DateForm;
import io.faircap.input.internal.cell.NumericDate;
import io.faircap.input.internal.read.IdRange;
import io.faircap.input.internal.read.RowIndex;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.internal.book.Instants;
import java.util.stream.IntStream;

/** Numbered scenarios or years with gaps: a table of losses often leaves out those that had none. */
final class AbsentScenarios {
    /** For a check that knows better what the ids are to blame. No column has this name. */
    static final String IDS = "";

    private AbsentScenarios() {}

    static void check(Evidence source) {
        RowIndex rows = source.table.rows();
        DateForm dates = source.plan == null ? null : source.plan.frame().dates();
        boolean years = dates != null && dates.numeric() == NumericDate.YEAR;
        // rows: is easily taken for the number of rows that the table has.
        if (!source.quantity.isOutcome()
                || !(years || rows.hasIds())
                || rows.probabilities() != null
                || !IntStream.range(0, rows.size()).allMatch(rows::hasLine)) {
            return;
        }
        IdRange ids = IdRange.of(
                        rows.size(),
                        row -> years ? Instants.dayOf(rows.time(row)).getYear() : rows.id(row))
                .orElse(null);
        if (ids != null && ids.hasGaps()) {
            // It gives no number for rows:, since the last scenarios may be absent too.
            source.warn(
                    IDS,
                    WarningKind.GAPS,
                    ": the ids " + ids.describe() + ", with gaps: only " + Phrases.grouped(ids.count())
                            + " occur. If the scenarios that are left out had no loss, say how many there are in all with rows:, or the capital is overstated.");
        }
    }
}
