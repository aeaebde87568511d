package io.faircap.internal;

/** The one threshold behind every verdict, interval and critical value. */
public final class Significance {
    public static final double LEVEL = 0.05;

    /** The chance of a find at which a fault is called detectable. */
    public static final double POWER = 0.8;

    private Significance() {}
}
