/** The results of a study, as values. */
@NullMarked
package io.faircap.report;

import org.jspecify.annotations.NullMarked;
