/** Tables of numbers and their names, below every public type. Not API. */
@NullMarked
package io.faircap.internal.data;

import org.jspecify.annotations.NullMarked;
