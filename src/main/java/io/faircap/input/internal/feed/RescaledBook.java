package io.faircap.input.internal.feed;

import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.internal.book.GappedTable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A latest book in which every holding has leapt or shrunk, as when a feed turns to thousands. */
final class RescaledBook {
    private RescaledBook() {}

    static List<FeedFault> find(GappedTable books) {
        int last = books.rows() - 1;
        DoubleSummaryStatistics factors = IntStream.range(0, last < 1 ? 0 : books.names.size())
                .mapToDouble(holding -> Math.abs(books.get(last, holding) / books.get(last - 1, holding)))
                .filter(factor -> factor > 0 && Double.isFinite(factor))
                .summaryStatistics();
        boolean larger = factors.getMin() >= NightChanges.JUMP;
        // One holding alone may well be traded so.
        if (factors.getCount() < 2 || !(larger || factors.getMax() <= 1 / NightChanges.JUMP)) {
            return List.of();
        }
        String date = books.timeline.label(last);
        return List.of(new FeedFault(
                WarningKind.SCALE,
                null,
                "rescaled on " + date,
                "every holding that the book of " + date + " has kept is "
                        + (larger
                                ? "at least " + Phrases.rounded(factors.getMin(), 2) + " times"
                                : "at most 1/" + Phrases.rounded(1 / factors.getMax(), 2) + " of")
                        + " what it was in the book before. Check that the feed has not changed its unit."));
    }
}
