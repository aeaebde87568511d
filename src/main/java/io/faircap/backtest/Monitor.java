package io.faircap.backtest;

import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.internal.Lazily;
import io.faircap.internal.Significance;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import java.util.OptionalInt;
import java.util.function.Supplier;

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

    private static final double SMALLEST_GROWTH = 1e-100;

    private final TestedRun run;
    private final Matrix pnl;
    private final double alpha;
    private final Supplier<double[]> logEvidence;
    private final Summary summary;

    private record Summary(double highest, int firstAlarm, int flatDays) {}

    Monitor(TestedRun run) {
        this.run = run;
        this.pnl = run.earned();
        this.alpha = run.quantileLevel();
        this.summary = watch(new double[0]);
        this.logEvidence = Lazily.value(() -> {
            double[] path = new double[run.days()];
            watch(path);
            return path;
        });
    }

    /** Writes as much of the path as there is room for. No day is ever subtracted from the sums, so an outlier leaves no trace in them. */
    private Summary watch(double[] path) {
        double[] gains = new double[MEMORY];
        double[] olderSum = new double[MEMORY + 1];
        double[] olderSquares = new double[MEMORY + 1];
        double limit = Math.log(THRESHOLD);
        // The evidence is exp(banked) times the growth, so that few days need a logarithm.
        double banked = 0;
        double growth = 1;
        double highest = 0;
        double record = 1;
        int firstAlarm = -1;
        int flatDays = 0;
        for (int start = 0; start < run.days(); start += MEMORY) {
            for (int at = MEMORY - 1; at >= 0; at--) {
                olderSum[at] = olderSum[at + 1] + gains[at];
                olderSquares[at] = olderSquares[at + 1] + gains[at] * gains[at];
            }
            int days = Math.min(MEMORY, run.days() - start);
            flatDays += findGains(start, days, gains);
            double sum = 0;
            double squares = 0;
            for (int at = 0; at < days; at++) {
                if (olderSum[at] + sum > 0) {
                    double bet = (olderSum[at] + sum) / (olderSquares[at] + squares);
                    growth *= 1 + gains[at] * (bet < LARGEST_BET ? bet : LARGEST_BET);
                }
                if (growth > record || growth < SMALLEST_GROWTH) {
                    banked += Math.log(growth);
                    growth = 1;
                    highest = Math.max(highest, banked);
                    record = Math.min(LARGEST_GAIN, Math.exp(highest - banked));
                    firstAlarm = firstAlarm < 0 && highest >= limit ? start + at : firstAlarm;
                }
                if (start + at < path.length) {
                    path[start + at] = banked + Math.log(growth);
                }
                sum += gains[at];
                squares += gains[at] * gains[at];
            }
        }
        return new Summary(highest, firstAlarm, flatDays);
    }

    /** Writes E − 1 of some days, and returns how many of them are flat. */
    private int findGains(int first, int days, double[] gains) {
        double[] capital = run.capital().totals();
        double[] limits = run.valueAtRisk();
        int flatDays = 0;
        for (int at = 0; at < days; at++) {
            double valueAtRisk = limits[first + at];
            double excess = -pnl.total(first + at) - valueAtRisk;
            double room = Rounding.zeroIfNoise(capital[first + at] - valueAtRisk, Math.abs(valueAtRisk));
            if (room > 0) {
                gains[at] = excess <= 0 ? -1 : Math.min(LARGEST_GAIN, excess / (alpha * room) - 1);
            } else {
                // Such a forecast rules out any loss beyond the value-at-risk, so one is evidence against it.
                flatDays++;
                gains[at] = Rounding.zeroIfNoise(excess, Math.abs(valueAtRisk)) > 0 ? 1 / alpha - 1 : 0;
            }
        }
        return flatDays;
    }

    /** The natural logarithm of the evidence at the close of a tested day, counted from 0. */
    public double logEvidence(int day) {
        return logEvidence.get()[day];
    }

    /** The highest evidence so far: at least 1, and at most the largest double. */
    public double peak() {
        return Math.min(Double.MAX_VALUE, Math.exp(summary.highest()));
    }

    /** The first tested day, counted from 0, on which the evidence reached the threshold. */
    public OptionalInt alarm() {
        return summary.firstAlarm() < 0 ? OptionalInt.empty() : OptionalInt.of(summary.firstAlarm());
    }

    /** The number of days whose capital was not above their value-at-risk. */
    public int flatDays() {
        return summary.flatDays();
    }
}
