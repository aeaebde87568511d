package io.faircap.internal.data;

/** The inner loop of charging a few rows of a wide table. */
public final class WeightedRows {
    private WeightedRows() {}

    /** Subtracts the first so many weighted rows, which start at the offsets. Four go at a time, so the sums are stored less often. */
    public static void subtract(
            double[] values, int[] offsets, double[] weights, int count, double[] sums, int at, int columns) {
        int row = 0;
        for (; row + 4 <= count; row += 4) {
            subtractFour(values, offsets, weights, row, sums, at, columns);
        }
        for (; row < count; row++) {
            subtractOne(values, offsets[row], weights[row], sums, at, columns);
        }
    }

    private static void subtractFour(
            double[] values, int[] offsets, double[] weights, int row, double[] sums, int at, int columns) {
        int from0 = offsets[row];
        int from1 = offsets[row + 1];
        int from2 = offsets[row + 2];
        int from3 = offsets[row + 3];
        double weight0 = weights[row];
        double weight1 = weights[row + 1];
        double weight2 = weights[row + 2];
        double weight3 = weights[row + 3];
        for (int column = 0; column < columns; column++) {
            sums[at + column] -= (weight0 * values[from0 + column] + weight1 * values[from1 + column])
                    + (weight2 * values[from2 + column] + weight3 * values[from3 + column]);
        }
    }

    public static void subtractOne(double[] values, int from, double weight, double[] sums, int at, int columns) {
        for (int column = 0; column < columns; column++) {
            sums[at + column] -= weight * values[from + column];
        }
    }
}
