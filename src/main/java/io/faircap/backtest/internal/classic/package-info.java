/** What the classic tests of the value-at-risk count. */
@NullMarked
package io.faircap.backtest.internal.classic;

import org.jspecify.annotations.NullMarked;
