package io.faircap.input.internal.read;

import static java.util.Objects.requireNonNull;

import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.KeptCells;
import io.faircap.input.internal.cell.NumberLines;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.ScanRequest;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.input.internal.guess.Frame;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.guess.TextColumns;
import io.faircap.input.internal.guess.TotalColumns;
import io.faircap.input.internal.guess.TotalRow;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Selection;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries out a plan: posts each line's amounts to their rows and constituents. The layouts differ only in where those are named. */
final class Posting {
    private static final int CELLS_OF_A_NAME = 64;

    private final Plan plan;
    private final Frame frame;
    private final Origin origin;
    private final Source source;
    private final ReadOptions options;
    private final Remarks ofLines = new Remarks();
    private final Ledger ledger;
    private final Clocks clocks;
    private final NumberReader numbers;
    private final RowProbabilities probabilities;
    private final int probability;
    private final @Nullable LineNames names;
    private final UnusedCells unused;
    private final LineFactors factors;
    private final FirstLines firstLines;
    private final int[] amounts;
    private final Row elements;
    private final int[] lastColumn;
    private final KeptCells lastCell = new KeptCells();
    private int lastLine;

    /** The rows that the amounts of one line are for, where they run across; and the line that gave them, if it was a vector's. */
    private int[] top;

    private int modelLine;

    /** The constituent and the line of each empty vector, until it is known how long vectors are. */
    private final List<int[]> empties = new ArrayList<>();

    Posting(Plan plan, Source source, boolean byDay) {
        this.plan = plan;
        this.source = source;
        frame = plan.frame();
        origin = frame.origin();
        options = source.options();
        ledger = new Ledger(plan, options);
        clocks = new Clocks(plan, options, ledger, byDay);
        numbers = new NumberReader(plan, options.percent, options.na, ledger.flaws);
        probabilities = new RowProbabilities(plan, options.hasRatios());
        probability = plan.stated().of(SourceKeywords.PROBABILITY).end() - 1;
        names = plan.isWide() ? null : new LineNames(plan, options);
        unused = new UnusedCells(plan, options.sum);
        factors = new LineFactors(plan, source, numbers, ledger.flaws);
        firstLines = new FirstLines(
                source.quantity() == Quantity.UNITS
                                && !plan.isWide()
                                && plan.amounts().size() == 1
                        ? plan.unused()
                        : ColumnList.NONE);
        amounts = plan.amounts().indexes();
        boolean mayBeCut = !frame.input().typed && !plan.hasVectors();
        lastColumn = plan.amounts()
                .where(column -> mayBeCut && column.index() == frame.needed() - 1)
                .indexes();
        elements = frame.input().newRow();
        top = plan.top().stream().mapToInt(ledger::row).toArray();
        if (plan.rows() == Plan.Rows.IDS) {
            IntStream.range(0, top.length)
                    .forEach(at -> ledger.rows.label(
                            plan.top().get(at), () -> plan.amounts().names().get(at)));
        }
    }

    /** What a pass over the table must give. */
    ScanRequest request() {
        ColumnList keys = plan.by()
                .and(plan.stated().qualifying)
                .and(unused.needed())
                .and(firstLines.columns)
                .and(source.quantity() == Quantity.PRICES ? plan.watched() : ColumnList.NONE);
        // Lines of probabilities must agree, and each side must be seen with its own sign.
        boolean sums = options.sum
                && options.na.isEmpty()
                && firstLines.columns.isEmpty()
                && !options.has(SourceKeywords.SIDE)
                && (probability >= 0 || options.probability == null);
        boolean vectors = plan.vectors() == VectorText.Place.IN_A_CELL
                && options.na.isEmpty()
                && options.probability == null
                && !Boolean.TRUE.equals(options.percent);
        return ScanRequest.of(
                keys.places(), plan.amounts().places(), sums, plan.watched().places(), vectors);
    }

    /** Null where amounts do not go to the ledger as they stand. */
    @Nullable
    RepeatedKeys repeats() {
        return factors.isIdle()
                        && ledger.terms.isIdle()
                        && options.probability == null
                        && RepeatedKeys.suit(plan, unused)
                ? new RepeatedKeys(
                        ledger,
                        () -> RepeatedKeys.form(plan, unused, numbers.plainMark()),
                        () -> numbers.takesPlain(amounts[0]) && !clocks.mindsTimes())
                : null;
    }

    /** Posts the body's line. */
    void post(Row line, Body body) {
        boolean ragged = frame.isRagged(line);
        if (ragged && names != null) {
            leaveOut(line);
            return;
        }
        lastCell.keep(line, lastColumn);
        lastLine = line.line();
        ledger.pairedLines = line.pairedLines();
        if (!ragged) {
            unused.watch(line);
        }
        LineNames.Entry named = names == null ? null : names.of(line);
        boolean used = named == null || named.used;
        // Where an absent pair is 0, a row is there even if only the names that are not used have a line in it.
        boolean needsRow = used || options.absentIsZero() || source.quantity().isHeld() || options.probability != null;
        int own = plan.isAcross() || !needsRow ? -1 : clocks.row(body, line.line(), named == null ? 0 : named.column);
        if (body.learns()) {
            body.learn(new RepeatedKeys.Fate(named, own, unused.currentShares()));
        }
        if (!needsRow) {
            return;
        }
        if (probability >= 0 && own >= 0) {
            probabilities.post(own, line, probability, probability);
        }
        boolean scaled = used && !ragged && !factors.isIdle() && (named == null || !named.probability);
        if (scaled) {
            factors.take(line);
        }
        double[] whole = line.vector();
        if (whole != null) {
            postWhole(whole, requireNonNull(named), scaled, line);
            return;
        }
        boolean folded = plan.hasVectors();
        Row cells = folded ? plan.vectors().elements(line, amounts[0], elements) : line;
        if (folded) {
            takeLength(cells.size(), line, requireNonNull(named));
        }
        for (int at = 0, count = folded ? top.length : amounts.length; at < count; at++) {
            int row = own < 0 ? top[at] : own;
            int place = folded ? at : amounts[at];
            if (named != null && named.probability) {
                probabilities.post(row, cells, place, amounts[folded ? 0 : at]);
            } else if (used) {
                int column = named == null ? at : named.column;
                double amount = ragged ? flawOf(line) : numbers.read(cells, place, amounts[folded ? 0 : at]);
                amount = scaled ? factors.apply(amount, column, clocks.known(row), line.line()) : amount;
                ledger.post(row, column, amount, line.line());
                unused.add(row, column, amount);
                if (!ragged && source.quantity() == Quantity.UNITS) {
                    firstLines.post(
                            line,
                            column,
                            plan.rows() == Plan.Rows.TIMES ? clocks.known(row) : Exchange.LATEST,
                            amount,
                            numbers);
                } else if (!ragged && !ledger.terms.isIdle()) {
                    double paid = ledger.terms.income(line, at, numbers);
                    ledger.terms.post(
                            line,
                            at,
                            row,
                            column,
                            scaled ? factors.apply(paid, column, clocks.known(row), line.line()) : paid);
                }
            }
        }
    }

    /** The rows of a vector are its places. */
    private void postWhole(double[] vector, LineNames.Entry named, boolean scaled, Row line) {
        takeLength(vector.length, line, named);
        long night = clocks.known(0);
        for (int row = 0; scaled && row < vector.length; row++) {
            vector[row] = factors.apply(vector[row], named.column, night, line.line());
        }
        if (named.used) {
            unused.add(named.column, vector);
            ledger.post(named.column, vector, line.line());
        }
    }

    /** The quick way through the lines that follow the body's, while there is nothing to decide. */
    void postPlain(Body body) {
        if (!plan.isWide() || options.sum || !plan.stated().qualifying.isEmpty() || !unused.isIdle()) {
            return;
        }
        List<NumberLines> runs = numbers.readPlain(body, amounts);
        for (; !runs.isEmpty(); runs = numbers.readPlain(body, amounts)) {
            for (NumberLines run : runs) {
                clocks.append(run, frame.key());
                ledger.post(run, amounts);
            }
        }
    }

    private void takeLength(int length, Row line, LineNames.Entry named) {
        if (top.length == 0 && length == 0 && named.used) {
            empties.add(new int[] {named.column, line.line()});
        } else if (top.length == 0) {
            top = ledger.takeVectors(length);
            modelLine = line.line();
            empties.forEach(empty ->
                    Arrays.stream(top).forEach(row -> ledger.post(row, empty[0], Flaws.missing(empty[1]), empty[1])));
        } else if (length > 0 && length != top.length) {
            throw line.refusal("the vector in " + plan.amounts().quoted() + " has " + Phrases.count(length, "value")
                    + ", but the one on " + origin.line(modelLine) + " has " + Phrases.grouped(top.length)
                    + ". All must have one value for each scenario.");
        }
    }

    /** About the memory that it takes, in numbers. */
    long cells() {
        return ledger.cells() + (long) CELLS_OF_A_NAME * (names == null ? 0 : names.size());
    }

    /** A ragged line of a wide table matters only if its row is used. */
    private double flawOf(Row line) {
        return mayBeDropped(line)
                ? Flaws.missing(line.line())
                : ledger.flaws.bad(line.line(), "cannot be read, as the line " + RowWidths.explain(frame, line));
    }

    private boolean mayBeDropped(Row line) {
        return options.missing == ReadOptions.Missing.DROP && line.size() < frame.width();
    }

    private void leaveOut(Row line) {
        if (!mayBeDropped(line)) {
            throw line.refusal("the line " + RowWidths.explain(frame, line));
        }
        ofLines.leftOut(origin.line(line.line()) + ", which is cut short");
        if (options.absentIsZero() || plan.isAcross()) {
            ofLines.warn(
                    WarningKind.GAPS,
                    origin.at(line.line()) + " is cut short and was left out, so the totals lack its amounts.");
        }
    }

    /** Judges the end of the file, after the body's last line. */
    void finish(Body body) {
        body.finish(stray -> plan.isWide()
                && TotalRow.chance(ledger, ledger.rows.size(), numbers.amounts(stray::cell, amounts)) >= 0);
        if (body.endedMidRow() && lastColumn.length > 0) {
            RowWidths.warnIfCut(frame, lastLine, lastCell.toString(), ofLines);
        }
    }

    /** The table gets the remarks on its whole source too. */
    SourceTable close(Remarks ofSource) {
        Remarks remarks = ofSource.copy().add(ofLines);
        RowIndex rows = ledger.rows;
        Selection selection = plan.selection();
        int last = rows.size() - 1;
        if (plan.isWide()
                && frame.dates() == null
                && !options.sum
                && last >= 0
                && probabilities.mayBeTotal(last)
                && TotalRow.isAt(last, rows.line(last), ledger, unused.totalLine == lastLine, plan, remarks)) {
            ledger.removeLast();
        }
        numbers.finish(source, remarks);
        List<Constituent> all =
                names == null ? TextColumns.kept(plan, numbers::isText, remarks) : names.columns(ledger, remarks);
        List<Constituent> chosen = names == null
                ? all
                : (source.quantity().isHeld() ? selection.underEveryParent(all) : selection)
                        .choose(origin, all, all, Constituent::name)
                        .toList();
        if (chosen.size() < all.size()) {
            remarks.leftOut(Phrases.count(all.size() - chosen.size(), "name") + " that the study does not use");
        }
        if (!chosen.isEmpty()) {
            int posted = rows.size();
            new RowOrder(rows, plan, options, origin, remarks).arrange(chosen.size(), clocks);
            if (options.probability != null) {
                rows.setProbabilities(probabilities.inOrder(rows, posted), options.hasRatios());
            }
        }
        ledger.remark(remarks);
        if (clocks.storedInUtc || rows.hasTimes(true)) {
            remarks.readAs("times with a zone are taken in UTC");
        }
        TotalColumns totals = new TotalColumns(
                (row, column) -> ledger.get(rows.stored(row), column), rows.size(), rows::line, origin, remarks);
        List<Constituent> kept =
                selection.named(origin, selection.isExplicit() ? chosen : totals.kept(chosen, source.quantity()));
        List<String> offered = selection.offered(plan.isWide() ? plan.offered() : Constituent.names(all));
        SourceTable.Seen seen = new SourceTable.Seen(
                unused.digests, factors.currencies, ledger.rowPairs, ledger.columnPairs, ledger.terms, firstLines);
        return new SourceTable(source, origin, kept, offered, rows, ledger, ledger.flaws, remarks, plan, seen);
    }
}
