package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.CellMap;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowIds;
import io.faircap.input.internal.cell.ScanRequest;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an unused column holds, and a digest of the amounts beside each of its values, in memory that does not grow with the lines. */
public final class ColumnDigest {
    /** How many sums the amounts of one value are folded into. Folding keeps whatever adds up. */
    public static final int FOLDS = 32;

    private static final int MOST_VALUES = 64;
    private static final int MOST_REMEMBERED = 10_000;

    /** The amounts beside one value. */
    public static final class Share {
        public final String value;
        public final double[] folds = new double[FOLDS];
        public final BitSet constituents = new BitSet();
        public double sum;
        private boolean signed;
        private final boolean folded;
        private double[] checksums = {};

        private Share(String value, boolean folded) {
            this.value = value;
            this.folded = folded;
        }

        void add(int row, int constituent, double amount) {
            sum += amount;
            signed |= amount < 0;
            if (folded) {
                long mixed = RowIds.mix(row, (long) constituent << 32);
                folds[(int) (mixed & (FOLDS - 1))] += mixed < 0 ? -amount : amount;
                checksums = constituent < checksums.length ? checksums : Arrays.copyOf(checksums, 2 * constituent + 1);
                checksums[constituent] += (1 + (mixed >>> 40) * 0x1p-24) * amount;
            }
        }

        public long filledFolds() {
            return Arrays.stream(folds).filter(fold -> fold != 0).count();
        }

        public boolean repeats(Share other, int constituent) {
            return Math.abs(checksum(constituent) / other.checksum(constituent) - 1) < 1e-7;
        }

        /** A weighted sum over a constituent's rows. Values that repeat each other have equal ones. */
        public double checksum(int constituent) {
            return constituent < checksums.length ? checksums[constituent] : 0;
        }
    }

    public final Column column;
    private final boolean sums;
    private final Map<String, Share> shares = new LinkedHashMap<>();
    private final CellMap<Share> known;

    private @Nullable Share current;
    private @Nullable String total;
    private @Nullable String subtotal;

    ColumnDigest(Column column, boolean sums) {
        this.column = column;
        this.sums = sums;
        known = new CellMap<>(ColumnList.of(column), MOST_REMEMBERED, this::share);
    }

    private Share share(Row line) {
        String value = line.cell(column.index());
        total = total == null && sums && ColumnWords.standsForAll(value) ? value : total;
        subtotal = subtotal == null && sums && ColumnWords.isSubtotal(value) ? value : subtotal;
        return shares.size() < MOST_VALUES
                ? shares.computeIfAbsent(value, first -> new Share(value, sums))
                : shares.values().iterator().next();
    }

    void watch(Row line) {
        int place = column.index();
        // Among many values only a word for the total is still of interest, and ids end in digits.
        boolean matters = shares.size() < MOST_VALUES
                || (sums && !line.isEmpty(place) && Character.isLetter(line.chars()[line.end(place) - 1]));
        if (matters) {
            current = known.get(line);
        }
    }

    void add(int row, int constituent, double amount) {
        Share share = current;
        if (share == null || shares.size() == MOST_VALUES || Double.isNaN(amount)) {
            return;
        }
        share.constituents.set(constituent);
        if (isFew()) {
            share.add(row, constituent, amount);
        }
    }

    /** That of the line that was watched last, while amounts are still added to it. */
    Stream<Share> current() {
        return isFew() ? Stream.ofNullable(current) : Stream.empty();
    }

    /** Whether only a word for the total is still of interest. */
    public boolean isFull() {
        return shares.size() == MOST_VALUES;
    }

    /** Whether any of the amounts that the shares have is below zero. */
    public boolean hasSigns() {
        return shares.values().stream().anyMatch(share -> share.signed);
    }

    /** Whether the shares have their amounts. */
    public boolean isFew() {
        return shares.size() <= ScanRequest.FEW;
    }

    /** In the order in which they came, and only the first of many. */
    public List<Share> shares() {
        return List.copyOf(shares.values());
    }

    /** The same values, without those that stand for none. */
    public List<String> values() {
        return shares.keySet().stream()
                .filter(value -> !value.isEmpty() && !CellKind.meansNoValue(value))
                .toList();
    }

    /** A value such as "Total", where lines are summed. */
    public @Nullable String total() {
        return total;
    }

    /** One such as "Rates Total". */
    public @Nullable String subtotal() {
        return subtotal;
    }
}
