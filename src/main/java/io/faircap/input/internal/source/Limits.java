package io.faircap.input.internal.source;

/** Sizes past which a file is refused. The names are the configuration's keys under {@code limits}. */
public record Limits(long fileBytes, long unpackedBytes, int columns, int cellLength) {
    public static final Limits STANDARD = new Limits(8L << 30, 8L << 30, 1_000_000, 10_000);
}
