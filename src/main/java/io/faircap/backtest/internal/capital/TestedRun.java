package io.faircap.backtest.internal.capital;

import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.Instants;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The days of a backtest: what was earned, and what was held against it. A test needs nothing else.
 *
 * @param name of the estimator or system, for messages
 * @param valueAtRisk NaN on the days on which it is not known
 * @param statedLevel that of the value-at-risk; NaN unless it was stated
 *
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody writes to it, and a copy would be as long as the run.
public record TestedRun(
        String name,
        Portfolio pnl,
        RiskMeasure measure,
        CapitalTable capital,
        double[] valueAtRisk,
        double statedLevel) {

    public int days() {
        return pnl.days();
    }

    public Matrix earned() {
        return Storage.of(pnl);
    }

    /** The day's total capital. */
    public double total(int day) {
        return capital.totals()[day];
    }

    /** Whether the day's total capital is above zero by more than rounding. */
    public boolean hasCapital(int day) {
        return Rounding.zeroIfNoise(total(day), capital.gross(day)) > 0;
    }

    /** Whether the day has neither capital nor profit, in any column. */
    public boolean isBlank(int day) {
        Matrix rows = earned();
        return rows.gross[rows.first + day] == 0 && capital.gross(day) == 0;
    }

    public boolean isBlank() {
        return IntStream.range(0, days()).allMatch(this::isBlank);
    }

    public boolean hasValueAtRisk() {
        for (double known : valueAtRisk) {
            if (Double.isNaN(known)) {
                return false;
            }
        }
        return true;
    }

    /** That of the value-at-risk; 1 where there can be none. */
    public double quantileLevel() {
        return Double.isNaN(statedLevel) ? measure.alpha().orElse(1) : statedLevel;
    }

    /** Whether the capital is the mean loss beyond the value-at-risk. */
    public boolean hasOneLevel() {
        return quantileLevel() == measure.alpha().orElse(1);
    }

    /** The days between this one and the last that were dropped for a missing figure. */
    public int droppedAfter(int day) {
        long from = Instants.of(pnl.timeline(), day);
        long to = Instants.of(pnl.timeline(), days() - 1);
        return (int) Storage.gaps(pnl.timeline()).dropped().stream()
                .filter(instant -> instant > from && instant < to)
                .count();
    }

    public TestedRun withName(String other) {
        return new TestedRun(other, pnl, measure, capital, valueAtRisk, statedLevel);
    }

    public TestedRun withValueAtRisk(double[] series, double level) {
        return new TestedRun(name, pnl, measure, capital, series, level);
    }

    /** Some of the days, in rising order. */
    public TestedRun only(int[] chosen) {
        int columns = pnl.names().size();
        double[] kept = new double[chosen.length * columns];
        for (int day = 0; day < chosen.length; day++) {
            System.arraycopy(capital.values(), chosen[day] * columns, kept, day * columns, columns);
        }
        int end = chosen[chosen.length - 1] + 1;
        return new TestedRun(
                name,
                end - chosen[0] == chosen.length ? pnl.slice(chosen[0], end) : Storage.rows(pnl, chosen),
                measure,
                new HeldCapital(kept, chosen.length, columns),
                Arrays.stream(chosen).mapToDouble(day -> valueAtRisk[day]).toArray(),
                statedLevel);
    }
}
