/** Finds the table among a file's rows, and reads its dates and numbers. Not API. */
@NullMarked
package io.faircap.input.internal.table;

import org.jspecify.annotations.NullMarked;
