package io.faircap.input.internal.join;

import io.faircap.FaircapException;
import io.faircap.input.internal.table.Flaws;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Messages about cells without a value. */
final class MissingCells {
    private MissingCells() {}

    static FaircapException refusal(Join join, Period period, Part part, int row, int column) {
        int[] counts = new int[part.columns.length];
        int lastGap = row;
        for (int at = 0; at <= period.last(); at++) {
            if (period.rows.get(at) || (part.isPrices() && period.rows.get(at + 1))) {
                lastGap = count(part, at, counts) ? at : lastGap;
            }
        }
        long total = Arrays.stream(counts).asLongStream().sum();
        boolean absent = part.line(row, column) == 0 && join.parts.size() > 1;
        String what = part.isPrices() ? "price" : "value";
        int firstWhole = lastGap + (part.isPrices() ? 2 : 1);
        boolean lateStart = join.isDated() && row <= period.first() && firstWhole <= period.last();
        return part.refusal(
                row,
                column,
                "has no " + what + " for " + join.label(row)
                        + (absent ? ", which another source has" : "") + ". In the rows used, "
                        + Phrases.count(total, "cell") + (total == 1 ? " is" : " are") + " missing: "
                        + Phrases.list(counted(part, counts))
                        + ". Add missing: 'drop' to leave out "
                        + (part.isPrices() ? "the returns that need them" : "their rows")
                        + ", or missing: 'zero' to count "
                        + (part.isPrices() ? "such a price as unchanged" : "them as 0") + "."
                        + (part.columns.length > 1 ? " Or choose other columns with columns:." : "")
                        + (lateStart
                                ? " Nothing is missing from " + join.label(firstWhole) + " on, which from: can select."
                                : ""));
    }

    /** "A (3) and B (1)", for the rows from {@code first} up to, but without, {@code end}. */
    static String byColumn(List<Part> parts, int first, int end) {
        List<String> columns = new ArrayList<>();
        for (Part part : parts) {
            int[] counts = new int[part.columns.length];
            for (int row = first; row < end; row++) {
                count(part, row, counts);
            }
            columns.addAll(counted(part, counts));
        }
        return Phrases.list(columns);
    }

    private static boolean count(Part part, int row, int[] counts) {
        boolean any = false;
        for (int column = 0; column < counts.length; column++) {
            if (Flaws.isMissing(part.get(row, column))) {
                counts[column]++;
                any = true;
            }
        }
        return any;
    }

    private static List<String> counted(Part part, int[] counts) {
        return IntStream.range(0, counts.length)
                .filter(column -> counts[column] > 0)
                .mapToObj(column -> part.name(column) + " (" + Phrases.grouped(counts[column]) + ")")
                .toList();
    }
}
