/** What was held at each close, and the past moves that it is measured under. Not API. */
@NullMarked
package io.faircap.portfolio.internal.book;

import org.jspecify.annotations.NullMarked;
