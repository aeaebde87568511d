/** One member's part of the results, with nothing of any other's. */
@NullMarked
package io.faircap.report.internal.statement;

import org.jspecify.annotations.NullMarked;
