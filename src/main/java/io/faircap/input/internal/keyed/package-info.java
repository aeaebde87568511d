/** Gathers amounts by row and constituent, from lines in any order and of any format. */
@NullMarked
package io.faircap.input.internal.keyed;

import org.jspecify.annotations.NullMarked;
