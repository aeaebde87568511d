package io.faircap.input.internal.scan;

import io.faircap.input.internal.row.KeptCell;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;

/**
 * Notices a table in which one scenario has several rows. Such tables are sorted by scenario or by constituent, so it
 * is enough to compare each id with the one before it and with the first.
 */
public final class RepeatedIds {
    private final TableShape shape;
    private final boolean watching;
    private final KeptCell first = new KeptCell();
    private final KeptCell previous = new KeptCell();
    private boolean started;
    private int line;

    public RepeatedIds(TableShape shape) {
        this.shape = shape;
        watching = shape.ids.contains(shape.label);
    }

    public void watch(Row row) {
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

    public void judge(boolean layoutStated, Remarks remarks) {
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
