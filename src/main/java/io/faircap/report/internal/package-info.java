/** Results as tables, text and JSON. Not API. */
@NullMarked
package io.faircap.report.internal;

import org.jspecify.annotations.NullMarked;
