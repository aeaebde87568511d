package io.faircap.internal.data;

import io.faircap.FaircapException;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import java.util.Arrays;

/** Checks and factors covariance matrices, singular ones too. */
public final class Covariances {
    /** On the scale of correlations, so that a small desk beside a large one is judged alike. */
    private static final double TOLERANCE = 1e-10;

    private static final double SINGULAR = 1e-13;

    private Covariances() {}

    public static void check(double[][] covariance) {
        int size = Checks.atLeast(1, covariance.length, "The number of rows of the covariance");
        for (int i = 0; i < size; i++) {
            if (covariance[i].length != size) {
                throw new FaircapException("The covariance must be square, but it has " + Phrases.count(size, "row")
                        + " and row " + (i + 1) + " has " + Phrases.count(covariance[i].length, "number") + ".");
            }
            for (double value : covariance[i]) {
                Checks.finite(value, "Each covariance");
            }
            if (covariance[i][i] < 0) {
                throw indefinite("the variance in row " + (i + 1) + " is negative");
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                checkPair(covariance, i, j);
            }
        }
        factor(covariance);
    }

    private static void checkPair(double[][] covariance, int i, int j) {
        double bound = Math.sqrt(covariance[i][i] * covariance[j][j]);
        if (Math.abs(covariance[i][j] - covariance[j][i]) > TOLERANCE * bound) {
            throw new FaircapException(
                    "The covariance is not symmetric: row " + (j + 1) + ", column " + (i + 1) + " is "
                            + Phrases.plain(covariance[j][i]) + ", but row " + (i + 1) + ", column " + (j + 1) + " is "
                            + Phrases.plain(covariance[i][j]) + ".");
        }
        if (Math.abs(covariance[i][j]) > (1 + TOLERANCE) * bound) {
            throw indefinite("rows " + (j + 1) + " and " + (i + 1) + " would have a correlation outside -1 to 1");
        }
    }

    /**
     * A matrix F with F Fᵀ = covariance and as many columns as its rank, by Cholesky's method with pivoting. Unlike
     * eigenvectors it is unique, so a seed gives the same draws everywhere.
     */
    public static double[][] factor(double[][] covariance) {
        int size = covariance.length;
        double[] deviation = new double[size];
        Arrays.setAll(deviation, i -> Math.sqrt(covariance[i][i]));
        double[][] rest = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double bound = deviation[i] * deviation[j];
                rest[i][j] = bound == 0 ? 0 : i == j ? 1 : covariance[i][j] / bound;
            }
        }
        double[][] factor = new double[size][size];
        int rank = 0;
        for (int pivot = pivot(rest); rest[pivot][pivot] > SINGULAR; pivot = pivot(rest)) {
            double root = Math.sqrt(rest[pivot][pivot]);
            double[] loading =
                    Arrays.stream(rest[pivot]).map(value -> value / root).toArray();
            for (int i = 0; i < size; i++) {
                factor[i][rank] = loading[i] * deviation[i];
                for (int j = 0; j < size; j++) {
                    rest[i][j] = i == pivot || j == pivot ? 0 : rest[i][j] - loading[i] * loading[j];
                }
            }
            rank++;
        }
        if (Arrays.stream(rest).flatMapToDouble(Arrays::stream).anyMatch(value -> Math.abs(value) > TOLERANCE)) {
            throw indefinite("its correlations contradict each other, so some mix of the constituents would have a"
                    + " negative variance");
        }
        for (int i = 0; i < size; i++) {
            factor[i] = Arrays.copyOf(factor[i], rank);
        }
        return factor;
    }

    private static int pivot(double[][] rest) {
        int largest = 0;
        for (int i = 1; i < rest.length; i++) {
            largest = rest[i][i] > rest[largest][largest] ? i : largest;
        }
        return largest;
    }

    private static FaircapException indefinite(String reason) {
        return new FaircapException("The covariance is not positive semi-definite: " + reason + ".");
    }
}
