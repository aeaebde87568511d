package io.faircap.input.internal.feed;

import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.internal.book.GappedTable;
import java.util.List;
import java.util.stream.IntStream;

/** A latest book that has leapt or shrunk, both as a whole and in most of its holdings, as when a feed turns to thousands. */
final class RescaledBook {
    private RescaledBook() {}

    static List<FeedFault> find(GappedTable books) {
        int last = books.rows() - 1;
        double[] factors = IntStream.range(0, last < 1 ? 0 : books.names.size())
                .mapToDouble(holding -> Math.abs(books.get(last, holding) / books.get(last - 1, holding)))
                .filter(factor -> factor > 0 && Double.isFinite(factor))
                .sorted()
                .toArray();
        // One holding alone may well be traded so.
        if (factors.length < 2) {
            return List.of();
        }
        double atLeast = factors[(factors.length - 1) / 2];
        double atMost = factors[factors.length / 2];
        double gross = gross(books, last);
        // Leftovers that are bought up again leap too, but only to a size that the book has had before.
        boolean larger = atLeast >= NightChanges.JUMP
                && IntStream.range(0, last).allMatch(row -> gross >= NightChanges.JUMP * gross(books, row));
        boolean smaller = atMost <= 1 / NightChanges.JUMP && gross <= gross(books, last - 1) / NightChanges.JUMP;
        if (!larger && !smaller) {
            return List.of();
        }
        String date = books.timeline.label(last);
        return List.of(new FeedFault(
                WarningKind.SCALE,
                null,
                "rescaled on " + date,
                "most holdings that the book of " + date + " has kept are "
                        + (larger
                                ? "at least " + Phrases.rounded(atLeast, 2) + " times"
                                : "at most 1/" + Phrases.rounded(1 / atMost, 2) + " of")
                        + " what they were in the book before. Check that the feed has not changed its unit."));
    }

    private static double gross(GappedTable books, int row) {
        return IntStream.range(0, books.names.size())
                .mapToDouble(holding -> Math.abs(books.get(row, holding)))
                .sum();
    }
}
