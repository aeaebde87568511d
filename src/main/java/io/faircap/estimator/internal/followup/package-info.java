/** The questions that follow an allocation: why it moved, what a trade would do, who earns it. Not API. */
@NullMarked
package io.faircap.estimator.internal.followup;

import org.jspecify.annotations.NullMarked;
