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

    private int previous;

    private Exceedances(int days) {
        this.days = days;
    }

    static Optional<Exceedances> of(DailyCapital daily, Scale scale, double alpha) {
        Matrix pnl = Storage.of(daily.pnl());
        double[] totals = daily.capital.totals();
        Exceedances counts = new Exceedances(pnl.rows);
        for (int day = 0; day < pnl.rows; day++) {
            if (Double.isNaN(daily.valueAtRisk[day])) {
                return Optional.empty();
            }
            double capital = totals[day];
            // A loss that equals the value-at-risk still does after the same product.
            double unit = scale == Scale.CAPITAL ? 1 / capital : 1;
            counts.add(day, pnl.total(day) * unit, daily.valueAtRisk[day] * unit, capital * unit, alpha);
        }
        return Optional.of(counts);
    }

    private void add(int day, double total, double valueAtRisk, double capital, double alpha) {
        int hit = total < -valueAtRisk ? 1 : 0;
        double ofShortfall = valueAtRisk - capital;
        if (hit == 1) {
            count++;
            lossOverCapital += capital > 0 ? total / capital : Double.NaN;
            ofShortfall -= (valueAtRisk + total) / alpha;
        }
        if (day > 0) {
            transitions[previous][hit]++;
        }
        previous = hit;
        sum += ofShortfall;
        squares += ofShortfall * ofShortfall;
        products += ofShortfall * (alpha - hit);
    }
}
