package io.faircap.internal;

/** The part of the heap that tables may take while they are worked on, beside their copies and the results. */
public final class HeapBudget {
    private static final int PARTS = 4;

    private HeapBudget() {}

    /** In numbers. */
    public static long cells() {
        return Runtime.getRuntime().maxMemory() / PARTS / Double.BYTES;
    }

    /** How many of this size may be open at once; at least one. */
    public static int tablesOf(long cells) {
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, cells() / Math.max(1, cells)));
    }
}
