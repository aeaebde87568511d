/** Walks through a table's rows of data, and reads their dates and numbers. */
@NullMarked
package io.faircap.input.internal.scan;

import org.jspecify.annotations.NullMarked;
