package io.faircap.estimator.internal;

import io.faircap.internal.Access;

/** What faircap's own code may know of an attribution, whose type stands above this package. */
public interface AttributionAccess<A> extends Access<A> {
    boolean readPrevious(A attribution);
}
