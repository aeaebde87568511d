/** Runs studies that are written in Groovy. Not API. */
@NullMarked
package io.faircap.dsl.internal;

import org.jspecify.annotations.NullMarked;
