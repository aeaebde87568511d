/** Results as files: the HTML report, spreadsheets and JSON. Not API. */
@NullMarked
package io.faircap.report.internal.export;

import org.jspecify.annotations.NullMarked;
