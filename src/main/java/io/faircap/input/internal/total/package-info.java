/** Finds the rows and columns that only add up others. */
@NullMarked
package io.faircap.input.internal.total;

import org.jspecify.annotations.NullMarked;
