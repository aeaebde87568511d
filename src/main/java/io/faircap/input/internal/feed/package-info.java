/** Checks of the finished table. They see only the numbers that an estimator is about to, so they serve every layout and host. */
@NullMarked
package io.faircap.input.internal.feed;

import org.jspecify.annotations.NullMarked;
