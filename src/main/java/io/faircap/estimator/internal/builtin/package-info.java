/** The estimators that faircap ships, one class each. */
@NullMarked
package io.faircap.estimator.internal.builtin;

import org.jspecify.annotations.NullMarked;
