package io.faircap.estimator.internal;

import io.faircap.internal.Access;
import io.faircap.portfolio.Timeline;
import java.util.List;

/** What faircap's own code may know of a window, whose type stands above this package. */
public interface WindowAccess<W> extends Access<W> {
    /** Empty where the rows were drawn. */
    Timeline labels(W window);

    WindowRows rows(W window);

    /** The same, as the estimator may read them. */
    WindowRows read(W window);

    /** The names of the whole portfolio, which a changing book need not hold today. */
    List<String> everHeld(W window);

    /** Whether the estimator, or one that it called, has read the day before. */
    boolean readPrevious(W window);

    /** Of the rows' probabilities and the portfolio's law, on which an answer may depend too. */
    int hashOfLaw(W window);
}
