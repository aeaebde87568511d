/** The text of studies and settings, and places in it. Not API. */
@NullMarked
package io.faircap.study.internal.text;

import org.jspecify.annotations.NullMarked;
