/** Puts a model to work for the backtests and the audit. */
@NullMarked
package io.faircap.estimator.internal.run;

import org.jspecify.annotations.NullMarked;
