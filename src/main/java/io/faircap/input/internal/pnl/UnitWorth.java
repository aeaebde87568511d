package io.faircap.input.internal.pnl;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.read.FirstLines;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.StudyText;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.internal.book.GappedTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Warns where the columns that a table of units leaves out say that a unit is not worth its price once. */
public final class UnitWorth {
    /** Quantity times price, as a file rounds it. */
    private static final double EXACT = 1e-4;

    /** A line's own price explains its worth within this factor. */
    private static final double NEAR = 1.01;

    /** The market's price may be of another day. No multiplier is nearer to 1 than this factor. */
    private static final double OFF = 1.9;

    /** Where only its heading says that a column is a worth. */
    private static final double FAR_OFF = 5;

    private static final int MOST_TOLD = 5;
    private static final Set<Double> CONTRACT_SIZES = DoubleStream.of(
                    0.01,
                    0.1,
                    0.5,
                    1,
                    2,
                    5,
                    10,
                    12.5,
                    20,
                    25,
                    50,
                    100,
                    200,
                    250,
                    400,
                    500,
                    1000,
                    2000,
                    2500,
                    5000,
                    10_000,
                    12_500,
                    25_000,
                    37_500,
                    40_000,
                    42_000,
                    50_000,
                    62_500,
                    100_000,
                    112_000,
                    125_000,
                    12_500_000)
            .boxed()
            .collect(Collectors.toSet());

    /** A first line, with its units times all multipliers, and the market's price then or NaN. */
    private record Holding(String instrument, double units, double multiplier, double price, FirstLines.Line line) {
        double cell(int column) {
            return line.others()[column];
        }

        /** How many times the units at a price a column has. */
        double ratio(int column, double perUnit) {
            return Math.abs(cell(column) / (units * perUnit));
        }
    }

    private final HeldBook book;
    private final ColumnList columns;
    private final Notices notices;
    private final List<Holding> holdings = new ArrayList<>();

    /** The columns that are a price or a worth, and so no contract sizes. */
    private final BitSet explained = new BitSet();

    private UnitWorth(HeldBook book, FirstLines lines, @Nullable GappedTable prices, Notices notices) {
        this.book = book;
        this.notices = notices;
        columns = lines.columns;
        for (int at = 0; at < book.columns.size(); at++) {
            String instrument = book.holdings.instruments.get(at);
            double multiplier = book.multiplier(instrument);
            lines.of(book.columns.get(at))
                    .ifPresent(line -> holdings.add(new Holding(
                            instrument,
                            line.units() * multiplier,
                            multiplier,
                            prices == null ? Double.NaN : prices.lastKnown(instrument, line.time()),
                            line)));
        }
    }

    public static void check(HeldBook book, @Nullable GappedTable prices, Notices notices) {
        if (book.firstLines == null) {
            return;
        }
        UnitWorth check = new UnitWorth(book, book.firstLines, prices, notices);
        IntStream.range(0, check.columns.size()).forEach(check::judgeAsWorth);
        if (book.options.multiplierColumn == null) {
            IntStream.range(0, check.columns.size()).forEach(check::judgeAsSizes);
        }
    }

    private void judgeAsWorth(int column) {
        if (columns.get(column).is(ColumnWords.NO_WORTH)) {
            return;
        }
        int[] marks = IntStream.range(0, columns.size())
                .filter(mark -> mark != column && isProduct(column, holding -> holding.cell(mark)))
                .toArray();
        boolean proven = marks.length > 0 || isProduct(column, Holding::price);
        // The market's prices are converted, and the column may not be.
        if ((marks.length == 0 && book.options.exchange != null)
                || !(proven || columns.get(column).is(ColumnWords.WORTH))) {
            return;
        }
        explained.set(column);
        Arrays.stream(marks).forEach(explained::set);
        Map<String, Double> ratios = new LinkedHashMap<>();
        String first = "";
        for (Holding holding : holdings) {
            double price = Arrays.stream(marks)
                    .mapToDouble(holding::cell)
                    .filter(mark -> mark > 0)
                    .findFirst()
                    .orElse(holding.price);
            double ratio = holding.ratio(column, price);
            double allowed = proven ? OFF : FAR_OFF;
            if (ratio > 0
                    && !isWithin(ratio, allowed)
                    && !isWithin(holding.ratio(column, holding.price), allowed)
                    && Arrays.stream(marks)
                            .noneMatch(mark -> isWithin(holding.ratio(column, holding.cell(mark)), NEAR))) {
                ratios.putIfAbsent(holding.instrument, ratio * holding.multiplier);
                first = !first.isEmpty()
                        ? first
                        : "The units of " + Origin.quote(holding.instrument) + " come to "
                                + BookInMoney.money(holding.units * price) + ", where that has "
                                + BookInMoney.money(holding.cell(column));
            }
        }
        if (!ratios.isEmpty()) {
            warn(Origin.quote(ratios.keySet()) + (ratios.size() == 1 ? " is not worth its " : " are not worth their ")
                    + columns.get(column).quoted() + ". " + first + ". Say how many times its price a unit is worth, "
                    + advice(ratios) + ".");
        }
    }

    /** Whether a column is the units times a price on some line. One unit is worth any price, and proves nothing. */
    private boolean isProduct(int column, ToDoubleFunction<Holding> price) {
        return holdings.stream()
                .anyMatch(holding -> !isWithin(Math.abs(holding.units), OFF)
                        && Math.abs(price.applyAsDouble(holding)) != 1
                        && isWithin(holding.ratio(column, price.applyAsDouble(holding)), 1 + EXACT));
    }

    private static boolean isWithin(double ratio, double factor) {
        return ratio < factor && ratio * factor > 1;
    }

    /** Numbers are offered only where each is a usual size, since a ratio may hide a rate of exchange or an old price. */
    private String advice(Map<String, Double> ratios) {
        Map<String, BigDecimal> sizes = new LinkedHashMap<>();
        book.options.multipliers.entries.forEach((name, size) -> sizes.put(name, new BigDecimal(Phrases.plain(size))));
        ratios.forEach((name, ratio) -> sizes.put(name, new BigDecimal(Phrases.rounded(ratio, 3))));
        boolean usual = sizes.values().stream().allMatch(size -> CONTRACT_SIZES.contains(size.doubleValue()));
        return usual
                        && sizes.size() <= MOST_TOLD
                        && book.options.multiplierColumn == null
                        && book.options.multipliers.ofAll == null
                ? "as with multiplier: " + StudyText.of(sizes)
                : "with multiplier:";
    }

    private void judgeAsSizes(int column) {
        Column heading = columns.get(column);
        Set<Double> values = holdings.stream()
                .map(holding -> holding.cell(column))
                .filter(Double::isFinite)
                .collect(Collectors.toSet());
        boolean sizes = values.size() > 1
                && CONTRACT_SIZES.containsAll(values)
                && values.stream().anyMatch(size -> size > 10 || size == 0.01)
                && !explained.get(column)
                && !heading.is(ColumnWords.NO_SIZE);
        if ((sizes || heading.is(ColumnWords.MULTIPLIER))
                && holdings.stream()
                        .anyMatch(holding -> holding.cell(column) > 0 && holding.cell(column) != holding.multiplier)) {
            warn(heading.quoted()
                    + " was left out, but looks like contract sizes. If a unit is worth so many times its price, add multiplier: "
                    + StudyText.of(heading.name()) + ".");
        }
    }

    private void warn(String finding) {
        WarningKind.SCALE.tell(book.holdings.amounts.origin + ": " + finding, book.options, notices);
    }
}
