/** The passes over a book in Spark: its totals, its capital, and the test of its parts. */
@NullMarked
package io.faircap.host.spark.internal;

import org.jspecify.annotations.NullMarked;
