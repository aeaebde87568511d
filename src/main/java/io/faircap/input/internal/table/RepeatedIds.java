package io.faircap.input.internal.table;

import io.faircap.input.internal.file.Origin;
import io.faircap.input.internal.file.Remarks;
import io.faircap.input.internal.file.Row;

/**
 * Notices a table in which one scenario has several rows. Such tables are sorted by scenario or by constituent, so it
 * is enough to compare each id with the one before it and with the first.
 */
final class RepeatedIds {
    private final Shape shape;
    private final boolean watching;
    private final KeptCell first = new KeptCell();
    private final KeptCell previous = new KeptCell();
    private boolean started;
    private int line;

    RepeatedIds(Shape shape) {
        this.shape = shape;
        watching = shape.ids.contains(shape.label);
    }

    void watch(Row row) {
        if (!watching || line > 0) {
            return;
        }
        if (!started) {
            first.keep(row, shape.label);
            started = true;
        } else if (first.isIn(row, shape.label) || previous.isIn(row, shape.label)) {
            line = row.line();
        }
        previous.keep(row, shape.label);
    }

    void judge(boolean layoutStated, Remarks remarks) {
        if (line == 0 || layoutStated) {
            return;
        }
        String repeat = "the id " + Origin.quote(previous.toString()) + " is on an earlier " + shape.origin.lineWord()
                + " too.";
        if (shape.numeric.size() == 1 && shape.constituents.size() > 1) {
            throw shape.origin.refusal(
                    line,
                    repeat + " If the rows are scenario, name and value, add layout: 'long';"
                            + " if each row is a scenario, layout: 'wide'.");
        }
        remarks.warn(
                shape.origin.at(line) + ": " + repeat + " Each row counts as a scenario of its own. Add up the rows"
                        + " of one scenario first, or confirm with layout: 'wide'.");
    }
}
