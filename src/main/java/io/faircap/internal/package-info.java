/** Shared helpers. Like every {@code internal} package, this is not API and may change in any release. */
@NullMarked
package io.faircap.internal;

import org.jspecify.annotations.NullMarked;
