package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.ReadOptions.Layout;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Selection;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.StudyText;
import io.faircap.internal.Lazily;
import io.faircap.internal.Phrases;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes the plan for a table. */
public final class Guess {
    private final TableShape shape;
    private final StatedColumns stated;
    private final ReadOptions options;
    private final Remarks remarks;
    private Selection selection;
    private VectorText.Place vectors = VectorText.Place.NONE;
    private ColumnList assets = ColumnList.NONE;
    private ColumnList usual = ColumnList.NONE;

    private Guess(TableShape shape, Selection selection) {
        this.shape = shape;
        this.selection = selection;
        stated = shape.stated;
        options = shape.options;
        remarks = shape.remarks;
    }

    public static Plan plan(RowSource input, Source source, Selection selection, Remarks remarks) {
        return new Guess(TableShape.of(input, source, selection, false, remarks), selection).plan();
    }

    /** A table that holds a whole table for each date of {@code asOf:}, as lines of those dates. */
    public static Frame nights(RowSource input, Source source, Selection selection, Remarks remarks) {
        String asOf = source.options().get(SourceKeywords.AS_OF).orElseThrow();
        ReadOptions byDate = source.options()
                .with(SourceKeywords.INDEX, List.of(asOf))
                .without(SourceKeywords.AS_OF, SourceKeywords.ROWS);
        TableShape shape = TableShape.of(input, source.with(byDate), selection, true, remarks);
        if (shape.dates == null) {
            throw shape.origin.refusal(
                    shape.outline.firstLine,
                    "the column " + Origin.quote(asOf)
                            + " of asOf: must hold dates. If it does, say how they are written with dateFormat:.");
        }
        return shape.frame();
    }

    /** The plan for each of those tables, from the first lines of one. */
    public static Plan plan(Frame nights, List<SampleRow> lines, Source source, Selection selection, Remarks remarks) {
        List<SampleRow> undated =
                lines.stream().map(line -> line.without(nights.key())).toList();
        return new Guess(new TableShape(new Outline(nights.outline(), undated), source, false, remarks), selection)
                .plan();
    }

    private Plan plan() {
        VectorColumn vector = VectorColumn.find(shape);
        if (vector != null) {
            return ofVectors(vector);
        }
        AcrossColumns across = AcrossColumns.find(shape);
        if (across != null) {
            return across(across.by(), across.values());
        }
        if (options.dateFormat != null
                && shape.dates == null
                && stated.where.isEmpty()
                && !options.has(SourceKeywords.AS_OF)) {
            SampleRow first = shape.outline.data.get(0);
            throw shape.origin.refusal(
                    first.line(),
                    "no column has dates in dateFormat: '" + options.dateFormat + "'. The " + shape.origin.lineWord()
                            + " starts with " + Origin.quote(first.label()) + ".");
        }
        if (!stated.index.isEmpty()) {
            remarks.readAs("the rows are told apart by " + stated.index.quoted());
        }
        assets = stated.value.isEmpty() ? Quotes.assets(shape) : ColumnList.NONE;
        LongColumns lines = LongColumns.find(shape, assets, selection);
        return lines == null ? wide() : ofLines(lines);
    }

    private Plan ofVectors(VectorColumn vector) {
        ColumnList column = ColumnList.of(vector.column());
        if (!stated.index.isEmpty()) {
            throw shape.refusal("the places in the vectors of " + column.quoted()
                    + " identify the rows. Remove index:, and choose among dates or runs with where:.");
        }
        vectors = vector.place();
        ColumnList by = AcrossColumns.names(shape, shape.others().without(column));
        remarks.readAs("each " + shape.origin.lineWord() + " is a constituent, with " + describe(by)
                + " and a vector in " + column.quoted());
        return plan(Layout.ACROSS, new HeadingKeys(Plan.Rows.PLACES, List.of()), by, column);
    }

    private Plan across(ColumnList by, ColumnList values) {
        HeadingKeys top = HeadingKeys.of(shape, values);
        boolean isList = shape.quantity.isHeld() && values.size() == 1 && top.kind() != Plan.Rows.TIMES;
        remarks.readAs(
                isList
                        ? "it is a list, with " + describe(by) + " and one amount on each line"
                        : "the layout is across, with " + describe(by) + " and "
                                + (top.kind() == Plan.Rows.TIMES ? "dates" : "scenarios") + " along the top");
        if (!stated.of(SourceKeywords.PROBABILITY).isEmpty()) {
            throw shape.refusal("its scenarios run across the top, so their probabilities must be a "
                    + shape.origin.lineWord() + " of it. Name that in probability:, and add layout: 'across'.");
        }
        return plan(Layout.ACROSS, top, by, values);
    }

    private Plan ofLines(LongColumns columns) {
        remarks.readAs("the layout is long, with " + describe(columns.by()) + " and values in "
                + columns.value().quoted());
        selection =
                selection.without(List.of(columns.name().name(), columns.value().name()));
        return plan(Layout.LONG, down(true), columns.by(), ColumnList.of(columns.value()));
    }

    private Plan wide() {
        usual = stated.value.or(assets).or(shape.constituents);
        // The study may still name any field of a file of quotes.
        ColumnList fields = shape.columns
                .without(stated.qualifying)
                .without(stated.index)
                .where(column -> !assets.has(asset -> asset.name().equalsIgnoreCase(column.name())));
        ColumnList available = stated.value.or(ColumnList.of(Stream.concat(assets.stream(), fields.stream())));
        ColumnList dates = DatedBlocks.dateColumns(shape);
        if (!dates.isEmpty()
                && !shape.quantity.isHeld()
                && stated.all.without(stated.value).isEmpty()
                && DatedBlocks.areHeadedAlike(dates, shape.outline)) {
            return ofBlocks(
                    dates,
                    usual.and(available.where(column -> selection.names(column.name())))
                            .without(dates)
                            .where(column -> !column.isText()));
        }
        ColumnList chosen = ColumnList.of(selection.choose(shape.origin, usual, available, Column::name));
        dates.stream()
                .skip(1)
                .filter(date -> chosen.end() > date.index()
                        && date.isDistinct()
                        && !date.cells().equals(dates.get(0).cells()))
                .findFirst()
                .ifPresent(date -> remarks.warn(shape.origin.name() + ": all the columns were dated by "
                        + dates.get(0).quoted() + ", though " + date.quoted()
                        + " has other dates. If each dates the columns after it, give the table as lines of date, name and value. If not, add index: 'column "
                        + (dates.get(0).index() + 1) + "'."));
        if (options.sum && shape.key.isEmpty() && !chosen.isEmpty()) {
            throw shape.refusal(
                    "sum: true needs index: to say which column identifies a row. " + ReadingAdvice.of(shape));
        }
        if (!chosen.isEmpty() && Set.copyOf(assets).containsAll(chosen)) {
            String close = shape.outline.header.rows().size() == 1 && chosen.size() == 1
                    ? "its column " + Origin.quote(chosen.get(0).heading())
                    : "the adjusted close, else the close";
            remarks.readAs("it is a file of quotes, taken at " + close);
        }
        return plan(Layout.WIDE, down(options.sum || shape.label.has(shape.ids::contains)), ColumnList.NONE, chosen);
    }

    private Plan ofBlocks(ColumnList dates, ColumnList values) {

        Selection.ALL.named(shape.origin, Constituent.inOrder(values.names()));
        remarks.readAs("each of the " + Phrases.count(dates.size(), "date column") + " dates the columns after it"
                + (assets.isEmpty() ? "" : ", which are quotes, taken at the adjusted close, else the close"));
        ReadOptions ofLines = options.with(SourceKeywords.INDEX, List.of(DatedBlocks.DATE))
                .with(SourceKeywords.BY, List.of(DatedBlocks.NAME))
                .with(SourceKeywords.VALUE, DatedBlocks.VALUE);
        Guess lines = new Guess(
                TableShape.of(
                        new DatedBlocks(shape.outline, dates, values),
                        shape.source.with(ofLines),
                        Selection.ALL,
                        true,
                        remarks),
                selection);
        return lines.plan(Layout.LONG, lines.down(true), lines.stated.by, lines.stated.value);
    }

    private HeadingKeys down(boolean identified) {
        return new HeadingKeys(
                shape.dates != null ? Plan.Rows.TIMES : identified ? Plan.Rows.IDS : Plan.Rows.PLACES, List.of());
    }

    private Plan plan(Layout layout, HeadingKeys rows, ColumnList by, ColumnList amounts) {
        boolean across = layout == Layout.ACROSS;
        Frame frame = across ? shape.frame(by, amounts, vectors, selection) : shape.frame();
        ColumnList index = across ? ColumnList.NONE : frame.keys();
        ColumnList used = index.and(by).and(amounts).and(stated.all);
        ColumnList unused = shape.others()
                .without(used)
                .where(column -> vectors != VectorText.Place.SPILLED
                        || column.index() < amounts.get(0).index());
        ColumnList unnamed = shape.outline
                .columns(layout == Layout.WIDE ? Math.max(shape.outline.width(), frame.width()) : 0)
                .without(used.and(shape.ids))
                .where(column -> column.heading().isEmpty());
        boolean guessed = layout == Layout.WIDE && !selection.isExplicit() && stated.value.isEmpty();
        if (guessed && assets.isEmpty()) {
            shape.columns.without(stated.index).where(shape.ids::contains).forEach(this::remarkOnId);
        } else if (!unused.isEmpty()) {
            remarks.leftOut(
                    (unused.size() == 1 ? "the column " : "the columns ") + unused.quoted() + why(layout, unused));
        }
        Supplier<String> advice = () -> across ? ReadingAdvice.ofLines(shape.quantity) : ReadingAdvice.of(shape);
        ColumnList written = across ? amounts : shape.constituents.and(stated.of(SourceKeywords.PROBABILITY));
        return new Plan(
                frame,
                layout,
                rows.kind(),
                index,
                by,
                amounts,
                stated,
                unused,
                WatchedColumns.of(shape, by, unused, guessed ? amounts : ColumnList.NONE),
                unnamed,
                vectors,
                rows.keys(),
                selection,
                usual.names(),
                guessed,
                Lazily.value(() ->
                        DecimalMark.decide(shape, written.and(ColumnList.of(stated.terms.values().stream())), vectors)),
                Lazily.value(advice));
    }

    private void remarkOnId(Column id) {
        remarks.leftOut(id.quoted() + ", which numbers or labels the rows");
        if (shape.likelyIds.contains(id)) {
            remarks.warn(shape.origin.name() + ": the column " + id.quoted()
                    + " counts up by one, so it was taken for row numbers and left out." + " Confirm that with index: "
                    + StudyText.of(id.name()) + ", or name the constituents with columns:.");
        }
    }

    private String why(Layout layout, ColumnList unused) {
        if (layout == Layout.ACROSS && stated.by.isEmpty() && unused.has(Column::isText)) {
            return ", of which a list in by: makes groups";
        }
        return layout == Layout.WIDE && assets.isEmpty() ? ", which the study does not name" : "";
    }

    /** "names in 'Trade', under groups in 'Desk'" */
    private static String describe(ColumnList by) {
        ColumnList groups = by.first(by.size() - 1);
        return "names in " + by.last().quoted()
                + (groups.isEmpty() ? "" : ", under groups in " + groups.quoted() + ",");
    }
}
