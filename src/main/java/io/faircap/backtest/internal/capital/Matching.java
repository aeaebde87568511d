package io.faircap.backtest.internal.capital;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.Instants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Lines up tables from another system with a portfolio, and lists whatever does not match. */
public final class Matching {
    private Matching() {}

    /** The rows of the portfolio that the capital is for. */
    public static int[] days(Portfolio portfolio, Portfolio capital) {
        return rows(capital.timeline(), portfolio.timeline(), "capital", "portfolio");
    }

    /** The places of those rows, counted back from the last, whose periods do not overlap. */
    public static int[] apart(int[] rows, int horizon) {
        BitSet kept = new BitSet();
        long latest = Integer.MAX_VALUE;
        for (int place = rows.length - 1; place >= 0; place--) {
            if (rows[place] <= latest) {
                kept.set(place);
                latest = (long) rows[place] - horizon;
            }
        }
        return kept.stream().toArray();
    }

    /** The capital, row after row, in the order of the portfolio's columns. */
    public static double[] columns(Portfolio portfolio, Portfolio capital) {
        Names names = Names.of(portfolio.names());
        List<String> strangers = new ArrayList<>();
        Set<String> unserved = new LinkedHashSet<>(portfolio.names());
        int[] source = new int[names.size()];
        for (int column = 0; column < capital.names().size(); column++) {
            OptionalInt match = names.find(capital.names().get(column));
            if (match.isPresent() && unserved.remove(portfolio.names().get(match.getAsInt()))) {
                source[match.getAsInt()] = column;
            } else {
                strangers.add(capital.names().get(column));
            }
        }
        if (!strangers.isEmpty() || !unserved.isEmpty()) {
            throw new FaircapException("The names of the capital do not match the portfolio's."
                    + (unserved.isEmpty() ? "" : " There is no capital for " + Phrases.list(unserved) + ".")
                    + (strangers.isEmpty() ? "" : " The portfolio has no " + Phrases.list(strangers) + "."));
        }
        return Storage.of(capital).select(source).values;
    }

    /** The one column of a table, on the days tested. */
    public static double[] series(Portfolio tested, Portfolio table) {
        if (table.names().size() != 1) {
            throw new FaircapException("The value-at-risk must be one column, for the total, but has "
                    + Phrases.list(table.names()) + ".");
        }
        int[] rows = table.timeline().isDated()
                ? rows(tested.timeline(), table.timeline(), "capital", "value-at-risk")
                : rowByRow(tested.days(), table.days(), "capital", "value-at-risk");
        double[] series =
                Arrays.stream(rows).mapToDouble(row -> table.value(row, 0)).toArray();
        if (Arrays.stream(series).allMatch(value -> value < 0)) {
            throw new FaircapException("Every value-at-risk is negative. Give it positive, like capital.");
        }
        return series;
    }

    /** For each row of {@code wanted}, its row in {@code held}. */
    private static int[] rows(Timeline wanted, Timeline held, String wanter, String holder) {
        // Numbers that do not start at 1 were given on purpose, as in an export of an undated backtest.
        boolean byNumber = !wanted.isDated() && !held.isDated() && wanted.number(0) > 1 && wanted.size() != held.size();
        if (!wanted.isDated() && !byNumber) {
            return rowByRow(wanted.size(), held.size(), wanter, holder);
        }
        int[] rows = new int[wanted.size()];
        Arrays.setAll(rows, row -> held.rowLike(wanted, row));
        List<String> absent = IntStream.range(0, rows.length)
                .filter(row -> rows[row] < 0)
                .mapToObj(wanted::label)
                .toList();
        if (!absent.isEmpty()) {
            throw new FaircapException("The " + wanter + " has "
                    + Phrases.count(absent.size(), byNumber ? "row" : "date")
                    + " that the " + holder + " (" + (held.isDated() || byNumber ? held : "no dates") + ") lacks: "
                    + Phrases.list(absent) + ".");
        }
        return rows;
    }

    private static int[] rowByRow(int wanted, int held, String wanter, String holder) {
        if (wanted != held) {
            throw new FaircapException("Without dates, rows are matched one by one, but the " + wanter + " has "
                    + Phrases.count(wanted, "row") + " and the " + holder + " has " + Phrases.grouped(held)
                    + ". Give both dates, or cut them to the same rows with last:.");
        }
        return IntStream.range(0, wanted).toArray();
    }

    /** The capital without its rows for days on which the portfolio lacked a figure. */
    public static Portfolio withoutDropped(Portfolio capital, Portfolio portfolio) {
        Set<Long> dropped = Set.copyOf(Storage.gaps(portfolio.timeline()).dropped());
        if (dropped.isEmpty() || !capital.timeline().isDated()) {
            return capital;
        }
        int[] kept = IntStream.range(0, capital.days())
                .filter(row -> !dropped.contains(Instants.of(capital.timeline(), row)))
                .toArray();
        return kept.length == 0 ? capital : Storage.rows(capital, kept);
    }

    /** These rising rows of the portfolio. Those between them have no capital, and count as dropped unless periods overlap. */
    public static Portfolio tested(Portfolio portfolio, int[] rows) {
        Portfolio tested = Storage.rows(portfolio, rows);
        LongStream skipped = IntStream.range(1, portfolio.horizon() == 1 ? rows.length : 0)
                .flatMap(at -> IntStream.range(rows[at - 1] + 1, rows[at]))
                .mapToLong(row -> Instants.of(portfolio.timeline(), row));
        return Storage.withGaps(tested, Storage.gaps(tested.timeline()).alsoDropping(skipped));
    }
}
