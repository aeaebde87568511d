package io.faircap.host.internal;

import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a column that sums the others, and so doubles the capital. A file's reader leaves it out, but a frame is taken as given. */
final class DoubledTotal {
    /** With fewer rows it could be chance, and with fewer columns it is two equal positions. */
    private static final int LEAST_ROWS = 5;

    private static final int LEAST_COLUMNS = 3;

    /** Of the amounts in all; wide enough for amounts that were rounded. */
    private static final double TOLERANCE = 1e-4;

    private DoubledTotal() {}

    static Optional<String> warning(Portfolio portfolio) {
        Matrix table = Storage.of(portfolio);
        if (table.rows < LEAST_ROWS
                || table.columns < LEAST_COLUMNS
                || portfolio.law().isPresent()) {
            return Optional.empty();
        }
        double allowed = TOLERANCE
                * Arrays.stream(table.gross, table.first, table.first + table.rows)
                        .average()
                        .orElse(0);
        return IntStream.range(0, table.columns)
                .filter(column -> sumsTheOthers(table, column, allowed))
                .mapToObj(
                        column -> "The column '" + portfolio.names().get(column)
                                + "' is the sum of the others in every row, so the portfolio counts everything twice. If it is a total, leave it out.")
                .findFirst();
    }

    private static boolean sumsTheOthers(Matrix table, int column, double allowed) {
        boolean moves = false;
        for (int row = 0; row < table.rows; row++) {
            if (Math.abs(table.total(row) - 2 * table.get(row, column)) > allowed) {
                return false;
            }
            moves |= Math.abs(table.get(row, column)) > allowed;
        }
        return moves;
    }
}
