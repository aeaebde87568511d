package io.faircap.backtest.internal.capital;

import io.faircap.internal.data.Matrix;
import java.util.Optional;

/**
 * The day whose loss was the largest multiple of its capital.
 *
 * @param day counted from 0
 * @param multiple NaN where no day with a loss had positive capital, and the day is that of the largest loss
 * @param name the constituent that lost most on it
 */
public record WorstDay(int day, double loss, double multiple, String name) {

    /** Empty where no day had a loss. */
    public static Optional<WorstDay> of(TestedRun run) {
        Matrix pnl = run.earned();
        double[] capital = run.capital().totals();
        int worst = -1;
        double multiple = 0;
        int lowest = 0;
        for (int day = 0; day < pnl.rows; day++) {
            double loss = -pnl.total(day);
            if (loss > multiple * capital[day] && loss > 0 && run.hasCapital(day)) {
                worst = day;
                multiple = loss / capital[day];
            }
            lowest = -loss < pnl.total(lowest) ? day : lowest;
        }
        if (worst >= 0) {
            return Optional.of(on(run, worst));
        }
        return pnl.total(lowest) < 0 ? Optional.of(on(run, lowest)) : Optional.empty();
    }

    /** The same figures for any day. */
    public static WorstDay on(TestedRun run, int day) {
        Matrix pnl = run.earned();
        int loser = 0;
        for (int column = 1; column < pnl.columns; column++) {
            loser = pnl.get(day, column) < pnl.get(day, loser) ? column : loser;
        }
        double loss = 0 - pnl.total(day);
        return new WorstDay(
                day,
                loss,
                run.hasCapital(day) ? loss / run.total(day) : Double.NaN,
                run.pnl().names().get(loser));
    }
}
