package io.faircap.backtest.internal.classic;

import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.internal.data.Matrix;
import java.util.Optional;

/** The sums over the days that the classic tests need, gathered in one pass. */
public final class Exceedances {
    /** The days that Basel's traffic light counts. */
    public static final int YEAR = 250;

    public final int days;

    /** How often a day without or with an exceedance was followed by one without or with. */
    public final int[][] transitions = new int[2][2];

    public int count;

    /** Those of the last {@link #YEAR} days. */
    public int lastYear;

    /** Σ S / ES over the exceedances; NaN if the capital was not positive on one. */
    public double lossOverCapital;

    // Of Nolde and Ziegel's identification function for the shortfall: its sum, its squares, and its products with that
    // for the quantile.
    public double sum;
    public double squares;
    public double products;

    private Exceedances(int days) {
        this.days = days;
    }

    public static Optional<Exceedances> of(TestedRun run, boolean inCapital, double alpha) {
        Matrix pnl = run.earned();
        double[] totals = run.capital().totals();
        double[] limits = run.valueAtRisk();
        Exceedances counts = new Exceedances(pnl.rows);
        double sum = 0;
        double squares = 0;
        double products = 0;
        int previous = -1;
        for (int day = 0; day < pnl.rows; day++) {
            // A loss that equals the value-at-risk still does after the same product.
            double unit = inCapital ? 1 / totals[day] : 1;
            double total = pnl.total(day) * unit;
            double valueAtRisk = limits[day] * unit;
            double capital = totals[day] * unit;
            if (Double.isNaN(valueAtRisk)) {
                return Optional.empty();
            }
            double ofShortfall = valueAtRisk - capital;
            double ofQuantile = alpha;
            if (total < -valueAtRisk) {
                counts.addExceedance(day, previous);
                counts.lossOverCapital += capital > 0 ? total / capital : Double.NaN;
                ofShortfall -= (valueAtRisk + total) / alpha;
                ofQuantile -= 1;
                previous = day;
            }
            sum += ofShortfall;
            squares += ofShortfall * ofShortfall;
            products += ofShortfall * ofQuantile;
        }
        counts.sum = sum;
        counts.squares = squares;
        counts.products = products;
        counts.transitions[1][0] = counts.count - counts.transitions[1][1] - (previous == pnl.rows - 1 ? 1 : 0);
        counts.transitions[0][0] =
                pnl.rows - 1 - counts.transitions[0][1] - counts.transitions[1][0] - counts.transitions[1][1];
        return Optional.of(counts);
    }

    private void addExceedance(int day, int previous) {
        count++;
        lastYear += day >= days - YEAR ? 1 : 0;
        if (day > 0) {
            transitions[previous == day - 1 ? 1 : 0][1]++;
        }
    }
}
