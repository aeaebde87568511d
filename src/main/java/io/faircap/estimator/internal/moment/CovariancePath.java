package io.faircap.estimator.internal.moment;

import io.faircap.estimator.internal.FastPath;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import io.faircap.internal.data.Strip;

/**
 * Rolls a covariance rule in O(d) a day, without ever subtracting a row, so nothing drifts and an outlier leaves no trace.
 * The n windows of a block all hold one row, the pivot. Each is a part that ends at the pivot, summed backwards, and a
 * part after it, summed forwards. Sums are centred on the pivot, so a large mean costs no digits.
 */
final class CovariancePath implements FastPath {
    private final int window;
    private final double decay;
    private final boolean withMean;
    private final double deviationScale;
    private final Shape shape;
    private final double[] decayed;
    private final double weightSum;

    // For each day of a block: the sums over the totals, and then the factors of Σx and Σxs in the capital.
    private final double[] ofSum;
    private final double[] ofProduct;
    private final double[] ofOlderProduct;
    private final double[] grossSum;

    // The centred total of the row that each day adds to either part, and two columns' capital from the older part.
    private final double[] older;
    private final double[] newer;
    private final double[] firstPartial;
    private final double[] secondPartial;

    private CovariancePath(int window, double decay, boolean withMean, double deviationScale, Shape shape) {
        this.window = window;
        this.decay = decay;
        this.withMean = withMean;
        this.deviationScale = deviationScale;
        this.shape = shape;
        this.decayed = new double[window];
        double sum = 0;
        for (int age = 0; age < window; age++) {
            decayed[age] = age == 0 ? 1 : decay * decayed[age - 1];
            sum += decayed[age];
        }
        this.weightSum = sum;
        this.ofSum = new double[window];
        this.ofProduct = new double[window];
        this.ofOlderProduct = new double[window];
        this.grossSum = new double[window];
        this.older = new double[window];
        this.newer = new double[window];
        this.firstPartial = new double[window];
        this.secondPartial = new double[window];
    }

    static CovariancePath equallyWeighted(int window, int divisor, Shape shape) {
        return new CovariancePath(window, 1, true, Math.sqrt((double) window / divisor), shape);
    }

    static CovariancePath ageWeighted(int window, double decay, Shape shape) {
        return new CovariancePath(window, decay, false, 1, shape);
    }

    @Override
    public void roll(Strip strip, int fromDay, int toDay, double[] capital, double[] valueAtRisk) {
        Matrix data = strip.table();
        for (int start = fromDay; start < toDay; start += window) {
            int days = Math.min(window, toDay - start);
            int pivot = start + window - 1;
            double[] centre = withMean ? strip.copyRow(pivot) : new double[strip.columns()];
            double centreTotal = withMean ? data.total(pivot) : 0;
            sumTotalsBackwards(data, start, centreTotal);
            findFactors(data, start, days, centreTotal, valueAtRisk);
            for (int column = 0; column < centre.length; column += 2) {
                chargePair(
                        strip, start, days, centre, column, Math.min(column + 1, centre.length - 1) - column, capital);
            }
        }
    }

    private void sumTotalsBackwards(Matrix data, int start, double centreTotal) {
        double sum = 0;
        double squares = 0;
        double gross = 0;
        for (int day = window - 1; day >= 0; day--) {
            double weight = decayed[window - 1 - day];
            double total = data.total(start + day) - centreTotal;
            older[day] = weight * total;
            sum += weight * total;
            squares += weight * total * total;
            gross += weight * data.gross[data.first + start + day];
            ofSum[day] = sum;
            ofProduct[day] = squares;
            grossSum[day] = gross;
        }
    }

    private void findFactors(Matrix data, int start, int days, double centreTotal, double[] valueAtRisk) {
        double share = 1 / weightSum;
        double sum = 0;
        double squares = 0;
        double gross = 0;
        for (int day = 0; day < days; day++) {
            if (day > 0) {
                int row = data.first + start + window - 1 + day;
                double total = data.totals[row] - centreTotal;
                newer[day] = total;
                sum = decay * sum + total;
                squares = decay * squares + total * total;
                gross = decay * gross + data.gross[row];
            }
            double mean = withMean ? (decayed[day] * ofSum[day] + sum) * share : 0;
            double variance = (decayed[day] * ofProduct[day] + squares) * share - mean * mean;
            double deviation = Rounding.zeroIfNoise(
                    variance > 0 ? Math.sqrt(variance) : 0, (decayed[day] * grossSum[day] + gross) * share);
            ofProduct[day] = deviation == 0 ? 0 : shape.constant() * deviationScale * share / deviation;
            ofOlderProduct[day] = decayed[day] * ofProduct[day];
            ofSum[day] = withMean ? -share - mean * ofProduct[day] : 0;
            valueAtRisk[start + day] = shape.valueAtRisk(centreTotal + mean, deviationScale * deviation);
        }
    }

    /** Two neighbouring columns at a time, whose sums stay in registers. A gap of 0 makes the last column its own neighbour. */
    private void chargeOlder(double[] values, int pivot, int stride, int gap, double centre0, double centre1) {
        double[] totals = older;
        double[] perSum = ofSum;
        double[] perProduct = ofOlderProduct;
        double[] partial0 = firstPartial;
        double[] partial1 = secondPartial;
        double sum0 = 0;
        double sum1 = 0;
        double product0 = 0;
        double product1 = 0;
        for (int day = totals.length - 1, from = pivot; day >= 0; day--, from -= stride) {
            double value0 = values[from] - centre0;
            double value1 = values[from + gap] - centre1;
            sum0 += value0;
            sum1 += value1;
            product0 += value0 * totals[day];
            product1 += value1 * totals[day];
            partial0[day] = perSum[day] * sum0 + perProduct[day] * product0 - centre0;
            partial1[day] = perSum[day] * sum1 + perProduct[day] * product1 - centre1;
        }
    }

    private void chargePair(Strip strip, int start, int days, double[] centre, int column, int gap, double[] capital) {
        double[] values = strip.table().values;
        int stride = strip.table().columns;
        int width = strip.columns();
        int from = strip.offset(start + window - 1) + column;
        int to = start * width + column;
        double centre0 = centre[column];
        double centre1 = centre[column + gap];
        chargeOlder(values, from, stride, gap, centre0, centre1);
        double[] totals = newer;
        double[] perSum = ofSum;
        double[] perProduct = ofProduct;
        double[] partial0 = firstPartial;
        double[] partial1 = secondPartial;
        double fading = decay;
        capital[to] = partial0[0] + 0.0;
        capital[to + gap] = partial1[0] + 0.0;
        double sum0 = 0;
        double sum1 = 0;
        double product0 = 0;
        double product1 = 0;
        for (int day = 1; day < days; day++) {
            from += stride;
            to += width;
            double value0 = values[from] - centre0;
            double value1 = values[from + gap] - centre1;
            sum0 += value0;
            sum1 += value1;
            product0 = fading * product0 + value0 * totals[day];
            product1 = fading * product1 + value1 * totals[day];
            capital[to] = partial0[day] + perSum[day] * sum0 + perProduct[day] * product0 + 0.0;
            capital[to + gap] = partial1[day] + perSum[day] * sum1 + perProduct[day] * product1 + 0.0;
        }
    }
}
