package io.faircap.estimator.internal;

import io.faircap.FaircapException;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Model;
import io.faircap.estimator.Window;
import io.faircap.internal.Chunks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Runs a user's estimator on a copy of the window, so it can neither look ahead nor change the data, and checks its answer. */
final class GuardedRule implements Rule {
    private final Setup setup;

    GuardedRule(Setup setup) {
        this.setup = setup;
    }

    @Override
    public double allocate(Matrix window, double[] capital, int at) {
        Chunks.stopIfInterrupted();
        try {
            Allocation allocation = setup.model().estimator().allocate(new Window(window.copy(), setup));
            if (allocation == null) {
                throw new FaircapException("It returned nothing.");
            }
            double[] parts = inColumnOrder(allocation);
            System.arraycopy(parts, 0, capital, at, parts.length);
            return allocation.valueAtRisk().orElse(Double.NaN);
        } catch (CancellationException | EstimatorFailure passing) {
            throw passing;
        } catch (Exception | AssertionError | StackOverflowError | LinkageError problem) {
            Chunks.stopIfInterrupted();
            if (problem instanceof InterruptedException) {
                throw new CancellationException("Interrupted.");
            }
            Model model = setup.model();
            throw new EstimatorFailure(
                    "The estimator '" + model.name() + "' (" + model.registry().origin(model.name()) + ") failed",
                    problem);
        }
    }

    private double[] inColumnOrder(Allocation allocation) {
        double[] given = allocation.toArray();
        if (allocation.names().equals(setup.names())) {
            return given;
        }
        int[] columns = Names.of(setup.names()).indexesOf(allocation.names());
        double[] parts = new double[setup.names().size()];
        Set<String> missing = new LinkedHashSet<>(setup.names());
        for (int at = 0; at < columns.length; at++) {
            parts[columns[at]] = given[at];
            missing.remove(setup.names().get(columns[at]));
        }
        if (!missing.isEmpty()) {
            throw new FaircapException("It gave no capital for " + Phrases.list(missing) + ".");
        }
        return parts;
    }

    @Override
    public boolean threadSafe() {
        return setup.model().estimator().threadSafe();
    }
}
