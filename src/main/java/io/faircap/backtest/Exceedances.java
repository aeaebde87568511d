package io.faircap.backtest;

import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.internal.Storage;
import java.util.Optional;

/** The sums over the days that the classic tests need, gathered in one pass. */
final class Exceedances {
    final int days;

    /** How often a day without or with an exceedance was followed by one without or with. */
    final int[][] transitions = new int[2][2];

    int count;

    /** Σ S / ES over the exceedances; NaN if the capital was not positive on one. */
    double lossOverCapital;

    // Of Nolde and Ziegel's identification function for the shortfall: its sum, its squares, and its products with that
    // for the quantile.
    double sum;
    double squares;
    double products;

    private Exceedances(int days) {
        this.days = days;
    }

    static Optional<Exceedances> of(DailyCapital daily, Scale scale, double alpha) {
        Matrix pnl = Storage.of(daily.pnl());
        double[] totals = daily.capital.totals();
        Exceedances counts = new Exceedances(pnl.rows);
        double sum = 0;
        double squares = 0;
        double products = 0;
        int previous = -1;
        for (int day = 0; day < pnl.rows; day++) {
            // A loss that equals the value-at-risk still does after the same product.
            double unit = scale == Scale.CAPITAL ? 1 / totals[day] : 1;
            double total = pnl.total(day) * unit;
            double valueAtRisk = daily.valueAtRisk[day] * unit;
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
        if (day > 0) {
            transitions[previous == day - 1 ? 1 : 0][1]++;
        }
    }
}
