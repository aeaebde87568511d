package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.KeyedLines;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.guess.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The quick way through a long table. A line whose row and name were each on an earlier line of its run leaves nothing to decide,
 * so it goes where those went, in the order of the file.
 */
final class RepeatedKeys {
    private static final int UNSEEN = -2;
    private static final int NOT_POSTED = -1;

    /**
     * What became of a line.
     *
     * @param named null if {@code where:} left it out
     * @param row of the ledger, or -1
     * @param shares those that its amount was added to
     */
    @SuppressWarnings("ArrayRecordComponent") // It is looked at for each of millions of lines.
    record Fate(LineNames.@Nullable Entry named, int row, ColumnDigest.Share[] shares) {
        static final Fate LEFT_OUT = new Fate(null, NOT_POSTED, new ColumnDigest.Share[0]);
    }

    private final Ledger ledger;
    private final Supplier<KeyedLines.Form> form;
    private final BooleanSupplier allowed;
    private @Nullable KeyedLines run;
    private int firstLine;
    private int[] rows = {};
    private long[] times = {};
    private @Nullable Fate[] fates = {};

    /** Of the lines that were last passed over: how many {@code where:} left out, and the time of the last. */
    int leftOut;

    long time;

    RepeatedKeys(Ledger ledger, Supplier<KeyedLines.Form> form, BooleanSupplier allowed) {
        this.ledger = ledger;
        this.form = form;
        this.allowed = allowed;
    }

    /** Whether each line is one amount, beside cells that give its row, and others its name. */
    static boolean suit(Plan plan, UnusedCells unused) {
        ColumnList keys = plan.frame().keys();
        return !plan.isWide()
                && !plan.isAcross()
                && !keys.isEmpty()
                && !nameColumns(plan, unused).has(keys.and(plan.amounts())::contains);
    }

    private static ColumnList nameColumns(Plan plan, UnusedCells unused) {
        Stream<ColumnDigest> open = unused.digests.stream().filter(digest -> !digest.isFull());
        return plan.by().and(plan.stated().filtered).and(ColumnList.of(open.map(digest -> digest.column)));
    }

    static KeyedLines.Form form(Plan plan, UnusedCells unused, char decimalMark) {
        List<KeyedLines.Use> uses =
                new ArrayList<>(Collections.nCopies(plan.frame().width(), KeyedLines.Use.NONE));
        plan.watched().forEach(column -> uses.set(column.index(), KeyedLines.Use.WORD));
        nameColumns(plan, unused).forEach(column -> uses.set(column.index(), KeyedLines.Use.NAME));
        plan.frame().keys().forEach(column -> uses.set(column.index(), KeyedLines.Use.ROW));
        uses.set(plan.amounts().get(0).index(), KeyedLines.Use.AMOUNT);
        return new KeyedLines.Form(uses, decimalMark);
    }

    boolean isRunning() {
        return run != null;
    }

    /** Of a line of data. */
    void learn(Row line, long written, Fate fate) {
        int at = line.line() - firstLine;
        if (run != null && at < run.count && run.rows[at] != KeyedLines.OTHER) {
            rows[run.rows[at]] = Math.max(rows[run.rows[at]], fate.row);
            times[run.rows[at]] = written;
            fates[run.names[at]] = fate;
        }
    }

    /** Posts what it can of the lines after this one, and says how many. */
    int post(RowCursor cursor, Row last) {
        KeyedLines lines = allowed.getAsBoolean() ? cursor.keyedLines(form) : null;
        run = lines;
        if (lines == null) {
            return 0;
        }
        if (lines.firstLine != firstLine) {
            firstLine = lines.firstLine;
            rows = new int[lines.greatest + 1];
            Arrays.fill(rows, UNSEEN);
            times = new long[rows.length];
            fates = new Fate[rows.length];
        }
        int from = last.line() + 1 - firstLine;
        int count = post(lines, from) - from;
        if (count > 0) {
            time = times[lines.rows[from + count - 1]];
            cursor.skip(count);
        }
        return count;
    }

    private int post(KeyedLines lines, int from) {
        leftOut = 0;
        int at = from;
        for (; at < lines.count; at++) {
            int row = rows[lines.rows[at]];
            Fate fate = row == UNSEEN ? null : fates[lines.names[at]];
            if (fate == null || (row == NOT_POSTED && fate.row != NOT_POSTED)) {
                break;
            }
            LineNames.Entry named = fate.named;
            if (named == null) {
                leftOut++;
                continue;
            }
            named.lines++;
            if (named.used) {
                ledger.post(row, named.column, lines.amounts[at], firstLine + at);
                for (ColumnDigest.Share share : fate.shares) {
                    share.add(row, named.column, lines.amounts[at]);
                }
            }
        }
        return at;
    }
}
