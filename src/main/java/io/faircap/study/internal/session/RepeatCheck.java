package io.faircap.study.internal.session;

import io.faircap.estimator.Allocation;
import io.faircap.estimator.Estimator;
import io.faircap.estimator.Option;
import io.faircap.estimator.Window;
import io.faircap.estimator.internal.WindowAccess;
import io.faircap.estimator.internal.WindowRows;
import io.faircap.input.internal.cell.RowIds;
import io.faircap.internal.Access;
import io.faircap.internal.data.Matrix;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** An estimator that gets a warning if it answers differently for a window that it has seen: it then keeps state of its own. */
final class RepeatCheck implements Estimator {
    @SuppressWarnings("unchecked") // As Window grants it.
    private static final WindowAccess<Window> INSIDE = (WindowAccess<Window>) Access.to(Window.class);

    private static final int MOST_REMEMBERED = 50_000;
    private static final int CELLS_HASHED = 128;

    private final Estimator estimator;
    private final Map<Long, Double> answers = new ConcurrentHashMap<>();

    RepeatCheck(Estimator estimator) {
        this.estimator = estimator;
    }

    @Override
    public String name() {
        return estimator.name();
    }

    @Override
    public String about() {
        return estimator.about();
    }

    @Override
    public List<Option> options() {
        return estimator.options();
    }

    @Override
    public boolean threadSafe() {
        return estimator.threadSafe();
    }

    @Override
    public Allocation allocate(Window window) {
        Allocation allocation = estimator.allocate(window);
        if (allocation == null || INSIDE.readPrevious(window)) {
            return allocation;
        }
        double[] capital = allocation.toArray();
        double answer = 0;
        double gross = 0;
        for (int at = 0; at < capital.length; at++) {
            // Weights by name, since a map may come in any order.
            answer += capital[at] * (1.5 + RowIds.mix(allocation.names().get(at).hashCode(), 0) * 0x1p-64);
            gross += Math.abs(capital[at]);
        }
        long key = hash(window);
        Double before = answers.size() < MOST_REMEMBERED ? answers.putIfAbsent(key, answer) : answers.get(key);
        if (before != null && Math.abs(before - answer) > 1e-9 * gross) {
            window.warn(
                    "It gave another answer for a window that it had seen before, so its results depend on what ran earlier."
                            + " For the day before, read w.previous. For a setting, declare an option.");
        }
        return allocation;
    }

    /** Each row's total and gross sum, and a sample of the cells, stand for all the cells. */
    private static long hash(Window window) {
        WindowRows all = INSIDE.rows(window);
        Matrix rows = all.totals();
        long hash = Objects.hash(window.names(), window.measure(), window.options(), window.date(), window.slices());
        for (int row = rows.first; row < rows.first + rows.rows; row++) {
            hash = RowIds.mix(
                    hash,
                    Double.doubleToRawLongBits(rows.totals[row]) + 31 * Double.doubleToRawLongBits(rows.gross[row]));
        }
        int cells = all.rows * all.columns;
        for (int cell = 0; cell < cells; cell += cells / CELLS_HASHED | 1) {
            hash = RowIds.mix(hash, Double.doubleToRawLongBits(all.get(cell / all.columns, cell % all.columns)));
        }
        return RowIds.mix(hash, INSIDE.hashOfLaw(window));
    }
}
