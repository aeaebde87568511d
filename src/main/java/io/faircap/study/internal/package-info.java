/** The list of the words of the language. Not API. */
@NullMarked
package io.faircap.study.internal;

import org.jspecify.annotations.NullMarked;
