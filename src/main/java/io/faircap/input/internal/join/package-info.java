/** Joins tables on their dates, and chooses the rows to use. */
@NullMarked
package io.faircap.input.internal.join;

import org.jspecify.annotations.NullMarked;
