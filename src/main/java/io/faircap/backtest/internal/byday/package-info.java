/** The test of each day's split against a challenger. */
@NullMarked
package io.faircap.backtest.internal.byday;

import org.jspecify.annotations.NullMarked;
