package io.faircap.portfolio.internal.book;

import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Timeline;
import java.time.LocalDate;
import java.util.stream.IntStream;

/** Remarks on books and rows whose dates do not keep step. */
public final class Staleness {
    /** Longer than Easter or Christmas closes a market. */
    private static final long LONGEST_BREAK = 6 * Instants.DAY;

    private Staleness() {}

    /** A book of trades stands for as long as nobody trades. */
    static void ofPositions(
            GappedTable holdings, GappedTable market, RowOpenings openings, boolean ofTrades, Notices notices) {
        long[] books = Instants.closes(holdings.timeline, market.days());
        long[] rows = market.instants();
        if (!market.timeline.isDated()) {
            return;
        }
        String last = holdings.timeline.label(books.length - 1);
        String end = market.timeline.label(rows.length - 1);
        if (!ofTrades && books.length > 1 && endsEarly(books, rows)) {
            notices.warning("The last book of " + holdings.origin + " is of " + last + ", and stands for the "
                    + Phrases.count(rows.length - Instants.countThrough(rows, books[books.length - 1]), "row")
                    + " up to " + end + ". If the book ended there, add to: '"
                    + market.days().dayOf(books[books.length - 1])
                    + "' to the market's source.");
        }
        if (endsEarly(rows, books)) {
            notices.warning("The last book of " + holdings.origin + " is of " + last + ", but " + market.origin
                    + " ends on " + end + ", so its capital knows nothing of the market since.");
        }
        long passed = IntStream.range(1, books.length)
                .filter(book -> books[book - 1] >= rows[0]
                        && books[book] < rows[rows.length - 1]
                        && Instants.countThrough(rows, books[book - 1]) == Instants.countThrough(rows, books[book]))
                .count();
        // Weekends alone pass over two books in seven.
        if (2 * passed > books.length && !openings.areWeeksOrLonger) {
            notices.warning(
                    holdings.origin + " changes more often than " + market.origin
                            + " has rows. Each row is earned by the last book before its date, which was set when part of its move was already known. Keep only the books of the rows' own dates.");
        }
    }

    static void ofVectors(Timeline dates, GappedTable realised, Notices notices) {
        if (endsEarly(Instants.closes(dates, realised.days()), realised.instants())) {
            notices.warning("The last vectors are of " + dates.label(dates.size() - 1) + ", but " + realised.origin
                    + " goes on to " + realised.timeline.label(realised.rows() - 1)
                    + ", and is tested on them all that time. To stop earlier, add to: there.");
        }
    }

    /** P&amp;L that stops while the vectors go on hides the losses of those days. It may come a day or two after them. */
    public static void ofRealised(Timeline dates, GappedTable realised, LocalDate wantedTo, Notices notices) {
        int tested = Instants.lastCloseBefore(dates, realised) + 1;
        int last = (int) IntStream.range(0, dates.size())
                        .filter(night -> !Instants.dayOf(dates, night).isAfter(wantedTo))
                        .count()
                - 1;
        int later = last - tested;
        if (tested > 0 && later > 2 * ((tested - 1) / realised.rows() + 1)) {
            notices.warning(realised.origin + " ends on " + realised.timeline.label(realised.rows() - 1)
                    + ", but the vectors go on to " + dates.label(last)
                    + ", so the latest are not tested. Mend the feed, or end the P&L with to: '"
                    + Instants.dayOf(realised.timeline, realised.rows() - 1) + "'.");
        }
    }

    /** Whether the other goes on for much longer than the first ever paused. */
    public static boolean endsEarly(long[] first, long[] other) {
        long longest = IntStream.range(1, first.length)
                .mapToLong(at -> first[at] - first[at - 1])
                .reduce(LONGEST_BREAK, Math::max);
        return other[other.length - 1] - first[first.length - 1] > 2 * longest;
    }
}
