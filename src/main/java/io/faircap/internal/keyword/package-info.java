/** How options are declared, and how the values given for them are checked. Not API. */
@NullMarked
package io.faircap.internal.keyword;

import org.jspecify.annotations.NullMarked;
