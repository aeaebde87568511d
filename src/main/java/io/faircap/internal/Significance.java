package io.faircap.internal;

/** The one threshold behind every verdict, interval and critical value. */
public final class Significance {
    public static final double LEVEL = 0.05;

    private Significance() {}
}
