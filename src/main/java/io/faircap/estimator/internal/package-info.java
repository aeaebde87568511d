/** What every estimator comes down to: a rule, and the setup that it is made from. */
@NullMarked
package io.faircap.estimator.internal;

import org.jspecify.annotations.NullMarked;
