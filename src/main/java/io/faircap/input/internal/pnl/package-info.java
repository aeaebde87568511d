/** From what is held, and how its price moved, to profit and loss. */
@NullMarked
package io.faircap.input.internal.pnl;

import org.jspecify.annotations.NullMarked;
