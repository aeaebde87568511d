package io.faircap.estimator.internal;

import io.faircap.FaircapException;

/** An estimator says that its formula has no value for a book, though the data are sound. */
public final class UndefinedCapital extends FaircapException {
    private static final long serialVersionUID = 1L;

    public UndefinedCapital(String reason) {
        super(reason);
    }
}
