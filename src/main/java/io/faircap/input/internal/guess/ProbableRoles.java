package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.MoneyUnit;
import io.faircap.input.internal.cell.ScanRequest;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.SourceKeywords;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A guess at what a table's columns mean, for the user to judge. It is never acted on. */
final class ProbableRoles {
    private static final int LEAST_REPEATS_AS_DESIGN = 5;

    final ColumnList index;
    final ColumnList value;
    final ColumnList by;
    final Map<Column, List<String>> where = new LinkedHashMap<>();
    final ColumnList probability;

    /** The amounts of a wide table, where there are several. */
    final ColumnList columns;

    /** A column in which the lines that are summed differ, with the same few values in every row. They may be parts, or not. */
    final ColumnList choice;

    /** Whether lines are left to add up when one of its values is kept. */
    final boolean sumWithinChoice;

    final boolean sum;

    /** Whether these roles leave one line for each row and constituent, or lines that may be summed. */
    final boolean fit;

    private final TableShape shape;
    private final ColumnSample sample;

    ProbableRoles(TableShape shape, ColumnSample sample) {
        StatedColumns stated = shape.stated;
        this.shape = shape;
        this.sample = sample;
        index = stated.index.or(guessIndex());
        ColumnList open = sample.columns.without(index).without(stated.by).without(stated.qualifying);
        ColumnList weight = open.where(ColumnWords.WEIGHT).first(1);
        ColumnList free = open.without(weight);
        probability = shape.options.probability != null
                ? stated.of(SourceKeywords.PROBABILITY)
                : weight.where(sample::varies);
        ColumnList kinds = free.without(stated.value).where(this::isKind);
        by = stated.by.isEmpty() ? guessBy(kinds) : stated.by;
        ColumnList amounts = by.isEmpty() ? guessAmounts(free.without(kinds)) : guessValue(free.without(kinds));
        value = stated.value.or(
                (amounts.size() == 1 && shape.options.columns.isEmpty()) || !by.isEmpty() ? amounts : ColumnList.NONE);
        columns = value.isEmpty() && by.isEmpty() && sample.isWhole() ? amounts : ColumnList.NONE;
        by.and(free).without(stated.filtered).where(sample::varies).forEach(this::filter);

        List<List<String>> kept = sample.lines.stream()
                .filter(line -> where.entrySet().stream()
                        .allMatch(entry -> entry.getValue()
                                .contains(line.get(entry.getKey().index()))))
                .toList();
        long repeats = kept.size() - ColumnSample.combinations(kept, index.and(by));
        sum = shape.options.sum || repeats > 0;
        choice = repeats == 0 || shape.options.trades
                ? ColumnList.NONE
                : free.without(by)
                        .without(value)
                        .without(columns)
                        .without(ColumnWords.HOLDING)
                        .where(column -> hasSameValuesInEveryRow(column, kept))
                        .first(1);
        sumWithinChoice = ColumnSample.combinations(kept, index.and(by).and(choice)) < kept.size();
        // A date that slipped in twice must be removed, not summed.
        boolean toldApart = ColumnSample.combinations(kept, index.and(by).and(kinds)) == kept.size();
        boolean designed = Set.copyOf(kept).size() == kept.size()
                && (shape.dates == null || (repeats >= LEAST_REPEATS_AS_DESIGN && 5 * repeats > kept.size()));
        boolean byAmounts = by.has(
                column -> !isKind(column) && sample.values(column).stream().anyMatch(cell -> !cell.matches("\\d+")));
        fit = !byAmounts
                && !(sum && shape.quantity.isQuoted())
                && !index.isEmpty()
                && !kept.isEmpty()
                && (by.isEmpty() || !value.isEmpty())
                && (toldApart || designed || shape.options.sum);
    }

    /** Scenarios go before dates, which then say when a run was made. */
    private ColumnList guessIndex() {
        ColumnList scenarios = shape.ids.where(ColumnWords.SCENARIO).where(sample::varies);
        if (shape.dates == null) {
            return scenarios.first(1).or(shape.label.without(ColumnWords.HOLDING));
        }
        // Hours that are numbered within each day belong to the date.
        boolean mayHaveHours =
                shape.stated.by.isEmpty() && !shape.dates.column().isDistinct();
        ColumnList hours = shape.numeric
                .without(shape.stated.value)
                .without(ColumnWords.HOLDING)
                .without(ColumnWords.CODE)
                .where(column -> mayHaveHours && Counting.of(column.numbers()) == Counting.STEPS);
        return scenarios.where(ColumnWords.ID).first(1).or(shape.dates.parts().and(hours.first(1)));
    }

    /** Whether a column says what kind of line it is, in words or in codes. */
    private boolean isKind(Column column) {
        boolean coded = Stream.of(ColumnWords.CODE, ColumnWords.NAME, ColumnWords.HOLDING, ColumnWords.ALTERNATIVE)
                        .anyMatch(column::is)
                || Counting.of(column.numbers()) == Counting.YEARS;
        return column.isText() || (coded && sample.values(column).stream().allMatch(cell -> cell.matches("-?\\d+")));
    }

    private ColumnList guessBy(ColumnList kinds) {
        ColumnList names = kinds.without(ColumnWords.ALTERNATIVE)
                .without(ColumnWords.OF_EVENT)
                .where(column -> !MoneyUnit.fill(sample.values(column)))
                .where(column -> !column.is(ColumnWords.CURRENCY) || shape.quantity == Quantity.RATES)
                .where(column -> !column.is(ColumnWords.KEY) || column.is(ColumnWords.HOLDING));
        // A column that only renames the rows, or has one part beside its total, names no constituents.
        ColumnList varying = ColumnList.of(names.stream()
                .filter(column -> parts(column).size() > 1 && (shape.quantity.isHeld() || splitsRows(column)))
                .sorted(Comparator.comparing(column -> sample.values(column).size())));
        if (varying.isEmpty()) {
            return names.where(column -> !sample.varies(column) && (column.is(ColumnWords.HOLDING) || !column.isText()))
                    .first(1);
        }
        ColumnList holdings = varying.where(column -> column.is(ColumnWords.HOLDING) || column.is(ColumnWords.NAME));
        // What is held are assets, and not the trades in them.
        return (shape.quantity.isHeld() ? holdings.without(ColumnWords.TRADE) : holdings)
                .or(holdings)
                .or(varying.last());
    }

    private boolean splitsRows(Column column) {
        return ColumnSample.combinations(sample.lines, index.and(ColumnList.of(column)))
                > ColumnSample.combinations(sample.lines, index);
    }

    private List<String> parts(Column column) {
        return sample.values(column).stream()
                .filter(cell -> !ColumnWords.standsForAll(cell))
                .toList();
    }

    /** Of a table without names. Ids, days of the year and the like are numbers too. */
    private ColumnList guessAmounts(ColumnList free) {
        ColumnList numbers = free.where(column -> column.has(CellKind.NUMBER))
                .without(ColumnWords.KEY)
                .without(ColumnWords.EVENT)
                .without(ColumnWords.EVENT_DETAIL)
                .without(shape.stated.filtered)
                .where(column -> !hasSameValuesInEveryRow(column, sample.lines) || column.is(ColumnWords.AMOUNT));
        return shape.quantity.isMoney()
                ? numbers.where(ColumnWords.AMOUNT)
                        .without(ColumnWords.SIDE_FIGURE)
                        .or(numbers)
                : numbers;
    }

    /** The last row is not judged, since the sample may end within it. */
    private boolean hasSameValuesInEveryRow(Column column, List<List<String>> lines) {
        if (sample.values(column).size() > ScanRequest.FEW) {
            return false;
        }
        List<Integer> places = index.and(by).places();
        Map<List<String>, Set<String>> ofRows = new LinkedHashMap<>();
        for (List<String> line : lines) {
            ofRows.computeIfAbsent(
                            places.stream()
                                    .filter(place -> place < line.size())
                                    .map(line::get)
                                    .toList(),
                            first -> new HashSet<>())
                    .add(line.get(column.index()));
        }
        Set<Set<String>> kinds =
                ofRows.values().stream().limit(Math.max(0, ofRows.size() - 1)).collect(Collectors.toSet());
        return ofRows.size() > 2 && kinds.size() == 1 && kinds.iterator().next().size() > 1;
    }

    private ColumnList guessValue(ColumnList free) {
        ColumnList numbers = free.where(column -> column.has(CellKind.NUMBER));
        if (numbers.has(ColumnWords.DEBIT) && numbers.has(ColumnWords.CREDIT)) {
            return ColumnList.NONE;
        }
        // A table of holdings has counts, prices and worth side by side, and any of them would run.
        if (shape.quantity.isHeld() && numbers.size() > 1) {
            Predicate<Column> isWorth =
                    column -> column.is(ColumnWords.WORTH) || column.name().equalsIgnoreCase("amount");
            return (shape.quantity == Quantity.UNITS ? numbers.where(ColumnWords.COUNT) : numbers.where(isWorth))
                    .first(1);
        }
        return numbers.where(ColumnWords.AMOUNT)
                .without(ColumnWords.SIDE_FIGURE)
                .first(1)
                .or(numbers.last());
    }

    private void filter(Column column) {
        List<String> values = sample.values(column);
        List<String> parts = parts(column);
        boolean runDate = shape.dates != null
                && shape.key.contains(column)
                && splitsRows(column)
                && !column.is(ColumnWords.OF_EVENT);
        if (parts.size() < values.size()) {
            List<String> whole =
                    values.stream().filter(ColumnWords::standsForAll).limit(1).toList();
            where.put(column, by.contains(column) ? parts : whole);
        } else if (!by.contains(column) && (runDate || column.is(ColumnWords.ALTERNATIVE))) {
            where.put(column, values.subList(0, 1));
        }
    }
}
