/** The formulas behind the verdicts on the level and the split. */
@NullMarked
package io.faircap.backtest.internal.verdict;

import org.jspecify.annotations.NullMarked;
