package io.faircap.backtest.internal.capital;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/** Keeps the capital of some columns on a few days as someone else reads the table, which spares rolling a large one again. */
public final class WatchedCapital implements CapitalTable {
    /** One large array would be new memory, which takes longer to touch than these days take to judge. */
    private static final int CELLS_PER_PAGE = 1 << 14;

    private final double[][] pages;
    private final int daysPerPage;
    private final CapitalTable table;
    private final int[] days;

    public final int first;
    public final int width;

    public WatchedCapital(CapitalTable table, int[] days, int first, int columns) {
        this.table = table;
        this.days = days;
        this.first = first;
        this.width = columns;
        this.daysPerPage = Math.max(1, CELLS_PER_PAGE / columns);
        this.pages = new double[(days.length - 1) / daysPerPage + 1][Math.min(days.length, daysPerPage) * columns];
    }

    /** Holds the row of the day at this place, once its columns have been read. */
    public double[] page(int at) {
        return pages[at / daysPerPage];
    }

    public int offset(int at) {
        return at % daysPerPage * width;
    }

    @Override
    public void read(int firstColumn, int columns, int fromDay, int toDay, ObjIntConsumer<double[]> reader) {
        int run = run();
        table.read(firstColumn, columns, fromDay, toDay, (part, start) -> {
            int found = Arrays.binarySearch(days, start);
            for (int at = found < 0 ? -found - 1 : found; at < days.length && days[at] - start < run; at++) {
                System.arraycopy(
                        part, (days[at] - start) * columns, page(at), offset(at) + firstColumn - first, columns);
            }
            reader.accept(part, start);
        });
    }

    @Override
    public double[] totals() {
        return table.totals();
    }

    @Override
    public double gross(int day) {
        return table.gross(day);
    }

    @Override
    public int run() {
        return table.run();
    }

    @Override
    public double[] values() {
        return table.values();
    }
}
