package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.StoredNumbers;
import io.faircap.internal.data.RoundedSum;

/**
 * How well some columns add up to others.
 *
 * @param varied how many of the matching rows are unlike the one before
 * @param firstDiffering the first row that does not add up, or −1
 */
public record SumFit(int matching, int varied, int differing, int firstDiffering) {
    private static final double LARGEST_SHARE_OFF = 0.05;

    /** A cell without a number is passed over, as a spreadsheet's SUM does. */
    public static SumFit of(StoredNumbers cells, int rows, int[] whole, int[] parts) {
        RoundedSum sum = new RoundedSum();
        RoundedSum total = new RoundedSum();
        int matching = 0;
        int varied = 0;
        int differing = 0;
        int first = -1;
        double off = 0;
        double gross = 0;
        for (int row = 0; row < rows; row++) {
            double before = sum.gross();
            sum.clear();
            boolean complete = true;
            for (int at = 1 - whole.length; at < parts.length; at++) {
                double term = at < 0 ? -cells.get(row, whole[-at]) : cells.get(row, parts[at]);
                complete &= !Double.isNaN(term);
                sum.add(term);
            }
            double gap = sum.gap(cells.get(row, whole[0]));
            // A total may be rounded more coarsely than its parts.
            total.clear();
            total.add(cells.get(row, whole[0]));
            if (gap <= Math.max(sum.tolerance(), 0.51 * total.tolerance())) {
                matching += sum.gross() > 0 ? 1 : 0;
                varied += sum.gross() > 0 && sum.gross() != before ? 1 : 0;
                off += gap;
                gross += sum.gross();
            } else if (complete && !Double.isNaN(gap)) {
                first = differing++ == 0 ? row : first;
            }
        }
        // Among small whole numbers, anything is within rounding of the sum.
        return off > LARGEST_SHARE_OFF * gross
                ? new SumFit(0, 0, rows, 0)
                : new SumFit(matching, varied, differing, first);
    }

    public boolean isSum() {
        return matching > 0 && differing == 0;
    }
}
