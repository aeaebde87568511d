/** Risk measures: expected shortfall and its mixtures. */
@NullMarked
package io.faircap.measure;

import org.jspecify.annotations.NullMarked;
