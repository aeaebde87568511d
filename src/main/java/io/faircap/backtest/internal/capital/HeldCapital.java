package io.faircap.backtest.internal.capital;

import io.faircap.internal.Checks;
import io.faircap.internal.Chunks;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Capital that lies in memory. */
public final class HeldCapital implements CapitalTable {
    private final double[] values;
    private final int columns;
    private final double[] totals;
    private final double[] gross;

    public HeldCapital(double[] values, int days, int columns) {
        this.values = values;
        this.columns = columns;
        this.totals = new double[days];
        this.gross = new double[days];
        for (int day = 0; day < days; day++) {
            addUp(day);
        }
    }

    /** The filler starts from zeros. */
    public static HeldCapital filledBy(Consumer<double[]> filler, int days, int columns) {
        double[] values = new double[Checks.cells(days, columns)];
        filler.accept(values);
        return new HeldCapital(values, days, columns);
    }

    private void addUp(int day) {
        double total = 0;
        double size = 0;
        for (int at = day * columns, end = at + columns; at < end; at++) {
            total += values[at];
            size += Math.abs(values[at]);
        }
        totals[day] = total;
        gross[day] = size;
    }

    @Override
    public double[] totals() {
        return totals;
    }

    @Override
    public double gross(int day) {
        return gross[day];
    }

    @Override
    public int run() {
        return Math.min(totals.length, Chunks.rowsOfWidth(columns));
    }

    @Override
    public void read(int firstColumn, int count, int fromDay, int toDay, ObjIntConsumer<double[]> reader) {
        double[] part = new double[run() * count];
        for (int first = fromDay; first < toDay; first += run()) {
            for (int day = first, end = Math.min(toDay, first + run()); day < end; day++) {
                System.arraycopy(values, day * columns + firstColumn, part, (day - first) * count, count);
            }
            reader.accept(part, first);
        }
    }

    @Override
    public double[] values() {
        return values;
    }
}
