/** Rolling runs, the fairness curve, risk level shifts, significance and the classic backtests. */
@NullMarked
package io.faircap.backtest;

import org.jspecify.annotations.NullMarked;
