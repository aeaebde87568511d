/** The immutable table of profit and loss, with its dates, groups and law. */
@NullMarked
package io.faircap.portfolio;

import org.jspecify.annotations.NullMarked;
