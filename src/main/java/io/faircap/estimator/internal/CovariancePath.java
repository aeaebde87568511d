package io.faircap.estimator.internal;

import io.faircap.portfolio.internal.Matrix;
import io.faircap.portfolio.internal.Rounding;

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
    private final double[] grossSum;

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
        this.grossSum = new double[window];
    }

    static CovariancePath equallyWeighted(int window, int divisor, Shape shape) {
        return new CovariancePath(window, 1, true, Math.sqrt((double) window / divisor), shape);
    }

    static CovariancePath ageWeighted(int window, double decay, Shape shape) {
        return new CovariancePath(window, decay, false, 1, shape);
    }

    @Override
    public void roll(Matrix data, int fromDay, int toDay, double[] capital, double[] valueAtRisk) {
        for (int start = fromDay; start < toDay; start += window) {
            int days = Math.min(window, toDay - start);
            int pivot = start + window - 1;
            double[] centre = withMean ? data.copyRow(pivot) : new double[data.columns];
            double centreTotal = withMean ? data.total(pivot) : 0;
            sumTotalsBackwards(data, start, centreTotal);
            findFactors(data, start, days, centreTotal, valueAtRisk);
            chargeBackwards(data, start, days, centre, centreTotal, capital);
            chargeForwards(data, start, days, centre, centreTotal, capital);
        }
    }

    private void sumTotalsBackwards(Matrix data, int start, double centreTotal) {
        double sum = 0;
        double squares = 0;
        double gross = 0;
        for (int day = window - 1; day >= 0; day--) {
            double weight = decayed[window - 1 - day];
            double total = data.total(start + day) - centreTotal;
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
                sum = decay * sum + total;
                squares = decay * squares + total * total;
                gross = decay * gross + data.gross[row];
            }
            double mean = withMean ? (decayed[day] * ofSum[day] + sum) * share : 0;
            double variance = (decayed[day] * ofProduct[day] + squares) * share - mean * mean;
            double deviation = Rounding.zeroIfNoise(
                    variance > 0 ? Math.sqrt(variance) : 0, (decayed[day] * grossSum[day] + gross) * share);
            ofProduct[day] = deviation == 0 ? 0 : shape.constant() * deviationScale * share / deviation;
            ofSum[day] = withMean ? -share - mean * ofProduct[day] : 0;
            valueAtRisk[start + day] = shape.valueAtRisk(centreTotal + mean, deviationScale * deviation);
        }
    }

    private void chargeBackwards(
            Matrix data, int start, int days, double[] centre, double centreTotal, double[] capital) {
        double[] sums = new double[centre.length];
        double[] products = new double[centre.length];
        for (int day = window - 1; day >= 0; day--) {
            double weight = decayed[window - 1 - day];
            double total = weight * (data.total(start + day) - centreTotal);
            // Past the last day, the sums go on and the charge lands on the first day, which is written last.
            int at = (day < days ? start + day : start) * centre.length;
            addOlder(
                    data.values,
                    data.offset(start + day),
                    centre,
                    total,
                    sums,
                    products,
                    decayed[day] * ofSum[day],
                    decayed[day] * ofProduct[day],
                    capital,
                    at);
        }
    }

    private static void addOlder(
            double[] values,
            int from,
            double[] centre,
            double total,
            double[] sums,
            double[] products,
            double ofSum,
            double ofProduct,
            double[] capital,
            int at) {
        for (int column = 0; column < centre.length; column++) {
            double value = values[from + column] - centre[column];
            double sum = sums[column] + value;
            double product = products[column] + value * total;
            sums[column] = sum;
            products[column] = product;
            capital[at + column] = ofSum * sum + ofProduct * product - centre[column] + 0.0;
        }
    }

    private void chargeForwards(
            Matrix data, int start, int days, double[] centre, double centreTotal, double[] capital) {
        double[] sums = new double[centre.length];
        double[] products = new double[centre.length];
        for (int day = 1; day < days; day++) {
            int row = start + window - 1 + day;
            addNewer(
                    data.values,
                    data.offset(row),
                    centre,
                    data.total(row) - centreTotal,
                    sums,
                    products,
                    ofSum[day],
                    ofProduct[day],
                    capital,
                    (start + day) * centre.length);
        }
    }

    private void addNewer(
            double[] values,
            int from,
            double[] centre,
            double total,
            double[] sums,
            double[] products,
            double ofSum,
            double ofProduct,
            double[] capital,
            int at) {
        for (int column = 0; column < centre.length; column++) {
            double value = values[from + column] - centre[column];
            double sum = sums[column] + value;
            double product = decay * products[column] + value * total;
            sums[column] = sum;
            products[column] = product;
            capital[at + column] += ofSum * sum + ofProduct * product;
        }
    }
}
