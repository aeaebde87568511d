package io.faircap.backtest.internal.rank;

/** The ranks of a backtest, cut about evenly and never within a tie. So a stretch may be long, and those after it empty. */
public final class Stretches {
    private static final int RANKS = 1_024;

    public final int count;

    private final int[] starts;
    /** For each even cut, the stretch that it falls in. */
    private final int[] owners;

    Stretches(SecuredDays secured) {
        this.count = (secured.days - 1) / RANKS + 1;
        this.starts = new int[count + 1];
        this.owners = new int[count];
        for (int stretch = 1; stretch < count; stretch++) {
            int cut = stretch * RANKS;
            starts[stretch] = secured.endOfTie(cut - 1);
            owners[stretch] = starts[stretch] == cut ? stretch : of(cut - 1);
        }
        starts[count] = secured.days;
    }

    public int of(int rank) {
        int even = rank / RANKS;
        return rank < starts[even] ? owners[even] : even;
    }

    public int start(int stretch) {
        return starts[stretch];
    }

    public int end(int stretch) {
        return starts[stretch + 1];
    }
}
