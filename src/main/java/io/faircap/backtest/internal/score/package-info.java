/** The scores by which models are compared. */
@NullMarked
package io.faircap.backtest.internal.score;

import org.jspecify.annotations.NullMarked;
