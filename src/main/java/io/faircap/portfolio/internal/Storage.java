package io.faircap.portfolio.internal;

import io.faircap.internal.Hidden;
import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.Portfolio;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The arrays behind a portfolio, which the engine shares and its users never see. */
public final class Storage {
    private static final Hidden MATRIX = Hidden.method(Portfolio.class, "matrix");
    private static final Hidden ADOPT = Hidden.method(Portfolio.class, "adopt", List.class, Matrix.class);

    private static final Hidden BOOK = Hidden.method(Portfolio.class, "book");
    private static final Hidden WITH_HISTORY = Hidden.method(Portfolio.class, "withHistory", int.class, Object.class);
    private static final Hidden PICK = Hidden.method(Portfolio.class, "pick", int[].class);

    private Storage() {}

    public static Matrix of(Portfolio portfolio) {
        return MATRIX.call(Matrix.class, portfolio);
    }

    /** Without a copy. */
    public static Portfolio portfolio(List<String> names, Matrix matrix) {
        return ADOPT.call(Portfolio.class, null, names, matrix);
    }

    /** Some of the rows, in rising order. */
    public static Portfolio rows(Portfolio portfolio, int[] rows) {
        return PICK.call(Portfolio.class, portfolio, (Object) rows);
    }

    public static Optional<Object> book(Portfolio portfolio) {
        return portfolio.changes() ? Optional.of(BOOK.call(Object.class, portfolio)) : Optional.empty();
    }

    /** The same rows, as overlapping periods or as what a changing book earned. */
    public static Portfolio withHistory(Portfolio portfolio, int horizon, @Nullable Object book) {
        return WITH_HISTORY.call(Portfolio.class, portfolio, horizon, book);
    }
}
