package io.faircap.input.internal;

import io.faircap.cli.Run;
import io.faircap.input.internal.Layouts.Series;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** Three independent constituents, and the warnings of a study that reads some. */
abstract class WithSeries {
    static final int ROWS = 40;
    private static final Random RANDOM = new Random(1);
    static final double[] A = cents(row -> 1000 * RANDOM.nextGaussian());
    static final double[] B = cents(row -> 1000 * RANDOM.nextGaussian());
    static final double[] C = cents(row -> 1000 * RANDOM.nextGaussian());

    @TempDir
    Path folder;

    static double[] cents(IntToDoubleFunction amount) {
        return IntStream.range(0, ROWS)
                .mapToDouble(row -> Math.round(100 * amount.applyAsDouble(row)) / 100.0)
                .toArray();
    }

    static List<Series> beside(IntToDoubleFunction fourth) {
        return List.of(
                new Series("A", "x", A),
                new Series(
                        "D",
                        "x",
                        IntStream.range(0, ROWS)
                                .mapToDouble(row -> Math.round(1e6 * fourth.applyAsDouble(row)) / 1e6)
                                .toArray()),
                new Series("B", "x", B),
                new Series("C", "x", C));
    }

    String warnings(String block) {
        return String.join(
                "\n",
                Cases.warnings(Run.study(folder, "portfolio { " + block + " }").succeeded()));
    }

    String warnings(Layouts layout, List<Series> table, String options) {
        return warnings(layout.source(table, folder) + options);
    }
}
