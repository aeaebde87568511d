package io.faircap.estimator;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.EstimatorFailure;
import io.faircap.estimator.internal.Memory;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.WindowContext;
import io.faircap.estimator.internal.WindowRows;
import io.faircap.estimator.internal.builtin.BuiltIn;
import io.faircap.internal.Chunks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Runs a user's estimator on a window that holds nothing later, and checks its answer. */
final class GuardedRule implements Rule {
    private final Assignment assignment;
    private final CalledEstimators called = new CalledEstimators();

    GuardedRule(Assignment assignment) {
        this.assignment = assignment;
    }

    @Override
    public double allocate(Matrix window, double[] capital, int at) {
        return allocate(window, WindowContext.unlabelled(new Memory()), capital, at);
    }

    @Override
    public double allocate(Matrix window, WindowContext context, double[] capital, int at) {
        return allocate(WindowRows.of(window.alone()), context, capital, at);
    }

    @Override
    public double allocatePart(WindowRows window, WindowContext context, double[] capital) {
        return allocate(window, context, capital, 0);
    }

    private double allocate(WindowRows window, WindowContext context, double[] capital, int at) {
        Chunks.stopIfInterrupted();
        try {
            Window shown = new Window(window, context.labels().get(), assignment, context.memory(), called);
            Allocation allocation = assignment.model().estimator().allocate(shown);
            if (allocation == null) {
                throw new FaircapException("It returned nothing.");
            }
            if (assignment.chances() != null && !shown.heededProbabilities()) {
                throw new FaircapException(
                        "These rows have probabilities, but it never read them. Weigh the rows by w.probabilities, or use another estimator. "
                                + BuiltIn.whatTakesProbabilities());
            }
            double[] parts = inColumnOrder(allocation);
            System.arraycopy(parts, 0, capital, at, parts.length);
            double valueAtRisk = allocation.valueAtRisk().orElse(Double.NaN);
            context.memory()
                    .keep(new Memory.Charges(
                            assignment.names(), parts, valueAtRisk, shown.date().orElse(null)));
            return valueAtRisk;
        } catch (CancellationException | EstimatorFailure passing) {
            throw passing;
        } catch (Exception | AssertionError | StackOverflowError | LinkageError problem) {
            Chunks.stopIfInterrupted();
            if (problem instanceof InterruptedException) {
                throw new CancellationException("Interrupted.");
            }
            Model model = assignment.model();
            throw new EstimatorFailure(
                    "The estimator '" + model.name() + "' (" + model.registry().origin(model.name()) + ") failed",
                    problem);
        }
    }

    private double[] inColumnOrder(Allocation allocation) {
        double[] given = allocation.toArray();
        if (allocation.names().equals(assignment.names())) {
            return given;
        }
        int[] columns = Names.of(assignment.names()).indexesOf(allocation.names());
        double[] parts = new double[assignment.names().size()];
        Set<String> missing = new LinkedHashSet<>(assignment.names());
        for (int at = 0; at < columns.length; at++) {
            parts[columns[at]] = given[at];
            missing.remove(assignment.names().get(columns[at]));
        }
        if (!missing.isEmpty()) {
            throw new FaircapException("It gave no capital for " + Phrases.list(missing) + ".");
        }
        return parts;
    }

    @Override
    public boolean threadSafe() {
        return assignment.model().estimator().threadSafe();
    }
}
