package io.faircap.input.internal.across;

import io.faircap.input.internal.advice.ReadingAdvice;
import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.input.internal.row.Demand;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.row.RowCursor;
import io.faircap.input.internal.row.RowSource;
import io.faircap.input.internal.shape.SampleRow;
import io.faircap.input.internal.shape.StatedColumns;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.table.Column;
import io.faircap.internal.Phrases;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with a vector in each line, shown as one with the vectors' elements in columns of their own, at its end. */
public final class UnfoldedVectors implements RowSource {
    /** Beside columns of amounts, a few numbers in a cell are more likely to be tags. */
    private static final int LEAST_BESIDE_AMOUNTS = 10;

    private final TableShape table;
    private final Column vector;
    private final Limits limits;
    /** Whether the file's separator also stands between the elements, so that they are cells already. */
    private final boolean spilled;

    private final int width;
    private final int length;
    private final int modelLine;

    private UnfoldedVectors(TableShape table, Column vector, boolean spilled, Limits limits) {
        this.table = table;
        this.vector = vector;
        this.spilled = spilled;
        this.limits = limits;
        width = spilled ? vector.index() + 1 : table.header.names().size();
        SampleRow model = table.outline.data().stream()
                .filter(row -> !row.cell(vector.index()).isEmpty())
                .findFirst()
                .orElseThrow();
        length = elements(model.cells()).size();
        modelLine = model.line();
    }

    /** Null for a table whose amounts are not in vectors. */
    public static @Nullable UnfoldedVectors find(TableShape table, Source source, Limits limits) {
        ReadOptions.Layout layout = source.options().layout();
        if (layout != null && layout != ReadOptions.Layout.ACROSS) {
            return null;
        }
        Column value = table.stated.value();
        Column spill = spill(table);
        if (spill != null && (value == null || value.equals(spill))) {
            return new UnfoldedVectors(table, spill, true, limits);
        }
        List<Column> vectors = IntStream.range(0, table.header.names().size())
                .filter(place -> (value == null || value.index() == place)
                        && 2 * table.outline.count(place, CellKind.VECTOR) >= Math.max(1, table.outline.filled(place)))
                .mapToObj(place -> StatedColumns.at(place, table.header.names()))
                .toList();
        if (vectors.isEmpty()) {
            return null;
        }
        UnfoldedVectors first = new UnfoldedVectors(table, vectors.get(0), false, limits);
        boolean amounts =
                table.numeric.stream().anyMatch(column -> table.outline.count(column.index(), CellKind.NUMBER) > 0);
        if (value == null
                && amounts
                && first.length < LEAST_BESIDE_AMOUNTS
                && !ColumnWords.mentionsAmount(first.vector.name())) {
            return null;
        }
        if (vectors.size() > 1) {
            throw table.origin.refusal(
                    "has vectors in " + Phrases.list(Column.names(vectors)) + ". Choose one, as in value: "
                            + ReadingAdvice.text(vectors.get(0).name()) + ".");
        }
        return first;
    }

    /** The last heading, if every line goes on past it, and something shows that this is no stray separator. */
    private static @Nullable Column spill(TableShape table) {
        int last = table.header.names().size() - 1;
        while (last > 0 && table.header.name(last).isEmpty()) {
            last--;
        }
        int place = last;
        List<SampleRow> rows = table.outline.data();
        if (place < 1
                || table.input.isTyped()
                || rows.stream()
                        .anyMatch(row ->
                                row.cell(place).isEmpty() || row.cell(place + 1).isEmpty())) {
            return null;
        }
        String heading = table.header.name(place);
        boolean shown = rows.get(0).cell(place).startsWith("[")
                || ColumnWords.plain(heading).contains("vector")
                || (ColumnWords.mentionsAmount(heading) && rows.get(0).filled() >= place + LEAST_BESIDE_AMOUNTS);
        return shown ? new Column(heading, place) : null;
    }

    private List<String> elements(List<String> cells) {
        if (!spilled) {
            return VectorText.split(cells.get(vector.index()));
        }
        return VectorText.split(
                String.join(";", cells.subList(vector.index(), cells.size())).replaceFirst(";+$", ""));
    }

    public Column vector() {
        return vector;
    }

    /** The columns of the unfolded table. */
    public AcrossColumns columns(Remarks remarks) {
        List<Column> others = IntStream.range(0, width)
                .filter(place ->
                        place != vector.index() && !table.stated.places().contains(place))
                .mapToObj(place -> StatedColumns.at(place, table.header.names()))
                .toList();
        return new AcrossColumns(
                AcrossColumns.names(table, others, remarks),
                IntStream.range(0, length)
                        .mapToObj(element -> new Column(vector.name() + " " + (element + 1), width + element))
                        .toList());
    }

    @Override
    public Origin origin() {
        return table.origin;
    }

    @Override
    public boolean isPart() {
        return table.input.isPart();
    }

    @Override
    public char separator() {
        return table.input.separator();
    }

    @Override
    public boolean isTyped() {
        return table.input.isTyped();
    }

    @Override
    public RowCursor open() {
        return unfolding(table.input.open());
    }

    @Override
    public RowCursor open(Demand demand) {
        return spilled ? open() : unfolding(table.input.open(demand.withAmounts(List.of(vector.index()))));
    }

    private RowCursor unfolding(RowCursor folded) {
        Row unfolded = new Row(table.origin, limits);
        return new RowCursor() {
            private boolean headed;

            @Override
            public @Nullable Row next() {
                if (!headed) {
                    headed = true;
                    return header(unfolded, table.firstLine() - 1);
                }
                Row row = folded.next();
                while (row != null && row.line() < table.firstLine()) {
                    row = folded.next();
                }
                return row == null || row.size() <= vector.index()
                        ? row
                        : row.cell(vector.index()).equals(vector.name())
                                ? header(unfolded, row.line())
                                : unfold(row, unfolded);
            }

            @Override
            public boolean endedMidLine() {
                return folded.endedMidLine();
            }

            @Override
            public long passedOver() {
                return folded.passedOver();
            }

            @Override
            public void close() {
                folded.close();
            }
        };
    }

    private Row header(Row target, int line) {
        target.begin(line);
        IntStream.range(0, width)
                .forEach(place ->
                        target.add(StatedColumns.at(place, table.header.names()).name(), Row.Storage.TEXT));
        IntStream.rangeClosed(1, length)
                .forEach(element -> target.add(vector.name() + " " + element, Row.Storage.TEXT));
        return target;
    }

    private Row unfold(Row row, Row target) {
        List<String> elements = elements(row.cells());
        if (!spilled && !row.isEmptyFrom(width)) {
            throw table.origin.refusal(
                    row.line(),
                    "the line has more cells than the header. Look for a stray separator, or a vector without its quotation marks.");
        }
        if (!elements.isEmpty() && elements.size() != length) {
            throw table.origin.refusal(
                    row.line(),
                    "the vector in " + Origin.quote(vector.name()) + " has " + Phrases.count(elements.size(), "value")
                            + ", but the one on " + table.origin.line(modelLine) + " has " + Phrases.grouped(length)
                            + ". All must have one value for each scenario.");
        }
        target.begin(row.line());

        for (int place = 0; place < width; place++) {
            target.add(place == vector.index() ? "" : row.cell(place), row.storage(place));
        }
        for (int element = 0; element < length; element++) {
            target.add(
                    elements.isEmpty() ? "" : elements.get(element),
                    isTyped() ? row.storage(vector.index()) : Row.Storage.TEXT);
        }
        return target;
    }
}
