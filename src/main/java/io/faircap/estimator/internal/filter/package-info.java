/** Rescales rows to the forecast volatility, for another rule to work on. */
@NullMarked
package io.faircap.estimator.internal.filter;

import org.jspecify.annotations.NullMarked;
