package io.faircap.input.internal.guess;

import static java.util.Objects.requireNonNull;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.DateReader;
import io.faircap.input.internal.cell.ListedColumns;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import java.util.List;
import java.util.Map;

/** Finds the columns that date or number the rows of a host's table, by the rules for a file. */
public final class RowKeys {
    private final RowSource input;
    private final TableShape shape;

    /** The columns must have rows. */
    public RowKeys(Map<String, List<?>> columns) {
        RowSource listed = new ListedColumns(new Origin("The table", "row"), columns, Limits.STANDARD);
        // With a schema, since no header must be searched for where there may be no amounts.
        input = new RowSource(listed.origin, listed.limits, true) {
            @Override
            public RowCursor open() {
                return listed.open();
            }
        };
        Source source = new Source(Quantity.PNL, ReadOptions.NONE, new Source.InColumns(columns));
        shape = new TableShape(new Outline(input, List.of(), List.of()), source, false, new Remarks());
    }

    /** Whether numbers under this heading may be dates or ids. */
    public static boolean mayHead(String heading) {
        return ColumnWords.KEY.fits(heading);
    }

    /** The places of the columns that make up the dates; none where the rows have no dates. */
    public int[] dates() {
        return shape.dates == null ? new int[0] : shape.dates.parts().indexes();
    }

    /** The places of those whose headings say that they number the rows. */
    public int[] ids() {
        return shape.ids.without(shape.likelyIds).indexes();
    }

    /** Each row's seconds since 1970 as they are written; and then in UTC, if any has a zone. */
    public long[][] read(int rows) {
        DateReader dates = new DateReader(requireNonNull(shape.dates));
        long[][] times = new long[2][rows];
        boolean zoned = false;
        try (RowCursor lines = input.open()) {
            lines.next();
            for (Row line = lines.next(); line != null; line = lines.next()) {
                long time = dates.time(line);
                if (time == Times.NONE) {
                    throw dates.refusal(line);
                }
                times[0][line.line() - 1] = time;
                times[1][line.line() - 1] = dates.instant(time);
                zoned |= dates.isZoned();
            }
        }
        return zoned ? times : new long[][] {times[0]};
    }
}
