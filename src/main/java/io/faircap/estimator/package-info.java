/** The estimator contract, the registry of estimators, and allocations. */
@NullMarked
package io.faircap.estimator;

import org.jspecify.annotations.NullMarked;
