package io.faircap.input.internal.guess;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.DateForm;
import io.faircap.input.internal.cell.DatePattern;
import io.faircap.input.internal.cell.LineFilter;
import io.faircap.input.internal.cell.NumericDate;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Selection;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a table's first rows say of its columns, before its layout is known. */
final class TableShape {
    final Outline outline;
    final Origin origin;
    final Source source;
    final Quantity quantity;
    final ReadOptions options;
    final Remarks remarks;
    final StatedColumns stated;
    final DateColumns calendar;
    final @Nullable DateForm dates;

    /** Every named column but the dates. */
    final ColumnList columns;

    /** Those that are used unless the study names others. */
    final ColumnList constituents;

    /** The constituents that are not text or dates in the first rows. */
    final ColumnList numeric;

    /** The columns that number or label the rows, with a name or without. */
    final ColumnList ids;

    /** Those of the ids that only their counting gives away. */
    final ColumnList likelyIds;

    /** The column that numbers or labels the rows of a table without dates, if any does. */
    final ColumnList label;

    /** That, or the first of the dates. */
    final ColumnList key;

    /** Where the index is said to hold dates, its heading need not say so. */
    static TableShape of(RowSource input, Source source, Selection selection, boolean indexIsDate, Remarks remarks) {
        List<String> headings = source.options().headings();
        List<String> known = Stream.concat(selection.knownNames().stream(), headings.stream())
                .toList();
        TableShape shape = new TableShape(new Outline(input, known, headings), source, indexIsDate, remarks);
        TableTop.remark(shape);
        return shape;
    }

    TableShape(Outline outline, Source source, boolean indexIsDate, Remarks remarks) {
        this.outline = outline;
        this.source = source;
        this.remarks = remarks;
        origin = outline.input.origin;
        quantity = source.quantity();
        options = source.options();
        stated = new StatedColumns(options, outline);
        ColumnList taken = stated.withMeaning.and(stated.filtered.where(column -> !mayHaveRole(column)));
        calendar = new DateColumns(
                outline,
                options.dateFormat == null ? null : new DatePattern(options.dateFormat),
                indexIsDate ? stated.index : ColumnList.NONE);
        DateForm found = stated.index.isEmpty() ? calendar.find(taken) : calendar.among(stated.index);
        dates = found != null && found.numeric() == NumericDate.YEAR && options.rows != null ? null : found;

        ColumnList others = dates == null ? outline.columns : outline.columns.without(dates.parts());
        ColumnList free = others.without(taken);
        int first = outline.firstColumn();
        // With an index, only a heading can say that another column is no constituent.
        likelyIds = free.where(column -> stated.index.isEmpty()
                && column.index() == first
                && IdColumns.role(column, true, this) == IdColumns.Role.LIKELY_ID);
        ids = others.where(column -> stated.index.contains(column)
                || likelyIds.contains(column)
                || (free.contains(column)
                        && IdColumns.role(column, column.index() == first, this) == IdColumns.Role.ID));
        columns = outline.header.rows().isEmpty()
                ? numbered(others.where(column -> !free.contains(column) || column.isFilled()), free.without(ids))
                : others.where(
                        column -> !free.contains(column) || !column.heading().isEmpty());
        constituents = columns.where(
                column -> stated.value.contains(column) || (free.contains(column) && !ids.contains(column)));
        numeric = constituents.where(
                column -> stated.value.contains(column) || (!column.isText() && !column.has(CellKind.DATE)));
        label = dates != null ? ColumnList.NONE : stated.index.isEmpty() ? guessLabel(taken) : stated.index.first(1);
        key = dates == null ? label : dates.parts().first(1);
    }

    /** A column of which several values are kept may still be the dates or the names. */
    private boolean mayHaveRole(Column filtered) {
        return filtered.is(ColumnWords.NAME)
                || (requireNonNull(stated.where.get(filtered)).size() > 1
                        && (filtered.is(ColumnWords.KEY) || !filtered.has(CellKind.NUMBER)));
    }

    /** Without a header, the constituents are X1, X2 and so on. */
    private static ColumnList numbered(ColumnList all, ColumnList free) {
        List<Column> named = new ArrayList<>();
        int count = 0;
        for (Column column : all) {
            named.add(free.contains(column) && !column.isText() ? column.named("X" + ++count) : column);
        }
        return ColumnList.of(named.stream());
    }

    private ColumnList guessLabel(ColumnList taken) {
        int place = outline.firstColumn();
        while (stated.qualifying.contains(outline.column(place))) {
            place++;
        }
        // One row may lack its label, as a total does.
        ColumnList text = ColumnList.of(outline.column(place))
                .without(taken)
                .where(first -> first.isText() && first.count(CellKind.EMPTY) <= 1);
        // Dask numbers each file's rows afresh.
        ColumnList keys = ids.where(id -> !id.name().equals("__null_dask_index__"));
        return keys.without(ColumnWords.HOLDING).or(keys).or(text).first(1);
    }

    /** The columns that hold anything, beside those that the study names. */
    ColumnList others() {
        return outline.columns
                .without(stated.all)
                .where(column -> !column.heading().isEmpty() || column.isFilled());
    }

    FaircapException refusal(String problem) {
        return origin.refusal(0, problem);
    }

    /** For lines that are told apart by their date or id. */
    Frame frame() {
        if (dates != null
                && dates.numeric() != null
                && !dates.numeric().remark().isEmpty()) {
            remarks.readAs(dates.numeric().remark());
        }
        Frame.Labels kind = !label.has(ids::contains)
                ? Frame.Labels.NAMES
                : label.get(0).cells().stream().allMatch(cell -> CellKind.of(cell) == CellKind.NUMBER)
                        ? Frame.Labels.NUMBERS
                        : Frame.Labels.IDS;
        return frame(
                dates,
                dates != null ? dates.parts() : stated.index.or(label),
                kind,
                numeric.places(),
                Math.max(key.end(), columns.end()),
                null);
    }

    /** For lines that are told apart by their name, whatever dates they have. */
    Frame frame(ColumnList by, ColumnList amounts, VectorText.Place vectors, Selection lines) {
        int first = amounts.get(0).index();
        return vectors == VectorText.Place.SPILLED
                ? frame(null, by.last(), Frame.Labels.NAMES, List.of(first, first + 1), Integer.MAX_VALUE, lines)
                : frame(
                        null,
                        by.last(),
                        Frame.Labels.NAMES,
                        amounts.places(),
                        others().and(stated.all).end(),
                        lines);
    }

    private Frame frame(
            @Nullable DateForm dated,
            ColumnList keys,
            Frame.Labels kind,
            List<Integer> numbers,
            int named,
            @Nullable Selection lines) {
        boolean told = !options.index.isEmpty()
                || (dated == null && !keys.isEmpty() && kind == Frame.Labels.NAMES && !stated.by.isEmpty());
        // Some programs stop each row before trailing columns that are empty throughout.
        int afterNumbers = Math.min(
                numbers.isEmpty() ? 0 : Collections.max(numbers) + 1,
                Math.min(outline.width(), outline.columns.size()));
        int needed = Math.max(
                afterNumbers, (dated == null ? keys : key).and(stated.all).end());
        return new Frame(
                outline,
                dated,
                keys,
                kind,
                told,
                numbers,
                needed,
                named,
                stated.of(SourceKeywords.AS_OF).end() - 1,
                filters(),
                lines);
    }

    List<LineFilter.Wish> filters() {
        return stated.where.entrySet().stream()
                .map(wish -> new LineFilter.Wish(
                        wish.getKey(), wish.getValue(), calendar.among(ColumnList.of(wish.getKey()))))
                .toList();
    }
}
