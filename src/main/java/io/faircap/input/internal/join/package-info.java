/** Joins tables on their dates, and turns their numbers into profit and loss. */
@NullMarked
package io.faircap.input.internal.join;

import org.jspecify.annotations.NullMarked;
