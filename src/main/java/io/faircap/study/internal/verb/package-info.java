/** The verbs, one class each. Not API. */
@NullMarked
package io.faircap.study.internal.verb;

import org.jspecify.annotations.NullMarked;
