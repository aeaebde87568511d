/** Allocation and backtests for a book in Apache Spark, which must be on the class path. */
@NullMarked
package io.faircap.host.spark;

import org.jspecify.annotations.NullMarked;
