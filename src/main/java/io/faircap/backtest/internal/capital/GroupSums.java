package io.faircap.backtest.internal.capital;

import io.faircap.Execution;
import io.faircap.internal.Checks;
import io.faircap.internal.Chunks;
import io.faircap.internal.data.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Adds up the capital of groups a strip at a time, so that the whole table need never be in memory. */
public final class GroupSums {
    private static final int STRIP = 120;

    private GroupSums() {}

    /** Day after day, with a column for each set of the table's columns. */
    public static double[] of(CapitalTable table, int columns, List<int[]> sets, Execution execution) {
        int days = table.totals().length;
        double[] sums = new double[Checks.cells(days, sets.size())];
        List<List<Integer>> setsOf =
                Stream.<List<Integer>>generate(ArrayList::new).limit(columns).toList();
        for (int set = 0; set < sets.size(); set++) {
            for (int member : sets.get(set)) {
                setsOf.get(member).add(set);
            }
        }
        Chunks.runQuietly(execution, days, table.run(), (from, to) -> {
            double[] sizes = new double[(to - from) * sets.size()];
            int offset = from * sets.size();
            for (int first = 0; first < columns; first += STRIP) {
                int width = Math.min(STRIP, columns - first);
                List<List<Integer>> ofStrip = setsOf.subList(first, first + width);
                table.read(first, width, from, to, (strip, day) -> {
                    for (int column = 0; column < width; column++) {
                        for (int set : ofStrip.get(column)) {
                            for (int cell = column, at = set; at < sizes.length; cell += width, at += sets.size()) {
                                sums[offset + at] += strip[cell];
                                sizes[at] += Math.abs(strip[cell]);
                            }
                        }
                    }
                });
            }
            for (int at = 0; at < sizes.length; at++) {
                sums[offset + at] = Rounding.tidy(sums[offset + at], sizes[at]);
            }
        });
        return sums;
    }
}
