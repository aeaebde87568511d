package io.faircap.internal.data;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Three vectors against many. Nine sums stay in registers, so that Java's quick compiler needs few loads for each product. */
public final class DotProducts {
    public static final int AT_ONCE = 3;

    /** Where the processor lacks the instruction, Java works it out a thousand times more slowly. */
    private static final boolean FUSED = hasFusedMultiplyAdd();

    private DotProducts() {}

    private static boolean hasFusedMultiplyAdd() {
        try {
            return Boolean.parseBoolean(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("UseFMA")
                    .getValue());
        } catch (RuntimeException | LinkageError otherJava) {
            return false;
        }
    }

    /** Writes the product of {@code left[i]} and {@code right[j]} to {@code products[i][j]}, for j in a range. Each adds its terms in order. */
    public static void fill(double[][] left, double[][] right, int from, int to, double[][] products) {
        for (int first = from; first < to; first += AT_ONCE) {
            nine(left, right, first, Math.min(first + 1, to - 1), Math.min(first + 2, to - 1), products);
        }
    }

    private static void nine(double[][] left, double[][] right, int first, int second, int third, double[][] products) {
        double[] leftA = left[0];
        double[] leftB = left[1];
        double[] leftC = left[2];
        double[] rightX = right[first];
        double[] rightY = right[second];
        double[] rightZ = right[third];
        double ax = 0;
        double ay = 0;
        double az = 0;
        double bx = 0;
        double by = 0;
        double bz = 0;
        double cx = 0;
        double cy = 0;
        double cz = 0;
        for (int at = 0; at < leftA.length; at++) {
            double x = rightX[at];
            double y = rightY[at];
            double z = rightZ[at];
            double a = leftA[at];
            ax = plus(ax, a, x);
            ay = plus(ay, a, y);
            az = plus(az, a, z);
            double b = leftB[at];
            bx = plus(bx, b, x);
            by = plus(by, b, y);
            bz = plus(bz, b, z);
            double c = leftC[at];
            cx = plus(cx, c, x);
            cy = plus(cy, c, y);
            cz = plus(cz, c, z);
        }
        products[0][first] = ax;
        products[0][second] = ay;
        products[0][third] = az;
        products[1][first] = bx;
        products[1][second] = by;
        products[1][third] = bz;
        products[2][first] = cx;
        products[2][second] = cy;
        products[2][third] = cz;
    }

    private static double plus(double sum, double left, double right) {
        return FUSED ? Math.fma(left, right, sum) : sum + left * right;
    }
}
