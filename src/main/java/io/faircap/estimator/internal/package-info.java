/** The built-in estimators and their rolling fast paths. Not API. */
@NullMarked
package io.faircap.estimator.internal;

import org.jspecify.annotations.NullMarked;
