package io.faircap.input.internal.guess;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.DatePattern;
import io.faircap.input.internal.cell.NumericDate;
import io.faircap.input.internal.cell.Sides;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.StudyText;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that has its dates or scenarios across the top.
 *
 * @param by those with the groups, and last the one with the names
 * @param values one for each date or scenario
 */
record AcrossColumns(ColumnList by, ColumnList values) {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)[ _.#-]*(\\d{1,9})");
    private static final int LEAST_NUMBERED = 3;
    private static final int LEAST_NUMBERED_FOR_A_WARNING = 10;

    /** The columns if the study says that the table runs across, or the table shows it; else null. */
    static @Nullable AcrossColumns find(TableShape shape) {
        ReadOptions.Layout layout = shape.options.layout;
        boolean stated = layout == ReadOptions.Layout.ACROSS;
        boolean runsDown = !shape.stated.index.isEmpty() || !shape.stated.value.isEmpty();
        if (stated && runsDown) {
            throw shape.refusal(
                    "with layout: 'across' the header identifies the rows, and every column under it holds amounts. Remove index: and value:.");
        }
        if (shape.quantity.isListed() && layout == null && isList(shape)) {
            return ofList(shape);
        }
        boolean onlyAmounts =
                shape.ids.isEmpty() && shape.stated.by.isEmpty() && shape.numeric.equals(shape.constituents);
        if (!stated && (layout != null || runsDown || (onlyAmounts && hasDatesDown(shape)))) {
            return null;
        }
        ColumnList filled = shape.others();
        ColumnList numbers = filled.without(shape.label.where(shape.ids::contains))
                .where(column -> !column.isText() && !column.has(CellKind.DATE) && !column.is(ColumnWords.HOLDING));
        ColumnList dated = filled.where(column -> isDate(column, shape));
        boolean byDate = dated.size() > 1 && 2 * dated.size() >= numbers.size();
        ColumnList series =
                byDate ? dated : shape.outline.header.rows().isEmpty() ? ColumnList.NONE : numbered(numbers, stated);
        if (!stated && !isEvident(shape, filled, series, byDate)) {
            return null;
        }
        ColumnList values = series.isEmpty() ? numbers.without(ColumnWords.SUMMARY) : series;
        ColumnList by = names(shape, filled.without(values));
        if (values.isEmpty()) {
            throw shape.origin.refusal(shape.outline.firstLine, "no column holds amounts, beside the names.");
        }
        numbers.without(values).without(by).forEach(other -> remarkOn(other, shape, byDate));
        return new AcrossColumns(by, values);
    }

    /** Whether the lines have names, and nothing has a date. */
    private static boolean isList(TableShape shape) {
        boolean named = shape.label.isEmpty()
                ? shape.outline.data.size() > 1 && shape.numeric.size() < shape.constituents.size()
                : shape.label.has(Column::isText);
        return shape.dates == null
                && shape.stated.index.isEmpty()
                && !shape.outline.columns.has(column -> isDate(column, shape))
                && (named || !shape.stated.by.isEmpty());
    }

    /** One book, as a line for each name with its amount. */
    private static AcrossColumns ofList(TableShape shape) {
        ColumnList values = shape.stated.value.or(shape.numeric);
        if (values.size() != 1) {
            throw shape.refusal("each " + shape.origin.lineWord()
                    + " is a name, so one column must have what is held of it, but the numbers are in "
                    + Phrases.list(values.names()) + ". Say which with value:.");
        }
        return new AcrossColumns(names(shape, shape.columns.without(values).without(shape.stated.all)), values);
    }

    private static boolean hasDatesDown(TableShape shape) {
        return shape.dates != null
                && (shape.outline.data.size() == 1
                        || Set.copyOf(shape.dates.column().cells()).size() > 1);
    }

    private static boolean isDate(Column column, TableShape shape) {
        DatePattern pattern = shape.calendar.pattern();
        return CellKind.of(column.heading()) == CellKind.DATE
                || NumericDate.YEAR_MONTH_DAY.time(column.heading()) != Times.NONE
                || (pattern != null && pattern.time(column.heading()) != Times.NONE);
    }

    /** S1, S2, S3: the columns that share a stem and a number, if most do. Unasked, the numbers must count. */
    private static ColumnList numbered(ColumnList columns, boolean stated) {
        List<Column> series = columns.stream()
                .filter(column -> NUMBERED.matcher(column.name()).matches())
                .collect(Collectors.groupingBy(column -> part(column, 1)))
                .values()
                .stream()
                .max(Comparator.comparing(List::size))
                .orElse(List.of());
        IntSummaryStatistics numbers = series.stream()
                .mapToInt(column -> Integer.parseInt(part(column, 2)))
                .summaryStatistics();
        boolean counts = numbers.getMax() - (long) numbers.getMin() < 2L * series.size();
        return series.size() >= LEAST_NUMBERED && 2 * series.size() > columns.size() && (stated || counts)
                ? ColumnList.of(series.stream())
                : ColumnList.NONE;
    }

    private static String part(Column numbered, int group) {
        return NUMBERED.matcher(numbered.name()).replaceFirst("$" + group);
    }

    private static boolean isEvident(TableShape shape, ColumnList filled, ColumnList series, boolean byDate) {
        Predicate<Column> labels = column -> column.isText() || shape.ids.contains(column);
        // Text or codes, as opposed to amounts under a heading such as "Fund".
        boolean holdings = !shape.stated.by.isEmpty()
                || filled.where(ColumnWords.HOLDING)
                        .has(labels.or(
                                column -> column.index() == shape.outline.firstColumn() && column.allMatch("\\d{2,}")));
        boolean scenariosDown = filled.where(ColumnWords.SCENARIO).has(labels);
        boolean scenariosAcross = !series.isEmpty() && ColumnWords.SCENARIO.fits(part(series.get(0), 1));
        if (hasDatesDown(shape)) {
            // Trades have dates of their own, such as a maturity.
            return holdings
                    && !ColumnWords.plain(shape.key.get(0).name()).equals("date")
                    && (byDate || scenariosAcross);
        }
        String choice = " If each " + shape.origin.lineWord()
                + " is a constituent, add layout: 'across'; if each is a scenario, layout: 'wide'.";
        if (byDate && scenariosDown) {
            throw shape.refusal("dates run across the top, and scenarios down the side." + choice);
        }
        if (byDate
                || (!series.isEmpty() && !scenariosDown && (holdings || (!shape.label.isEmpty() && scenariosAcross)))) {
            return true;
        }
        boolean numberedAcross = scenariosAcross
                || (series.size() >= LEAST_NUMBERED_FOR_A_WARNING
                        && shape.outline.isWhole()
                        && series.size() > shape.outline.data.size());
        boolean namedDown = holdings && shape.stated.by.isEmpty() && shape.label.has(ColumnWords.HOLDING);
        if (!scenariosDown && shape.quantity != Quantity.CAPITAL && (numberedAcross || namedDown)) {
            shape.remarks.warn(shape.origin.name() + " was read with a scenario on each " + shape.origin.lineWord()
                    + ", but may be the other way round." + choice);
        }
        return false;
    }

    /** Those of {@code by:}, or else the one column among these that tells the lines apart. */
    static ColumnList names(TableShape shape, ColumnList others) {
        if (!shape.stated.by.isEmpty()) {
            return shape.stated.by;
        }
        ColumnList labels = others.where(
                        column -> column.isText() || shape.label.contains(column) || column.is(ColumnWords.HOLDING))
                .where(Column::isFilled);
        Predicate<Column> isSide = column -> shape.quantity.isHeld()
                && column.cells().stream().allMatch(cell -> cell.length() > 2 && Sides.sign(cell) != 0);
        ColumnList distinct =
                labels.size() == 1 ? labels : labels.where(Column::isDistinct).where(isSide.negate());
        if (distinct.isEmpty()) {
            throw unnamed(shape, labels);
        }
        return distinct.where(ColumnWords.HOLDING).last().or(distinct.first(1));
    }

    /** As a level of by:, a column such as "Basis" would have each amount counted twice. */
    private static FaircapException unnamed(TableShape shape, ColumnList labels) {
        List<String> levels = labels.without(ColumnWords.ALTERNATIVE).without(ColumnWords.CURRENCY).names().stream()
                .map(StudyText::of)
                .toList();
        List<String> conditions = labels.where(ColumnWords.ALTERNATIVE).stream()
                .flatMap(label -> label.cells().stream()
                        .limit(1)
                        .map(first -> StudyText.of(label.name()) + ": " + StudyText.of(first)))
                .toList();
        String advice = levels.isEmpty()
                ? "Say which does with by:."
                : "This would probably read it: by: " + levels + (conditions.isEmpty() ? "" : ", where: " + conditions)
                        + ". If a column's values restate the same amounts, it belongs in where:, not in by:.";
        return shape.origin.refusal(
                shape.outline.firstLine,
                "each " + shape.origin.lineWord() + " holds a constituent's amounts, but no one column names it. "
                        + advice);
    }

    private static void remarkOn(Column other, TableShape shape, boolean byDate) {
        if (byDate && CellKind.of(other.name()) == CellKind.GARBLED) {
            throw shape.refusal(
                    "the heading " + other.quoted() + " is not a date, as those beside it are. Correct it.");
        }
        if (!byDate && !other.is(ColumnWords.SUMMARY) && !other.is(ColumnWords.KEY)) {
            shape.remarks.warn(
                    WarningKind.LAYOUT,
                    shape.origin.name() + ": the column " + other.quoted()
                            + " is not numbered like the scenarios, and was left out. If it is one, number it.");
        }
    }
}
