/** The storage behind a portfolio. Not API. */
@NullMarked
package io.faircap.portfolio.internal;

import org.jspecify.annotations.NullMarked;
