package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.CurrencyCodes;
import io.faircap.input.internal.source.Origin;
import java.util.List;

/** Watches the cells that the plan gives no role, so that the checks can tell whether they should have had one. */
final class UnusedCells {
    final List<ColumnDigest> digests;

    /** The last line that has the word "total" in a column without a heading. */
    int totalLine = -1;

    private final Plan plan;
    private final ColumnDigest[] each;
    private final int[] unnamed;

    UnusedCells(Plan plan, boolean sums) {
        this.plan = plan;
        each = plan.watched().stream()
                .map(column -> new ColumnDigest(column, sums))
                .toArray(ColumnDigest[]::new);
        digests = List.of(each);
        unnamed = plan.unnamed().indexes();
    }

    /** Whether there is nothing to watch. */
    boolean isIdle() {
        return each.length == 0 && unnamed.length == 0;
    }

    /** The columns whose values matter however many they are. */
    ColumnList needed() {
        return plan.unnamed()
                .and(plan.watched()
                        .where(column -> ColumnWords.restates(column.name(), plan.isAcross())
                                || (column.is(ColumnWords.BATCH) && plan.rows() == Plan.Rows.IDS && !plan.isAcross())
                                || column.is(ColumnWords.CURRENCY)
                                || CurrencyCodes.prevail(column.cells())));
    }

    void watch(Row line) {
        for (ColumnDigest digest : each) {
            digest.watch(line);
        }
        for (int column : unnamed) {
            if (line.isEmpty(column)) {
                continue;
            }
            String cell = line.cell(column);
            totalLine = ColumnWords.TOTAL.fits(cell) ? line.line() : totalLine;
            if (plan.guessed() && CellKind.of(cell) == CellKind.NUMBER) {
                throw line.refusal("column " + (column + 1) + " holds " + Origin.quote(cell)
                        + ", but has no name in the header. Name it, or list the columns to use with columns:.");
            }
        }
    }

    /** An amount of the line that was watched last. */
    void add(int row, int column, double amount) {
        for (ColumnDigest digest : each) {
            digest.add(row, column, amount);
        }
    }

    /** The amounts of its vector. */
    void add(int column, double[] amounts) {
        for (ColumnDigest digest : each) {
            for (int row = 0, rows = digest.isFew() ? amounts.length : 1; row < rows; row++) {
                digest.add(row, column, amounts[row]);
            }
        }
    }

    ColumnDigest.Share[] currentShares() {
        return digests.stream().flatMap(ColumnDigest::current).toArray(ColumnDigest.Share[]::new);
    }
}
