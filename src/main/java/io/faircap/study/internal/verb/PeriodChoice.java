package io.faircap.study.internal.verb;

import io.faircap.Execution;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.Subperiod;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code periods:} asks for: the way to cut a backtest into named parts. */
interface PeriodChoice {
    Keyword<PeriodChoice> KEYWORD = new Keyword<>(
            "periods",
            "judge each 'year', 'quarter' or 'month' too, or ranges such as [Crisis: ['2008-09-01', '2009-03-31']]",
            Keyword.Offer.NOTHING,
            List.of("year", "quarter", "month"),
            PeriodChoice::read);

    List<Subperiod> cut(Backtest whole, Execution execution);

    private static PeriodChoice read(String option, Object value) {
        if (value instanceof CharSequence) {
            return switch (Given.choice(option, value, KEYWORD.choices())) {
                case "year" -> Subperiod::years;
                case "quarter" -> Subperiod::quarters;
                default -> Subperiod::months;
            };
        }
        if (!(value instanceof Map<?, ?> map) || map.isEmpty()) {
            throw Given.wrong(
                    option,
                    "'year', 'quarter', 'month' or named ranges, such as [Crisis: ['2008-09-01', '2009-03-31']]",
                    value);
        }
        Map<String, List<LocalDate>> ranges = new LinkedHashMap<>();
        // Groovy reads the name in [2008: ...] as a number.
        map.forEach((name, range) -> ranges.put(String.valueOf(name), ends("The period '" + name + "'", range)));
        return (whole, execution) -> ranges.entrySet().stream()
                .map(range -> Subperiod.of(
                        whole,
                        range.getKey(),
                        range.getValue().get(0),
                        range.getValue().get(1),
                        execution))
                .toList();
    }

    private static List<LocalDate> ends(String period, @Nullable Object range) {
        List<?> ends = range instanceof Map<?, ?> map && map.keySet().equals(Set.of("from", "to"))
                ? Arrays.asList(map.get("from"), map.get("to"))
                : Given.list(range);
        if (ends.size() != 2) {
            throw Given.wrong(period, "its first and last date, as in ['2008-09-01', '2009-03-31']", range);
        }
        return ends.stream().map(end -> Given.date(period, end)).toList();
    }
}
