/** Lines of cells, whatever format they came from. */
@NullMarked
package io.faircap.input.internal.row;

import org.jspecify.annotations.NullMarked;
