/** The bridge that the Python and R packages share. Not API. */
@NullMarked
package io.faircap.host.internal;

import org.jspecify.annotations.NullMarked;
