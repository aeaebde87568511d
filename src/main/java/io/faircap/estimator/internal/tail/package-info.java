/** The rules that average the worst rows, and their sliding window. */
@NullMarked
package io.faircap.estimator.internal.tail;

import org.jspecify.annotations.NullMarked;
