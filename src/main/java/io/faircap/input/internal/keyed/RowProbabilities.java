package io.faircap.input.internal.keyed;

import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.table.RowIndex;
import io.faircap.internal.Phrases;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The probability of each row, on which all its lines must agree. */
final class RowProbabilities {
    /** As {@code Portfolio.withProbabilities} has it. */
    private static final double TOLERANCE = 1e-6;

    private final Origin origin;
    private double[] stated = new double[0];
    private int[] lines = new int[0];

    RowProbabilities(Origin origin) {
        this.origin = origin;
    }

    void post(int row, double probability, int line) {
        if (row >= stated.length) {
            stated = Arrays.copyOf(stated, 2 * row + 1);
            lines = Arrays.copyOf(lines, stated.length);
        }
        if (lines[row] == 0) {
            stated[row] = probability;
            lines[row] = line;
        } else if (stated[row] != probability) {
            throw origin.refusal(
                    line,
                    "the probability is " + Phrases.plain(probability) + ", but " + origin.line(lines[row])
                            + " gives the same scenario " + Phrases.plain(stated[row])
                            + ". Correct it, or add the column that tells them apart to index:.");
        }
    }

    /** The rows after those that were posted share what is left. */
    double[] inOrder(RowIndex rows, int posted) {
        if (stated.length < posted) {
            throw origin.refusal(0, "no " + origin.lineWord() + " has the name that probability: gives.");
        }
        double sum = Arrays.stream(stated).sum();
        int added = rows.size() - posted;
        if (sum > 1 + TOLERANCE || (added == 0 && sum < 1 - TOLERANCE)) {
            throw origin.refusal(
                    0,
                    "the probabilities of its " + Phrases.count(posted, "row")
                            + " must add up to 1, but they add up to " + Phrases.rounded(sum, 9) + "."
                            + (sum < 1 && !rows.isDated()
                                    ? " If the table leaves out scenarios without a loss, say how many there are in all with rows:, and those share the rest."
                                    : ""));
        }
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> rows.hasLine(row) ? stated[rows.stored(row)] : Math.max(0, 1 - sum) / added)
                .toArray();
    }
}
