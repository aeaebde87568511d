/** Tails of samples, and the weights that a measure puts on them. Not API. */
@NullMarked
package io.faircap.measure.internal;

import org.jspecify.annotations.NullMarked;
