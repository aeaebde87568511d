/** Recognises tables with a line for each constituent, and unfolds the vectors in their cells. */
@NullMarked
package io.faircap.input.internal.across;

import org.jspecify.annotations.NullMarked;
