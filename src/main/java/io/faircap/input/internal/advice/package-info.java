/** Shows the columns of a table that cannot be read unasked, and the options that would probably read it. */
@NullMarked
package io.faircap.input.internal.advice;

import org.jspecify.annotations.NullMarked;
