package io.faircap.input.internal.read;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.CellMap;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.Sides;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a line's side, multiplier and currency make of its amounts, before they are added to any others. */
final class LineFactors {
    private static final int MOST_REMEMBERED = 1000;

    /** For each constituent of the ledger, the currency of its first line. */
    final Map<Integer, String> currencies = new HashMap<>();

    private final Origin origin;
    private final ReadOptions options;
    private final Flaws flaws;
    private final NumberReader numbers;
    private final @Nullable Column multipliers;
    private final @Nullable CellMap<Integer> sides;
    private final @Nullable CellMap<Exchange.Rate> rates;
    private final boolean converts;
    private final boolean mindsCurrencies;
    private final boolean lacksNames;
    private int sign = 1;
    private double multiplier = 1;
    private Exchange.@Nullable Rate rate;

    /** The first short lines whose amounts are above zero, and below. */
    private int unsignedLine;

    private int signedLine;

    LineFactors(Plan plan, Source source, NumberReader numbers, Flaws flaws) {
        this.numbers = numbers;
        this.flaws = flaws;
        origin = plan.frame().origin();
        options = source.options();
        lacksNames = options.trades && plan.isWide() && plan.amounts().size() == 1;
        multipliers =
                options.multiplierColumn == null ? null : plan.stated().terms.get(options.multiplierColumn);
        converts = source.convertsLines();
        mindsCurrencies = !converts || source.quantity().isHeld();
        ColumnList side = plan.stated().of(SourceKeywords.SIDE);
        ColumnList currency = plan.stated().of(SourceKeywords.CURRENCY);
        if (!currency.isEmpty() && options.exchange == null) {
            throw new FaircapException(
                    "currency: needs the word currency in the portfolio block, to say what to convert into, as in: currency 'USD', rates: [EUR: 1.08]");
        }
        sides = side.isEmpty() ? null : new CellMap<>(side, MOST_REMEMBERED, line -> sign(line, side.get(0)));
        rates = currency.isEmpty()
                ? null
                : new CellMap<>(currency, MOST_REMEMBERED, line -> rate(line, currency.get(0)));
    }

    private Exchange.Rate rate(Row line, Column currency) {
        return requireNonNull(options.exchange).rate(line.cell(currency.index()));
    }

    private static int sign(Row line, Column side) {
        String word = line.cell(side.index());
        int found = Sides.sign(word, side.name());
        if (found == 0) {
            throw line.refusal(
                    "the column " + side.quoted() + " has " + Origin.quote(word)
                            + ", which is neither long nor short, buy nor sell. Correct it, or leave such lines out with where:.");
        }
        return found;
    }

    boolean isIdle() {
        return sides == null && rates == null && multipliers == null;
    }

    void take(Row line) {
        sign = sides == null ? 1 : sides.get(line);
        rate = rates == null ? null : rates.get(line);
        if (multipliers != null) {
            multiplier = numbers.read(line, multipliers.index(), multipliers.index());
            if (!(multiplier > 0)) {
                throw line.refusal("the column " + multipliers.quoted() + " has "
                        + (line.isEmpty(multipliers.index()) ? "nothing" : Origin.quote(line.cell(multipliers.index())))
                        + ", but a multiplier must be a number above zero. Write 1 where a unit is worth its price.");
            }
        }
    }

    /** An amount of the line that was taken last, for a row that is known at this time. */
    double apply(double written, int column, long time, int line) {
        double amount = Double.isNaN(written) ? written : multiplier * (sides == null ? written : sided(written, line));
        Exchange.Rate own = rate;
        if (own == null || Double.isNaN(amount)) {
            return amount;
        }
        if (mindsCurrencies
                && !currencies.computeIfAbsent(column, first -> own.code).equals(own.code)
                && !converts) {
            if (lacksNames) {
                throw origin.refusal(
                        "has no column of names, so its lines would all be trades in one thing. Add that column, and name it with by:.");
            }
            return flaws.bad(
                    line,
                    "is in " + own.code + " here, and in " + currencies.get(column)
                            + " above. Give each currency a name of its own.");
        }
        double factor = converts ? own.at(time, time == Exchange.LATEST || options.spans(time)) : 1;
        return Double.isNaN(factor) ? flaws.bad(line, own.lacks(time)) : amount * factor;
    }

    /** Short amounts may all carry their sign, or none. */
    private double sided(double amount, int line) {
        if (sign > 0 && amount < 0) {
            throw origin.refusal(
                    line,
                    "the line is long or a purchase, but its amount is below zero. Correct the one or the other; or, if the signs say it all, remove side:.");
        }
        unsignedLine = sign < 0 && amount > 0 && unsignedLine == 0 ? line : unsignedLine;
        signedLine = sign < 0 && amount < 0 && signedLine == 0 ? line : signedLine;
        if (unsignedLine > 0 && signedLine > 0) {
            throw origin.refusal(
                    line,
                    "the amount is below zero on " + origin.line(signedLine) + " and above on "
                            + origin.line(unsignedLine) + ", though both are short or sales. Write them alike.");
        }
        return sign * Math.abs(amount);
    }
}
