package io.faircap.input.internal.total;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.table.Column;
import io.faircap.input.internal.table.SourceTable;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Keeps a column that sums others from being counted as one more constituent. */
public final class TotalColumns {
    private static final double LARGEST_SHARE_OFF = 0.05;
    private static final int LEAST_ROWS_UNNAMED = 5;

    /** How many rows add up, and the first that does not. */
    private record Fit(int matching, int differing, int firstDiffering) {
        boolean isSum() {
            return matching > 0 && differing == 0;
        }
    }

    private final SourceTable table;

    private TotalColumns(SourceTable table) {
        this.table = table;
    }

    /** The table without its totals. Where the study named its columns, they stay, with a warning. */
    public static SourceTable leaveOut(SourceTable table, boolean explicit, Quantity quantity) {
        TotalColumns totals = new TotalColumns(table);
        Map<Boolean, List<Column>> byName = table.columns().stream()
                .collect(Collectors.partitioningBy(column -> ColumnWords.isTotal(column.name())));
        List<Column> parts = Objects.requireNonNull(byName.get(false));
        List<Column> kept = new ArrayList<>(table.columns());
        for (Column total : Objects.requireNonNull(byName.get(true))) {
            if (!parts.isEmpty() && totals.isLeftOut(total, parts, explicit, quantity)) {
                kept.remove(total);
            }
        }
        if (parts.size() > 2 && quantity != Quantity.PRICES) {
            totals.warnIfSum(parts.get(0), parts.subList(1, parts.size()));
            totals.warnIfSum(parts.get(parts.size() - 1), parts.subList(0, parts.size() - 1));
        }
        return table.with(kept, table.offered());
    }

    private boolean isLeftOut(Column total, List<Column> parts, boolean explicit, Quantity quantity) {
        Fit best = new Fit(0, 0, -1);
        for (List<Column> terms : List.of(parts, neighbours(total, -1), neighbours(total, 1))) {
            Fit fit = fit(total, terms);
            if (fit.isSum() && explicit) {
                warnOfDoubleCount(total, terms);
                return false;
            }
            if (fit.isSum()) {
                table.remarks()
                        .leftOut("the column " + Origin.quote(total.name()) + ", which is the sum of "
                                + (terms.size() == parts.size() ? "the others" : Phrases.list(Column.names(terms))));
                return true;
            }
            best = fit.matching() > best.matching() ? fit : best;
        }
        if (explicit || quantity == Quantity.PRICES) {
            return false;
        }
        if (best.matching() > best.differing()) {
            throw table.origin()
                    .refusal(
                            table.rows().line(best.firstDiffering()),
                            "the column "
                                    + Origin.quote(total.name()) + " is the sum of the others in "
                                    + Phrases.count(best.matching(), "row")
                                    + ", but not in " + Phrases.grouped(best.differing())
                                    + ", such as this. Correct the file, or name the"
                                    + " constituents with columns:.");
        }
        table.remarks()
                .warn(
                        table.origin().name() + ": the column " + Origin.quote(total.name()) + " is not the sum of"
                                + " the others, so it counts as a constituent. If it is not one, name those that are with columns:.");
        return false;
    }

    /** The columns on one side of a sub-total, up to the next total. */
    private List<Column> neighbours(Column total, int step) {
        List<Column> all = table.columns();
        List<Column> side = new ArrayList<>();
        for (int at = all.indexOf(total) + step; at >= 0 && at < all.size(); at += step) {
            if (ColumnWords.isTotal(all.get(at).name())) {
                break;
            }
            side.add(step < 0 ? 0 : side.size(), all.get(at));
        }
        return side;
    }

    private void warnIfSum(Column column, List<Column> others) {
        // The first rows rule out nearly every column, and spare a pass over the whole table.
        if (table.rows().size() >= LEAST_ROWS_UNNAMED
                && fit(column, others, LEAST_ROWS_UNNAMED).differing() == 0
                && fit(column, others).isSum()) {
            warnOfDoubleCount(column, others);
        }
    }

    private void warnOfDoubleCount(Column total, List<Column> terms) {
        table.remarks()
                .warn(table.origin().name() + ": the column " + Origin.quote(total.name()) + " is the sum of "
                        + Phrases.list(Column.names(terms))
                        + ", and counts as a constituent beside them. If that counts them"
                        + " twice, leave it out of columns: or positions.");
    }

    private Fit fit(Column total, List<Column> terms) {
        return fit(total, terms, table.rows().size());
    }

    private Fit fit(Column total, List<Column> terms, int rows) {
        int[] columns = Column.indexes(terms);
        Sums sums = new Sums();
        int matching = 0;
        int differing = 0;
        int first = -1;
        double off = 0;
        double gross = 0;
        for (int row = 0; row < rows; row++) {
            sums.clear();
            boolean whole = true;
            for (int column : columns) {
                double term = table.get(row, column);
                whole &= !Double.isNaN(term);
                sums.add(term);
            }
            double gap = sums.gap(table.get(row, total.index()));
            if (gap <= sums.tolerance()) {
                matching += sums.gross() > 0 ? 1 : 0;
                off += gap;
                gross += sums.gross();
            } else if (whole && !Double.isNaN(gap)) {
                first = differing++ == 0 ? row : first;
            }
        }
        // Among small whole numbers, anything is within rounding of the sum.
        return off > LARGEST_SHARE_OFF * gross ? new Fit(0, rows, 0) : new Fit(matching, differing, first);
    }
}
