/** Turns text files, archives and workbooks into rows of cells. Not API. */
@NullMarked
package io.faircap.input.internal.file;

import org.jspecify.annotations.NullMarked;
