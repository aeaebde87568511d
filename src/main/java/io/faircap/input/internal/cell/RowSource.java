package io.faircap.input.internal.cell;

import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import java.util.List;

/** A file whose rows can be read any number of times. */
public abstract class RowSource {
    /** The separator of a text file with one column. */
    public static final char ONE_COLUMN = '\u001f';

    /** The separator of a workbook, whose cells cannot slip into the wrong column. */
    public static final char SHEET = 0;

    public final Origin origin;
    public final Limits limits;

    /** Whether the table has a schema: its first row is the header, and all others are data. */
    public final boolean typed;

    protected RowSource(Origin origin, Limits limits, boolean typed) {
        this.origin = origin;
        this.limits = limits;
        this.typed = typed;
    }

    public Row newRow() {
        return new Row(origin, limits);
    }

    /** Only text has one of its own. */
    public char separator() {
        return SHEET;
    }

    public abstract RowCursor open();

    /** A pass that needs only this much. */
    public RowCursor open(ScanRequest request) {
        return open();
    }

    /** The first lines of stretches that can be read at the same time. None where each pass must start at the top. */
    public List<Long> stretches() {
        return List.of();
    }

    /** Whether the format says that a column labels the rows, and so holds no amounts. */
    public boolean isIndex(int column) {
        return false;
    }
}
