/** The ways in which people write a number or a date. Not API. */
@NullMarked
package io.faircap.input.internal.cell;

import org.jspecify.annotations.NullMarked;
