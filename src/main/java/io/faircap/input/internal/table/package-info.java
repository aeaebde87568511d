/** A source once it is read: its columns, its rows in order, and its numbers. */
@NullMarked
package io.faircap.input.internal.table;

import org.jspecify.annotations.NullMarked;
