package io.faircap.measure;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A density on (0, 1], copied into polynomial pieces. The copy is immutable and safe for threads, whatever the user's
 * function is. Pieces halve towards 0, where the measures are singular, and around any jump.
 */
final class Density {
    private static final int HALVINGS_TO_ZERO = 60;
    private static final int HALVINGS_TO_ONE = 8;
    private static final int PROBES = 64;
    private static final int MOST_PIECES = 5_000;
    private static final double MASS_ERROR_PER_PIECE = 1e-10;
    private static final double MASS_TOLERANCE = 1e-6;

    private final List<Piece> pieces;
    private final double mass;

    private Density(List<Piece> pieces, double mass) {
        this.pieces = pieces;
        this.mass = mass;
    }

    static Density of(DoubleUnaryOperator function) {
        DoubleUnaryOperator checked = level -> checked(level, function.applyAsDouble(level));
        List<Piece> pieces = new ArrayList<>();
        for (int halving = HALVINGS_TO_ZERO; halving > 1; halving--) {
            cover(checked, Math.scalb(1.0, -halving), Math.scalb(1.0, 1 - halving), pieces);
        }
        for (int halving = 1; halving <= HALVINGS_TO_ONE; halving++) {
            double end = halving == HALVINGS_TO_ONE ? 1 : 1 - Math.scalb(1.0, -halving - 1);
            cover(checked, 1 - Math.scalb(1.0, -halving), end, pieces);
        }
        double[] mass = {0};
        new Density(pieces, 1).forEachNode(1, (level, weight) -> mass[0] += weight);
        if (!(Math.abs(mass[0] - 1) <= MASS_TOLERANCE)) {
            throw new FaircapException(
                    "The density must integrate to 1 over the alphas from 0 to 1, but it integrates to "
                            + Phrases.rounded(mass[0], 7) + ".");
        }
        return new Density(pieces, mass[0]);
    }

    private static double checked(double level, double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new FaircapException("The density must be a finite number, zero or more, but at an alpha of "
                    + Phrases.rounded(level, 4) + " it is " + Phrases.rounded(value, 4) + ".");
        }
        return value;
    }

    private static void cover(DoubleUnaryOperator function, double from, double to, List<Piece> pieces) {
        Piece piece = new Piece(function, from, to);
        if (piece.error(function, PROBES) * (to - from) > MASS_ERROR_PER_PIECE && to - from > 1e-13 * to) {
            cover(function, from, (from + to) / 2, pieces);
            cover(function, (from + to) / 2, to, pieces);
        } else if (Arrays.stream(piece.values).anyMatch(value -> value > 0)) {
            pieces.add(piece);
        }
        if (pieces.size() > MOST_PIECES) {
            throw new FaircapException(
                    "The density jumps about too much to integrate. Give alphas with weights instead.");
        }
    }

    void forEachNode(int rows, RiskMeasure.LevelConsumer consumer) {
        for (Piece piece : pieces) {
            double from = piece.from;
            for (long cut = (long) (from * rows) + 1; from < piece.to; cut++) {
                double to = Math.min(piece.to, (double) cut / rows);
                for (int node = 0; node < Piece.NODES && to > from; node++) {
                    double level = Piece.node(from, to, node);
                    consumer.accept(
                            level, Math.max(0, piece.at(level)) * Piece.GAUSS.getWeight(node) * (to - from) / 2 / mass);
                }
                from = Math.max(from, to);
            }
        }
    }
}
