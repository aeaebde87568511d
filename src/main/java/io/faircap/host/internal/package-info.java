/** What the R package calls. Not API. */
@NullMarked
package io.faircap.host.internal;

import org.jspecify.annotations.NullMarked;
