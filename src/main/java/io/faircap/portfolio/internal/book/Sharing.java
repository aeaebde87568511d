package io.faircap.portfolio.internal.book;

import io.faircap.internal.data.Names;
import io.faircap.internal.data.Rounding;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Which constituent holds which columns of the moves. The moves are held once, however many constituents share them. */
final class Sharing {
    final List<String> constituents;

    /** For each constituent its holdings. */
    private final List<int[]> holdingsOf;

    /** For each holding its column among the moves. */
    final int[] sources;

    private final int columns;

    Sharing(Holdings holdings, Names market) {
        Map<String, IntStream.Builder> byHolder = new LinkedHashMap<>();
        for (int holding = 0; holding < holdings.holders.size(); holding++) {
            byHolder.computeIfAbsent(holdings.holders.get(holding), first -> IntStream.builder())
                    .add(holding);
        }
        constituents = List.copyOf(byHolder.keySet());
        holdingsOf =
                byHolder.values().stream().map(own -> own.build().toArray()).toList();
        sources = holdings.instruments.stream().mapToInt(market::indexOf).toArray();
        columns = market.size();
    }

    Amounts amounts(IntToDoubleFunction ofHolding) {
        return new Amounts(ofHolding);
    }

    /** A book under the first so many rows. It keeps the net amounts alone, so that many days' books fit in memory. */
    Exposure exposure(String book, IntToDoubleFunction ofHolding, GappedTable moves, int rows) {
        Amounts all = amounts(ofHolding);
        double[] net = new double[columns];
        double[] gross = new double[columns];
        for (int at = 0; at < all.count; at++) {
            net[all.moveColumns[at]] += all.sizes[at];
            gross[all.moveColumns[at]] += Math.abs(all.sizes[at]);
        }
        int[] used =
                IntStream.range(0, columns).filter(column -> gross[column] != 0).toArray();
        double[] amounts = Arrays.stream(used)
                .mapToDouble(column -> Rounding.tidy(net[column], gross[column]))
                .toArray();
        return new Exposure(book, all.held, amounts, moves, used, 0, rows, () -> amounts(ofHolding));
    }

    /** One book's holdings that are not 0, constituent after constituent. */
    final class Amounts {
        /** The constituents that hold anything. */
        private final int[] held;

        private final int[] ends = new int[constituents.size()];
        private final int[] moveColumns = new int[sources.length];
        private final double[] sizes = new double[sources.length];
        private int count;

        private Amounts(IntToDoubleFunction ofHolding) {
            int[] holders = new int[ends.length];
            int places = 0;
            for (int constituent = 0; constituent < ends.length; constituent++) {
                int start = count;
                for (int holding : holdingsOf.get(constituent)) {
                    sizes[count] = ofHolding.applyAsDouble(holding);
                    moveColumns[count] = sources[holding];
                    count += sizes[count] == 0 ? 0 : 1;
                }
                if (count > start) {
                    holders[places] = constituent;
                    ends[places++] = count;
                }
            }
            held = Arrays.copyOf(holders, places);
        }

        /** Writes what each constituent that holds anything earns under one row of moves. */
        void fill(double[] moves, int from, double[] into, int at) {
            for (int place = 0, next = 0; place < held.length; place++) {
                double sum = 0;
                double gross = 0;
                for (int end = ends[place]; next < end; next++) {
                    double earned = sizes[next] * moves[from + moveColumns[next]];
                    sum += earned;
                    gross += Math.abs(earned);
                }
                into[at + place] = Double.isFinite(sum) ? Rounding.zeroIfNoise(sum, gross) : sum;
            }
        }
    }
}
