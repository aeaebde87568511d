/** Turns files into portfolios. Not API. */
@NullMarked
package io.faircap.input.internal;

import org.jspecify.annotations.NullMarked;
