/** Each day's capital beside its profit and loss: what every test reads. */
@NullMarked
package io.faircap.backtest.internal.capital;

import org.jspecify.annotations.NullMarked;
