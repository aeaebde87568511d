package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.book.Instants;
import java.time.LocalDate;
import java.util.stream.IntStream;

/** What {@code holdout:} asks for: how many of the last days the ranking must not see. */
interface Holdout {
    Keyword<Holdout> KEYWORD = Keyword.of(
            "holdout",
            "a date, or a number of last days: the ranking sees only the days before, and the winner is judged on the rest",
            Holdout::read);

    int lastDays(Timeline tested);

    private static Holdout read(String option, Object value) {
        if (value instanceof Number) {
            int days = Given.count(option, value);
            return tested -> days;
        }
        LocalDate from = Given.date(option, value);
        return tested -> {
            if (!tested.isDated()) {
                throw new FaircapException("These rows have no dates. Give holdout: a number of last rows.");
            }
            return (int) IntStream.range(0, tested.size())
                    .filter(day -> !Instants.dayOf(tested, day).isBefore(from))
                    .count();
        };
    }

    /** At least one day is left on each side. */
    default int within(Timeline tested) {
        int days = lastDays(tested);
        if (days == 0 || days >= tested.size()) {
            throw new FaircapException("holdout: leaves no day "
                    + (days == 0 ? "to judge the winner on" : "to rank the models on")
                    + ". The days that all models have are " + tested + " (" + Phrases.grouped(tested.size()) + ").");
        }
        return days;
    }
}
