package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.internal.Chunks;
import io.faircap.internal.Significance;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import io.faircap.portfolio.internal.Storage;
import java.util.OptionalInt;

/**
 * The running evidence that the total capital is too low: the e-process of Wang, Wang and Ziegel (arXiv:2209.00991). It
 * starts at 1, and a right model's ever reaches {@link #THRESHOLD} with a chance of at most 5%, however long it is watched.
 */
public final class Monitor {
    /** The evidence at which the alarm is raised. */
    public static final double THRESHOLD = 1 / Significance.LEVEL;

    private static final int MEMORY = 250;
    private static final double LARGEST_BET = 0.5;
    /** Keeps the squares finite. A smaller E is as valid. */
    private static final double LARGEST_GAIN = 1e100;

    private final double[] logEvidence;
    private int flatDays;
    private double highest;
    private int firstAlarm = -1;

    Monitor(DailyCapital daily, double alpha, Execution execution) {
        Matrix pnl = Storage.of(daily.pnl());
        double[] capital = daily.capital.totals();
        double[] gains = new double[daily.days()];
        for (int day = 0; day < gains.length; day++) {
            double valueAtRisk = daily.valueAtRisk(day);
            double excess = -pnl.total(day) - valueAtRisk;
            double room = Rounding.zeroIfNoise(capital[day] - valueAtRisk, Math.abs(valueAtRisk));
            if (room > 0) {
                gains[day] = excess <= 0 ? -1 : Math.min(LARGEST_GAIN, excess / (alpha * room) - 1);
            } else {
                // Such a forecast rules out any loss beyond the value-at-risk, so one is evidence against it.
                flatDays++;
                gains[day] = Rounding.zeroIfNoise(excess, Math.abs(valueAtRisk)) > 0 ? 1 / alpha - 1 : 0;
            }
        }
        this.logEvidence = bet(gains, execution);
        double limit = Math.log(THRESHOLD);
        for (int day = 0; day < logEvidence.length; day++) {
            if (logEvidence[day] > highest) {
                highest = logEvidence[day];
                firstAlarm = firstAlarm < 0 && highest >= limit ? day : firstAlarm;
            }
        }
    }

    /** Takes E − 1 for each day. No day is ever subtracted from the sums, so an outlier leaves no trace in them. */
    private static double[] bet(double[] gains, Execution execution) {
        double[] logs = new double[gains.length];
        Chunks.runQuietly(execution, gains.length, 64 * MEMORY, (from, to) -> bet(gains, from, to, logs));
        for (int day = 1; day < logs.length; day++) {
            logs[day] += logs[day - 1];
        }
        return logs;
    }

    private static void bet(double[] gains, int from, int to, double[] logs) {
        double[] olderSum = new double[MEMORY + 1];
        double[] olderSquares = new double[MEMORY + 1];
        for (int start = from; start < to; start += MEMORY) {
            for (int at = MEMORY - 1; at >= 0 && start > 0; at--) {
                double gain = gains[start - MEMORY + at];
                olderSum[at] = olderSum[at + 1] + gain;
                olderSquares[at] = olderSquares[at + 1] + gain * gain;
            }
            double sum = 0;
            double squares = 0;
            for (int at = 0; at < MEMORY && start + at < to; at++) {
                double gain = gains[start + at];
                if (olderSum[at] + sum > 0) {
                    double bet = (olderSum[at] + sum) / (olderSquares[at] + squares);
                    logs[start + at] = Math.log(1 + gain * (bet < LARGEST_BET ? bet : LARGEST_BET));
                }
                sum += gain;
                squares += gain * gain;
            }
        }
    }

    /** The natural logarithm of the evidence at the close of a tested day, counted from 0. */
    public double logEvidence(int day) {
        return logEvidence[day];
    }

    /** The highest evidence so far: at least 1, and at most the largest double. */
    public double peak() {
        return Math.min(Double.MAX_VALUE, Math.exp(highest));
    }

    /** The first tested day, counted from 0, on which the evidence reached the threshold. */
    public OptionalInt alarm() {
        return firstAlarm < 0 ? OptionalInt.empty() : OptionalInt.of(firstAlarm);
    }

    /** The number of days whose capital was not above their value-at-risk. */
    public int flatDays() {
        return flatDays;
    }
}
