/** What a study asks to have read, under which limits, and how messages speak of it. */
@NullMarked
package io.faircap.input.internal.source;

import org.jspecify.annotations.NullMarked;
