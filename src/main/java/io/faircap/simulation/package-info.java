/** Simulated portfolios, the fairness audit, and how backtests converge. */
@NullMarked
package io.faircap.simulation;

import org.jspecify.annotations.NullMarked;
