/** The rules that rest on the mean and the covariance with the total, and their constants. */
@NullMarked
package io.faircap.estimator.internal.moment;

import org.jspecify.annotations.NullMarked;
