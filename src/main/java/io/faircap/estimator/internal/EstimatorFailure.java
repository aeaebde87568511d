package io.faircap.estimator.internal;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import java.util.Objects;

/** A user's estimator threw, or returned something that is no allocation. The cause says what. */
public final class EstimatorFailure extends FaircapException {
    private static final long serialVersionUID = 1L;

    private final String heading;

    public EstimatorFailure(String heading, Throwable cause) {
        super(
                heading + ": "
                        + Objects.requireNonNullElse(
                                cause.getMessage(), cause.getClass().getSimpleName()),
                cause);
        this.heading = heading;
    }

    /** Adds when it happened: "on 2018-01-02". */
    public EstimatorFailure at(String when) {
        return new EstimatorFailure(heading + " " + when, requireNonNull(getCause()));
    }

    /** Which estimator failed, and when. */
    public String heading() {
        return heading;
    }
}
