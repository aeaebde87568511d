package io.faircap.estimator.internal.moment;

/** Finds the shape of a window's totals. A fixed shape is its own fit. */
public interface ShapeFit {
    /** The kurtosis is the plain fourth moment: 3 for the normal law. */
    Shape fit(double[] standardised, double skewness, double kurtosis);
}
