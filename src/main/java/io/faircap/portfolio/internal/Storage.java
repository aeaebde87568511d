package io.faircap.portfolio.internal;

import io.faircap.internal.Hidden;
import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.Portfolio;
import java.util.List;

/** The arrays behind a portfolio, which the engine shares and its users never see. */
public final class Storage {
    private static final Hidden MATRIX = Hidden.method(Portfolio.class, "matrix");
    private static final Hidden ADOPT = Hidden.method(Portfolio.class, "adopt", List.class, Matrix.class);

    private Storage() {}

    public static Matrix of(Portfolio portfolio) {
        return MATRIX.call(Matrix.class, portfolio);
    }

    /** Without a copy. */
    public static Portfolio portfolio(List<String> names, Matrix matrix) {
        return ADOPT.call(Portfolio.class, null, names, matrix);
    }
}
