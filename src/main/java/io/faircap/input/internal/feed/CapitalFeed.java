package io.faircap.input.internal.feed;

import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import java.util.ArrayList;
import java.util.List;

/** Capital from elsewhere that has stopped coming, or has leapt. Either hides the losses of those days. */
final class CapitalFeed {
    /** Times the most of the days before. */
    private static final int LEAP = 30;

    private static final int DAYS_BEFORE = 20;

    private CapitalFeed() {}

    static List<FeedFault> find(double[] capital, Portfolio tested, Portfolio portfolio) {
        Timeline days = tested.timeline();
        if (!days.isDated()) {
            return List.of();
        }
        List<FeedFault> faults = new ArrayList<>();
        int last = capital.length - 1;
        int lastRow = portfolio.timeline().rowLike(days, last);
        int step = (lastRow - portfolio.timeline().rowLike(days, 0) - 1) / last + 1;
        int untested = portfolio.days() - 1 - lastRow;
        if (untested > 2 * step) {
            faults.add(new FeedFault(
                    WarningKind.DEAD,
                    null,
                    "ends on " + days.label(last),
                    "the capital ends on " + days.label(last) + ", so the last " + Phrases.count(untested, "row")
                            + " of P&L are not tested. Mend the feed, or end the portfolio there with to:."));
        }
        double most = 0;
        for (int day = 0; day <= last; day++) {
            if (day >= DAYS_BEFORE && most > 0 && capital[day] > LEAP * most) {
                faults.add(new FeedFault(
                        WarningKind.OUTLIERS,
                        null,
                        "leaps on " + days.label(day),
                        "the total capital of " + days.label(day) + " is more than " + LEAP
                                + " times that of any day before. Check that the feed has not changed its unit."));
            }
            most = Math.max(most, capital[day]);
        }
        return faults;
    }
}
