package io.faircap.internal;

import io.faircap.FaircapException;

/** Argument checks that return the value and name the argument. */
public final class Checks {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private Checks() {}

    public static int atLeast(int least, int value, String name) {
        if (value < least) {
            throw new FaircapException(name + " must be at least " + least + ", but is " + value + ".");
        }
        return value;
    }

    public static double finite(double value, String name) {
        if (!Double.isFinite(value)) {
            throw new FaircapException(name + " must be a finite number, but is " + value + ".");
        }
        return value;
    }

    /** The number of cells of a table, which must fit one array. */
    public static int cells(long rows, long columns) {
        if (rows * columns > LARGEST_ARRAY) {
            throw new FaircapException("A table of " + Phrases.count(rows, "row") + " and "
                    + Phrases.count(columns, "column") + " is more than faircap can hold: "
                    + Phrases.count(LARGEST_ARRAY, "cell") + ".");
        }
        return (int) (rows * columns);
    }
}
