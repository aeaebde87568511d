package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Phrases;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The probability or likelihood ratio of each row, on which all its lines must agree. */
final class RowProbabilities {
    /** As {@code Portfolio.withProbabilities} has it. */
    private static final double TOLERANCE = 1e-6;

    private final Plan plan;
    private final boolean ratios;
    private final Origin origin;
    private final NumberReader numbers;
    private double[] stated = new double[0];
    private int[] lines = new int[0];

    /** Neither {@code missing:} nor {@code percent:} applies to them. */
    RowProbabilities(Plan plan, boolean ratios) {
        this.ratios = ratios;
        this.plan = plan;
        origin = plan.frame().origin();
        numbers = new NumberReader(plan, false, ReadOptions.NONE.na, new Flaws());
    }

    void post(int row, Row cells, int at, int column) {
        double probability = numbers.read(cells, at, column);
        int line = cells.line();
        if (!(probability >= 0 && (ratios || probability <= 1))) {
            throw cells.refusal((ratios
                            ? "a likelihood ratio must be a number, zero or more"
                            : "a probability must be a number from 0 to 1, or a percentage with its sign")
                    + ", but is " + (cells.isEmpty(at) ? "empty" : Origin.quote(cells.cell(at))) + ".");
        }
        if (row >= stated.length) {
            stated = Arrays.copyOf(stated, 2 * row + 1);
            lines = Arrays.copyOf(lines, stated.length);
        }
        if (lines[row] == 0) {
            stated[row] = probability;
            lines[row] = line;
        } else if (stated[row] != probability) {
            throw cells.refusal(
                    (ratios ? "the likelihood ratio is " : "the probability is ") + Phrases.plain(probability)
                            + ", but " + origin.line(lines[row])
                            + " gives the same scenario " + Phrases.plain(stated[row])
                            + ". Correct it, or add the column that tells them apart to index:.");
        }
    }

    boolean mayBeTotal(int row) {
        return ratios || row >= stated.length || Math.abs(stated[row] - 1) < TOLERANCE;
    }

    /** The rows after those that were posted share what is left. */
    double[] inOrder(RowIndex rows, int posted) {
        if (stated.length < posted) {
            throw origin.refusal(
                    0,
                    "no " + origin.lineWord() + " has the name that " + (ratios ? "likelihood" : "probability")
                            + ": gives.");
        }
        double sum = Arrays.stream(stated, 0, posted).sum();
        int added = rows.size() - posted;
        if (ratios && rows.size() > 1 && Math.abs(sum - 1) <= TOLERANCE) {
            throw origin.refusal(
                    0,
                    "its likelihood ratios add up to 1, where their mean should be about 1. For probabilities, write probability:.");
        }
        if (!ratios && (sum > 1 + TOLERANCE || (added == 0 && sum < 1 - TOLERANCE))) {
            throw origin.refusal(
                    0,
                    "the probabilities of its " + Phrases.count(posted, "row")
                            + " must add up to 1, but they add up to " + Phrases.rounded(sum, 9) + "."
                            + (plan.hasEventRates(plan.stated()
                                            .of(SourceKeywords.PROBABILITY)
                                            .names())
                                    ? " " + Plan.EVENTS
                                    : sum < 1 && !rows.isDated()
                                            ? " If the table leaves out scenarios without a loss, say how many there are in all with rows:, and those share the rest."
                                            : " If they were rounded, divide them by that sum."));
        }
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> rows.hasLine(row)
                        ? stated[rows.stored(row)]
                        : Math.max(0, (ratios ? rows.size() : 1) - sum) / added)
                .toArray();
    }
}
