/** A study's state, and what its words have in common. Not API. */
@NullMarked
package io.faircap.study.internal.session;

import org.jspecify.annotations.NullMarked;
