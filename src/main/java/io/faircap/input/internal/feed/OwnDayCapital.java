package io.faircap.input.internal.feed;

import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Capital that is dated by the day on which it was made, and so rises with that day's loss. A forecast can only follow it a day later. */
final class OwnDayCapital {
    private static final double STRONG = 0.2;
    private static final double BEYOND_CHANCE = 3.7;

    private OwnDayCapital() {}

    static List<FeedFault> find(double[] capital, double[] pnl) {
        IntPredicate known = day -> day > 0 && capital[day] > 0 && capital[day - 1] > 0;
        double[] rises =
                series(capital.length, day -> known.test(day) ? Math.log(capital[day] / capital[day - 1]) : Double.NaN);
        // Some models follow the size of a move, and others only losses near the capital.
        for (DoubleUnaryOperator news :
                List.<DoubleUnaryOperator>of(Math::abs, multiple -> Math.max(0, multiple - 0.7))) {
            double[] surprises = series(
                    capital.length, day -> known.test(day) ? news.applyAsDouble(-pnl[day] / capital[day]) : Double.NaN);
            LagCorrelation sameDay = LagCorrelation.of(rises, surprises, 0);
            if (sameDay.value() > STRONG
                    && sameDay.z() > BEYOND_CHANCE
                    && sameDay.value()
                            > 2 * LagCorrelation.of(rises, surprises, 1).value()) {
                return List.of(
                        new FeedFault(
                                WarningKind.TIMING,
                                null,
                                "knows its own day",
                                "the total capital rises with the loss of its own day (a correlation of "
                                        + Phrases.rounded(sameDay.value(), 2)
                                        + "), which a forecast cannot know. Each row seems to be dated by the day on which it was made, and that flatters the model. Add lag: 1 beside capital:, to test each row on the next day."));
            }
        }
        return List.of();
    }

    private static double[] series(int days, IntToDoubleFunction value) {
        return LagCorrelation.centred(
                IntStream.range(0, days).mapToDouble(value).toArray());
    }
}
