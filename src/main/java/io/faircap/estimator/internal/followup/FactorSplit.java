package io.faircap.estimator.internal.followup;

import io.faircap.FaircapException;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Attribution;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.estimator.internal.moment.TrueRule;
import io.faircap.estimator.internal.run.ModelRule;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.SameRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The total's capital by market factor. The totals are regressed on the factors, with an intercept, and each βf·f and the
 * rest are charged as constituents would be.
 */
public final class FactorSplit {
    public static final String RESIDUAL = "Residual";

    /** A factor of which the others leave less than this share has no exposure of its own. */
    private static final double COLLINEAR = 1e-7;

    /** A factor, or the residual, whose exposure is NaN. */
    public record Part(String name, double exposure, double capital) {}

    private final List<Part> parts = new ArrayList<>();
    private final double explained;

    /** Takes each factor's returns on the rows of the window. */
    public FactorSplit(Attribution whole, List<String> names, double[][] factors) {
        Portfolio window = whole.window();
        if (names.stream().anyMatch(RESIDUAL::equalsIgnoreCase)) {
            throw new FaircapException(
                    "A factor cannot be called '" + RESIDUAL + "', which is what the factors leave. Rename it.");
        }
        if (window.days() <= names.size() + 1) {
            throw new FaircapException("A window of " + Phrases.count(window.days(), "row") + " is too short for "
                    + Phrases.count(names.size(), "factor") + " and an intercept, which would fit it exactly.");
        }
        double[] chances = window.probabilities()
                .orElseGet(() -> DoubleStream.generate(() -> 1.0 / window.days())
                        .limit(window.days())
                        .toArray());
        RealMatrix design = MatrixUtils.createRealMatrix(window.days(), names.size());
        double[] spreads = new double[names.size()];
        for (int factor = 0; factor < spreads.length; factor++) {
            RealVector column = centred(factors[factor], chances);
            spreads[factor] = column.getNorm();
            if (spreads[factor] == 0) {
                throw new FaircapException(
                        "The factor '" + names.get(factor)
                                + "' does not vary in the window, so it is collinear with the intercept. Leave it out with columns:.");
            }
            design.setColumnVector(factor, column.mapDivide(spreads[factor]));
        }
        QRDecomposition decomposition = new QRDecomposition(design);
        refuseCollinear(decomposition.getR(), names);
        RealVector totals = centred(window.totals(), chances);
        RealVector slopes = decomposition.getSolver().solve(totals);
        this.explained = Math.pow(design.operate(slopes).getNorm() / totals.getNorm(), 2);
        double[] exposures = IntStream.range(0, spreads.length)
                .mapToDouble(factor -> slopes.getEntry(factor) / spreads[factor])
                .toArray();
        List<String> all = Stream.concat(names.stream(), Stream.of(RESIDUAL)).toList();
        double[] capital = charge(whole, all, byFactor(window.totals(), exposures, factors));
        for (int part = 0; part < capital.length; part++) {
            parts.add(new Part(all.get(part), part < exposures.length ? exposures[part] : Double.NaN, capital[part]));
        }
    }

    /** Times the root of each row's probability, which makes plain least squares the weighted ones. */
    private static RealVector centred(double[] values, double[] chances) {
        double offset = IntStream.range(0, values.length)
                .mapToDouble(row -> chances[row] * (values[row] - values[0]))
                .sum();
        return new ArrayRealVector(
                IntStream.range(0, values.length)
                        .mapToDouble(row -> Math.sqrt(chances[row]) * (values[row] - values[0] - offset))
                        .toArray(),
                false);
    }

    private static void refuseCollinear(RealMatrix triangle, List<String> names) {
        for (int factor = 1; factor < names.size(); factor++) {
            if (Math.abs(triangle.getEntry(factor, factor)) < COLLINEAR) {
                RealVector mix = triangle.getColumnVector(factor).getSubVector(0, factor);
                MatrixUtils.solveUpperTriangularSystem(triangle.getSubMatrix(0, factor - 1, 0, factor - 1), mix);
                List<String> others = IntStream.range(0, factor)
                        .filter(other -> Math.abs(mix.getEntry(other)) > 10 * COLLINEAR)
                        .mapToObj(other -> "'" + names.get(other) + "'")
                        .toList();
                throw new FaircapException(
                        "The factors are collinear: '" + names.get(factor) + "' follows from " + Phrases.list(others)
                                + ", so their exposures cannot be told apart. Leave one out with columns:.");
            }
        }
    }

    private static Matrix byFactor(double[] totals, double[] exposures, double[][] factors) {
        int columns = exposures.length + 1;
        double[] values = new double[Checks.cells(totals.length, columns)];
        for (int row = 0; row < totals.length; row++) {
            double rest = totals[row];
            for (int factor = 0; factor < exposures.length; factor++) {
                values[row * columns + factor] = exposures[factor] * factors[factor][row];
                rest -= values[row * columns + factor];
            }
            values[row * columns + exposures.length] = rest;
        }
        return Matrix.adopt(values, totals.length, columns);
    }

    /** An estimator without row weights is run on the parts, and must then find the same total. */
    private static double[] charge(Attribution whole, List<String> names, Matrix parts) {
        Portfolio window = whole.window();
        Rule rule = ModelRule.of(whole.model(), window, window.days()).settledFor(Storage.of(window));
        if (rule instanceof WeightRule weighing) {
            double[] capital = new double[names.size()];
            WeightRule.charge(parts, weighing.weights(Storage.of(window)), capital, 0);
            return capital;
        }
        if (!(rule instanceof TrueRule)) {
            Allocation allocation = whole.model().allocate(SameRows.like(window, names, parts));
            if (Rounding.zeroIfNoise(
                            allocation.total() - whole.total().capital(),
                            1e3
                                    * Arrays.stream(allocation.toArray())
                                            .map(Math::abs)
                                            .sum())
                    == 0) {
                return allocation.toArray();
            }
        }
        throw new FaircapException(
                "The capital of '" + whole.model().name()
                        + "' does not follow from the totals of the rows alone, so it cannot be split by factor. Use an estimator such as 'historical'.");
    }

    /** The residual is the last. */
    public List<Part> parts() {
        return parts;
    }

    /** R², the share of the total's variance that the factors account for. */
    public double explained() {
        return explained;
    }
}
