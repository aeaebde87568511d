package io.faircap.input.internal.read;

import java.util.Arrays;

/** For each row or column of a sum: how many amounts it had, and the XOR of their hashes. That is 0 if each came twice. */
public final class PairCount {
    private long[] amounts = {};
    private long[] unpaired = {};

    void add(int place, long checksum, long count) {
        if (place >= amounts.length) {
            amounts = Arrays.copyOf(amounts, 2 * place + 1);
            unpaired = Arrays.copyOf(unpaired, amounts.length);
        }
        amounts[place] += count;
        unpaired[place] ^= checksum;
    }

    /** The number of its amounts if each came twice, else −1. */
    public long paired(int place) {
        return place >= amounts.length ? 0 : unpaired[place] == 0 ? amounts[place] : -1;
    }
}
