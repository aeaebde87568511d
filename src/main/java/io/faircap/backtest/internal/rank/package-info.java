/** The days in the order of their secured totals, and the machinery that ranks wide and long tables quickly. */
@NullMarked
package io.faircap.backtest.internal.rank;

import org.jspecify.annotations.NullMarked;
