/** The engine's view of a portfolio. Not API. */
@NullMarked
package io.faircap.portfolio.internal;

import org.jspecify.annotations.NullMarked;
