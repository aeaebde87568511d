/** Opens a file by what it holds, and splits it into rows of cells. */
@NullMarked
package io.faircap.input.internal.file;

import org.jspecify.annotations.NullMarked;
