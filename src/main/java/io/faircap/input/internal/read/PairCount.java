package io.faircap.input.internal.read;

import java.util.Arrays;

/** For each row or column of a sum: how many amounts it had, and a print of them in which any two alike cancel. */
public final class PairCount {
    private long[] amounts = {};
    private long[] unpaired = {};

    void add(int place, long print, long count) {
        if (place >= amounts.length) {
            amounts = Arrays.copyOf(amounts, 2 * place + 1);
            unpaired = Arrays.copyOf(unpaired, amounts.length);
        }
        amounts[place] += count;
        unpaired[place] ^= print;
    }

    /** The number of its amounts if each came twice, else −1. */
    public long paired(int place) {
        return place >= amounts.length ? 0 : unpaired[place] == 0 ? amounts[place] : -1;
    }
}
