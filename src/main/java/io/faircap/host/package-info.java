/** Adapters to other platforms: a {@code javax.script} engine, and OpenGamma Strata. */
@NullMarked
package io.faircap.host;

import org.jspecify.annotations.NullMarked;
