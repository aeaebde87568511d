/** How each kind of result is shown. Not API. */
@NullMarked
package io.faircap.report.internal.view;

import org.jspecify.annotations.NullMarked;
