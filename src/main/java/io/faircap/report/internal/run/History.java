package io.faircap.report.internal.run;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.internal.Chunks;
import io.faircap.internal.Phrases;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Whether the days that a backtest shares with its baseline still have the same P&amp;L and capital.
 *
 * @param firstRestated a date or a row number; null where all are the same
 */
record History(int daysCompared, @Nullable Object firstRestated, int daysRestated, String how) {
    static final History UNKNOWN = new History(0, null, 0, "");

    /** Of a day's largest figure. A longer run may roll the same day's capital in another order. */
    private static final double SAME = 1e-9;

    private static final String CAPITAL_OF = "the capital of ";
    private static final String STARTS_AFRESH =
            ". This run starts on that day, and the baseline earlier. If the estimator builds on the day before, as a policy"
                    + " does, that alone changes its capital. Leave out days: to keep the first day";

    /** Takes the {@code daily} of both. */
    static History of(Fields now, JsonNode then) {
        Map<String, Integer> earlier = new HashMap<>();
        for (int day = 0; day < then.path("day").size(); day++) {
            earlier.put(then.path("day").path(day).asString(""), day);
        }
        Map<?, ?> capital = (Map<?, ?>) requireNonNull(now.get("capital"));
        List<String> present = capital.keySet().stream().map(String::valueOf).toList();
        Collection<String> stored = then.path("capital").propertyNames();
        CommonNames common = new CommonNames(present, stored);
        List<?> days = (List<?>) requireNonNull(now.get("day"));
        Map<String, List<String>> names = common.bySoleHolder(name -> capitalOnSharedDays(
                days, earlier, capital.get(name), then.path("capital").path(name)));
        History found = UNKNOWN;
        for (int day = 0; day < days.size(); day++) {
            Integer place = earlier.get(String.valueOf(days.get(day)));
            if (place != null) {
                Chunks.stopIfInterrupted();
                String difference = difference(now, day, then, place, names);
                boolean startsLater = day == 0 && place > 0 && difference.startsWith(CAPITAL_OF);
                found = found.plus(days.get(day), startsLater ? difference + STARTS_AFRESH : difference);
            }
        }
        return found;
    }

    /** Of one name in both runs, without signs. Takes the place of each of the baseline's days. */
    private static double capitalOnSharedDays(
            List<?> days, Map<String, Integer> earlier, @Nullable Object now, JsonNode then) {
        double sum = 0;
        for (int day = 0; day < days.size(); day++) {
            Integer place = earlier.get(String.valueOf(days.get(day)));
            if (place != null) {
                sum += Math.abs(at(now, day)) + Math.abs(then.path(place).asDouble(0));
            }
        }
        return sum;
    }

    private History plus(Object day, String difference) {
        boolean first = firstRestated == null && !difference.isEmpty();
        return new History(
                daysCompared + 1,
                first ? day : firstRestated,
                daysRestated + (difference.isEmpty() ? 0 : 1),
                first ? difference : how);
    }

    private record Figure(String what, double then, double now) {}

    /** In words; empty where there is none. A name that only one run knows had no capital in the other. */
    private static String difference(Fields now, int day, JsonNode then, int place, Map<String, List<String>> names) {
        Map<?, ?> capital = (Map<?, ?>) requireNonNull(now.get("capital"));
        List<Figure> figures = new ArrayList<>(
                List.of(new Figure("the P&L", stored(then.path("pnl"), place), at(now.get("pnl"), day))));
        names.forEach((common, spellings) -> {
            double before = 0;
            double after = 0;
            for (String name : spellings) {
                JsonNode series = then.path("capital").path(name);
                before += series.isMissingNode() ? 0 : stored(series, place);
                after += at(capital.get(name), day);
            }
            figures.add(new Figure(CAPITAL_OF + common, before, after));
        });
        // The checksum's weights follow from the names.
        boolean hasChecksum =
                then.has("pnlChecksum") && names.values().stream().allMatch(spellings -> spellings.size() == 1);
        double allowed = SAME
                * figures.stream()
                        .mapToDouble(figure -> Math.abs(figure.now()))
                        .max()
                        .orElseThrow();
        return figures.stream()
                .filter(figure -> Math.abs(figure.now() - figure.then()) > allowed)
                .findFirst()
                .map(figure -> {
                    Digits money = Digits.suiting(4, DoubleStream.of(figure.then(), figure.now()))
                            .showing(DoubleStream.of(figure.now() - figure.then()));
                    return figure.what() + " was " + money.of(figure.then()) + ", and is now " + money.of(figure.now());
                })
                .orElseGet(() -> hasChecksum
                                && Math.abs(stored(then.path("pnlChecksum"), place) - at(now.get("pnlChecksum"), day))
                                        > 2 * allowed
                        ? "P&L has moved between constituents"
                        : "");
    }

    private static double at(@Nullable Object series, int day) {
        return series instanceof List<?> list ? ((Number) list.get(day)).doubleValue() : 0;
    }

    private static double stored(JsonNode series, int place) {
        if (!series.path(place).isNumber()) {
            throw new FaircapException(
                    "The baseline is damaged: its daily figures are not all numbers, or do not cover its days.");
        }
        return series.path(place).doubleValue();
    }

    /** For later days of the same backtest. */
    History followedBy(History later) {
        History first = firstRestated == null ? later : this;
        return new History(
                daysCompared + later.daysCompared, first.firstRestated, daysRestated + later.daysRestated, first.how);
    }

    /** For several backtests: restated if any is. */
    History and(History other) {
        return (firstRestated == null) == (other.firstRestated == null)
                ? other.daysCompared > daysCompared ? other : this
                : firstRestated == null ? other : this;
    }

    String word() {
        return daysCompared == 0 ? "unknown" : firstRestated == null ? "same" : "restated";
    }

    String sentence() {
        if (daysCompared == 0) {
            return "History: unknown, since the baseline has no daily figures for these days. export 'results.json' after a backtest writes them."
                    + " Under a horizon, the periods count back from the last row, so two runs may share none.";
        }
        return firstRestated == null
                ? "History stands: P&L and capital are the same on the " + Phrases.count(daysCompared, "day")
                        + " that both backtests have."
                : "History is restated on " + Phrases.grouped(daysRestated) + " of "
                        + Phrases.count(daysCompared, "day") + ". The first is "
                        + (firstRestated instanceof Number ? "row " : "") + firstRestated + ", where " + how + ".";
    }
}
