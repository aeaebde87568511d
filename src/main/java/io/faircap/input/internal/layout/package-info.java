/** Reads a source into a table, in whichever way its numbers are laid out. */
@NullMarked
package io.faircap.input.internal.layout;

import org.jspecify.annotations.NullMarked;
