package io.faircap.input.internal.feed;

import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.Notices;
import io.faircap.portfolio.Group;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Horizon;
import io.faircap.portfolio.internal.book.Night;
import java.util.ArrayList;
import java.util.List;

/** The way in to the checks of finished tables. */
public final class FeedChecks {
    /** Fewer rows do not show what is usual. */
    private static final int LEAST_ROWS = 30;

    private FeedChecks() {}

    /**
     * Checks P&amp;L, or the moves of a market, before any horizon is applied. Undated rows are scenarios, in which runs of zeros and
     * huge losses are usual.
     */
    public static void ofRows(
            GappedTable table, List<Source> sources, Horizon horizon, WatchedNames watched, Notices notices) {
        if (!table.timeline.isDated() || table.rows() < LEAST_ROWS || !table.slices.isEmpty()) {
            return;
        }
        List<ReadOptions> options = sources.stream().map(Source::options).toList();
        DatedColumns dated = new DatedColumns(
                table, sources.stream().allMatch(source -> source.quantity().isMoney()));
        FeedFault.tell(DeadRows.find(dated, watched), table.origin, options, notices);
        if (dated.booked) {
            FeedFault.tell(WildAmounts.find(dated), table.origin, options, notices);
            FeedFault.tell(DeadRows.shrunk(dated, watched), table.origin, options, notices);
            FeedFault.tell(DeadRows.neverEarning(dated, watched), table.origin, options, notices);
        }
        if (horizon.rows() == 1) {
            SerialRows.overlap(dated)
                    .ifPresentOrElse(
                            rows -> notices.note(
                                    table.origin + ": the rows look like overlapping sums over " + rows
                                            + " rows. If they are, write horizon " + rows
                                            + ", given: true in the portfolio, so that standard errors and backtests allow for that."),
                            () -> FeedFault.tell(SerialRows.find(dated), table.origin, options, notices));
        }
    }

    /** Checks the latest of some dated positions or units against those before. */
    public static void ofBooks(GappedTable books, Source source, Notices notices) {
        if (!source.options().trades) {
            FeedFault.tell(RescaledBook.find(books), books.origin, List.of(source.options()), notices);
        }
    }

    /** Checks each night's vectors against those of the night before.  */
    public static void ofNights(
            Timeline dates, List<Night> nights, List<Group> groups, Source source, Notices notices) {
        FeedFault.tell(NightChanges.find(dates, nights, groups), source.shownAs(), List.of(source.options()), notices);
    }

    /**
     * Checks the total of capital from elsewhere.
     *
     * @param tested the rows of the portfolio that it is for
     * @param lagged whether the study says when each row was made
     */
    public static void ofCapital(
            double[] capital, Portfolio tested, Portfolio portfolio, boolean lagged, Source source, Notices notices) {
        if (capital.length >= LEAST_ROWS) {
            List<FeedFault> faults = new ArrayList<>(CapitalFeed.find(capital, tested, portfolio));
            if (!lagged) {
                faults.addAll(OwnDayCapital.find(capital, tested.totals()));
            }
            FeedFault.tell(faults, source.shownAs(), List.of(source.options()), notices);
        }
    }
}
