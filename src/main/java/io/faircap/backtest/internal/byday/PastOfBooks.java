package io.faircap.backtest.internal.byday;

import io.faircap.Execution;
import io.faircap.internal.Chunks;
import io.faircap.internal.data.CrossSums;
import io.faircap.portfolio.internal.book.Exposure;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;

/** The past of a book that changes: each day's own positions under earlier moves. */
record PastOfBooks(UnaryOperator<Execution> fitting, IntFunction<Optional<Exposure>> ofDay, int window)
        implements Past {
    @Override
    public boolean isSeparable() {
        return false;
    }

    @Override
    public Optional<Rows> rowsBefore(int day) {
        return last(window, day)
                .filter(book -> book.held.length > 0)
                .map(book -> new Rows(book.matrix(), book.held, book::timeline));
    }

    private Optional<Exposure> last(int rows, int day) {
        return ofDay.apply(day).map(book -> book.last(Math.min(rows, book.rows)));
    }

    @Override
    public Execution fitted(Execution execution) {
        return fitting.apply(execution);
    }

    @Override
    public void visit(
            int firstColumn, int columns, int[] days, Execution execution, ObjIntConsumer<CrossSums> visitor) {
        Chunks.run(
                fitted(execution).withProgress(done -> {}),
                days.length,
                1,
                (at, next) -> last(MEMORY, days[at])
                        .ifPresent(past -> visitor.accept(past.crossSums(PastOfRows.WEIGHTS, columns), at)));
    }

    @Override
    public Past only(IntUnaryOperator place) {
        return new PastOfBooks(fitting, day -> ofDay.apply(place.applyAsInt(day)), window);
    }

    @Override
    public Past without(int[] days) {
        return this;
    }
}
