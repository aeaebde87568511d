package io.faircap.input.internal.layout;

import io.faircap.input.internal.keyed.Constituents;
import io.faircap.input.internal.keyed.Ledger;
import io.faircap.input.internal.keyed.SummedColumns;
import io.faircap.input.internal.row.Demand;
import io.faircap.input.internal.row.KeptCell;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.scan.Body;
import io.faircap.input.internal.scan.NumberReader;
import io.faircap.input.internal.scan.ProbabilityCells;
import io.faircap.input.internal.scan.RowWidths;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.table.Column;
import io.faircap.input.internal.table.Flaws;
import io.faircap.input.internal.table.SourceTable;
import io.faircap.internal.Phrases;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One pass over lines that each name their constituent. The layouts differ only in which amounts a line posts. */
final class NamedLines {
    /** Posts the amounts of one line. */
    interface Poster {
        /** The key is the line's own time or id. */
        void post(Row line, long key, Constituents.Entry constituent);
    }

    final Ledger ledger;
    final NumberReader numbers;
    final ProbabilityCells probabilities;

    private final TableShape shape;
    private final List<Column> by;
    private final ReadTask task;
    private final Constituents constituents;

    NamedLines(TableShape shape, List<Column> by, ReadTask task, Supplier<String> adviceOnRepeats) {
        this.shape = shape;
        this.by = by;
        this.task = task;
        Flaws flaws = new Flaws();
        ledger = new Ledger(shape.origin, task.options(), flaws, adviceOnRepeats);
        numbers = new NumberReader(shape, task.options(), flaws, task.remarks());
        probabilities = new ProbabilityCells(shape, task.options(), task.remarks());
        constituents = new Constituents(by, task.selection(), shape.origin, task.limits());
    }

    void read(List<Column> values, Poster poster) {
        Remarks remarks = task.remarks();
        RowWidths widths = new RowWidths(shape);
        SummedColumns summed = new SummedColumns(
                shape,
                Stream.concat(by.stream(), values.stream()).toList(),
                task.roles().sum());
        int last = widths.lastNumberColumn();
        KeptCell lastCell = new KeptCell();
        int lastLine = 0;
        Column probability = shape.stated.probability();
        Demand demand = Demand.of(
                Stream.concat(by.stream(), Stream.ofNullable(probability))
                        .map(Column::index)
                        .toList(),
                values.stream().map(Column::index).toList());
        // Lines of probabilities must agree, and are not added up.
        boolean sums =
                task.roles().sum() && (probability != null || task.roles().probability() == null);
        try (Body body = new Body(shape, task.roles(), sums ? summed.allowSums(demand) : demand, remarks)) {
            for (Row line = body.next(); line != null; line = body.next()) {
                if (widths.isRagged(line)) {
                    leaveOut(line, widths);
                    continue;
                }
                summed.watch(line);
                poster.post(line, body.key(), constituents.of(line));
                lastCell.keep(line, last);
                lastLine = line.line();
            }
            body.finish(line -> false);
            if (body.endedMidRow() && values.get(values.size() - 1).index() == last) {
                widths.warnIfCut(lastLine, lastCell.toString(), remarks);
            }
        }
        numbers.finish(values, task.source().quantity());
        summed.finish(remarks);
    }

    private void leaveOut(Row line, RowWidths widths) {
        if (line.size() > shape.header.names().size() || task.options().missing() != ReadOptions.Missing.DROP) {
            throw shape.origin.refusal(line.line(), "the line " + widths.explain(line));
        }
        task.remarks().leftOut(shape.origin.line(line.line()) + ", which is cut short");
        if (task.roles().absentIsZero() || shape.key() == by.get(by.size() - 1).index()) {
            task.remarks()
                    .warn(shape.origin.at(line.line())
                            + " is cut short and was left out, so the totals lack its amounts.");
        }
    }

    SourceTable table(Ledger.Keys keys, Predicate<Constituents.Entry> isConstituent) {
        Remarks remarks = task.remarks();
        boolean gapsAreFilled = task.roles().absentIsZero() || task.options().missing() != ReadOptions.Missing.FAIL;
        List<Column> all = constituents.columns(ledger, gapsAreFilled, isConstituent, remarks);
        List<Column> chosen = task.selection().choose(shape.origin, all, all);
        if (chosen.size() < all.size()) {
            remarks.leftOut(Phrases.count(all.size() - chosen.size(), "name") + " that the study does not use");
        }
        return ledger.close(keys, chosen, Column.names(all), task.source().quantity(), remarks);
    }

    /** "names in 'Trade', under groups in 'Desk'" */
    static String describe(List<Column> by) {
        List<String> names =
                by.stream().map(column -> Origin.quote(column.name())).toList();
        return "names in " + names.get(names.size() - 1)
                + (names.size() == 1
                        ? ""
                        : ", under groups in " + Phrases.list(names.subList(0, names.size() - 1)) + ",");
    }
}
