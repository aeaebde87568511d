package io.faircap.backtest;

/**
 * A model's mean under a consistent scoring function, beside its rivals'. Lower is better.
 *
 * @param pValue of the two-sided Diebold-Mariano test against the best model; 1 for the best itself, and NaN where the tail has too few days
 * @param inConfidenceSet whether it is in the 90% model confidence set, and so cannot be told from the best
 */
public record Score(double value, double pValue, boolean inConfidenceSet) {}
