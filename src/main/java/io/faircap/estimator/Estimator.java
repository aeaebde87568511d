package io.faircap.estimator;

import java.util.List;

/**
 * An allocation model (an ICAM): any function from a window of past profit and loss to an allocation. The command line
 * finds implementations through {@link java.util.ServiceLoader}.
 */
public interface Estimator {
    /** What a study writes after {@code using:}. */
    String name();

    /** One line for the list of estimators. */
    default String about() {
        return "";
    }

    default List<Option> options() {
        return List.of();
    }

    /** Whether days may be run on several threads, in any order. If not, they run in order on the calling thread. */
    default boolean threadSafe() {
        return false;
    }

    /** The capital for the day after the window, for each of its names. */
    Allocation allocate(Window window);
}
