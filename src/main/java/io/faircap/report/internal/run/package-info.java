/** A run as a whole: its findings, and what has changed since a baseline. */
@NullMarked
package io.faircap.report.internal.run;

import org.jspecify.annotations.NullMarked;
