package io.faircap.input.internal.layout;

import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.scan.Body;
import io.faircap.input.internal.scan.NumberReader;
import io.faircap.input.internal.scan.RowWidths;
import io.faircap.input.internal.shape.Header;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.table.Column;
import io.faircap.input.internal.table.Flaws;
import io.faircap.input.internal.table.RowIndex;
import io.faircap.input.internal.table.Selection;
import io.faircap.input.internal.table.SourceTable;
import io.faircap.input.internal.table.StoredNumbers;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads rows of date, name and value, in any order, into one column per name. */
final class LongReader {
    private static final double ABSENT = Flaws.missing(0);

    private final TableShape shape;
    private final LongColumns layout;
    private final Source source;
    private final Selection selection;
    private final Limits limits;
    private final Remarks remarks;

    /** One attempt at placing the values. */
    private final class Pivot implements StoredNumbers {
        private final Flaws flaws = new Flaws();
        private final RowIndex rows = new RowIndex(true);
        private final Map<Long, Integer> rowOf = new HashMap<>();
        private final Map<String, Long> scenarios = new HashMap<>();
        private final Map<String, Integer> columnOf = new LinkedHashMap<>();
        private final List<double @Nullable []> columns = new ArrayList<>();
        private boolean repeats;
        private boolean timed;

        void put(long key, Row row, NumberReader numbers) {
            String name = row.cell(layout.name().index());
            int column = columnOf.computeIfAbsent(name, first -> addColumn(first, row));
            double[] values = columns.get(column);
            if (values == null) {
                return;
            }
            int place = rowOf.computeIfAbsent(key, first -> {
                rows.add(first, 0);
                return rows.size() - 1;
            });
            if (place >= values.length) {
                int length = values.length;
                values = Arrays.copyOf(values, Math.max(place + 1, length + length / 2));
                Arrays.fill(values, length, values.length, ABSENT);
                columns.set(column, values);
            }
            boolean free = Double.doubleToRawLongBits(values[place]) == Double.doubleToRawLongBits(ABSENT);
            repeats |= !free;
            values[place] = free
                    ? numbers.read(row, layout.value().index())
                    : flaws.bad(
                            row.line(),
                            "has a second value for " + Origin.quote(row.cell(shape.key()))
                                    + ". Keep one row for each name and date, or add such rows up first.");
        }

        private int addColumn(String name, Row row) {
            if (name.isEmpty()) {
                throw shape.origin.refusal(
                        row.line(),
                        "the column " + Origin.quote(layout.name().name())
                                + " is empty, so the value belongs to nobody. Add the name, or remove the row.");
            }
            if (columns.size() == limits.columns()) {
                throw shape.origin.refusal(
                        row.line(),
                        "there are more than " + Phrases.count(limits.columns(), "name")
                                + ". If that is right, raise limits.columns in the configuration.");
            }
            columns.add(selection.mayUse(Header.tidy(name)) ? new double[0] : null);
            return columns.size() - 1;
        }

        /** Numbered scenarios are ordered by number, and others as they first appear. */
        long scenario(String label) {
            return label.length() < 16
                            && !label.isEmpty()
                            && label.chars().allMatch(digit -> digit >= '0' && digit <= '9')
                    ? Long.parseLong(label)
                    : scenarios.computeIfAbsent(label, first -> (1L << 60) + scenarios.size());
        }

        @Override
        public double get(int row, int column) {
            double[] values = columns.get(column);
            return values != null && row < values.length ? values[row] : ABSENT;
        }
    }

    LongReader(
            TableShape shape, LongColumns layout, Source source, Selection selection, Limits limits, Remarks remarks) {
        this.shape = shape;
        this.layout = layout;
        this.source = source;
        this.selection = selection;
        this.limits = limits;
        this.remarks = remarks;
    }

    SourceTable read() {
        // Markets close at different hours, so times count only where a name has two in a day.
        Pivot pivot = pivot(true);
        if (pivot.repeats && pivot.timed) {
            pivot = pivot(false);
        }
        pivot.rows.sort();
        if (shape.dates == null) {
            pivot.rows.forgetTimes();
        }
        List<Column> all = Column.inOrder(
                pivot.columnOf.keySet().stream().map(Header::tidy).toList());
        List<Column> chosen = selection.choose(shape.origin, all, all);
        remarks.readAs("the layout is long, with names in "
                + Origin.quote(layout.name().name()) + " and values in "
                + Origin.quote(layout.value().name()));
        if (chosen.size() < all.size()) {
            remarks.leftOut(Phrases.count(all.size() - chosen.size(), "name") + " that the study does not use");
        }
        return new SourceTable(shape.origin, chosen, Column.names(all), pivot.rows, pivot, pivot.flaws, remarks);
    }

    private Pivot pivot(boolean byDay) {
        Pivot pivot = new Pivot();
        NumberReader numbers = new NumberReader(shape, source.options(), pivot.flaws, remarks);
        RowWidths widths = new RowWidths(shape);
        try (Body body = new Body(shape, remarks)) {
            for (Row row = body.next(); row != null; row = body.next()) {
                if (widths.isRagged(row)
                        && (row.size() > shape.header.names().size()
                                || source.options().missing() != ReadOptions.Missing.DROP)) {
                    throw shape.origin.refusal(row.line(), "the line " + widths.explain(row));
                }
                if (widths.isRagged(row)) {
                    remarks.leftOut(shape.origin.line(row.line()) + ", which is cut short");
                    continue;
                }
                long day = Times.startOfDay(body.time());
                pivot.timed |= day != body.time();
                long key = shape.dates == null ? pivot.scenario(row.cell(shape.label)) : byDay ? day : body.time();
                pivot.put(key, row, numbers);
            }
            body.finish(row -> false);
        }
        numbers.finish(List.of(layout.value()), source.quantity());
        return pivot;
    }
}
