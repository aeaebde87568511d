/** Works out from a table's first rows where it starts, and what each column is for. */
@NullMarked
package io.faircap.input.internal.shape;

import org.jspecify.annotations.NullMarked;
