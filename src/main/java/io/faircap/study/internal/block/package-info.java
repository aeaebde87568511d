/** The words of the portfolio block, one class each. Not API. */
@NullMarked
package io.faircap.study.internal.block;

import org.jspecify.annotations.NullMarked;
