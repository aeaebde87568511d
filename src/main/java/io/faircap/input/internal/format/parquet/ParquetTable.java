package io.faircap.input.internal.format.parquet;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.cell.ScanRequest;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.input.internal.format.parquet.ParquetRows.Ending;
import io.faircap.input.internal.format.parquet.ParquetRows.Pass;
import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.format.sql.SqlText;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Chunks;
import io.faircap.internal.Lazily;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parquet files as one table. Its shape is judged from its first rows as they are, and the pass that reads it is left to the engine. */
public final class ParquetTable extends RowSource implements AutoCloseable {

    /** A few more than the shape of a table is judged from. */
    private static final int FIRST_ROWS = 104;

    /** Work on a connection to the engine. */
    interface Question<T> {
        T ask(EmbeddedEngine own) throws SQLException;
    }

    /** It has one thread, so each query runs on its caller's, and adds up in the order of the rows. */
    final EmbeddedEngine engine;

    final ParquetSchema schema;
    final RowGroups rowGroups;

    private final Remarks remarks;
    private final List<Row> firstRows = new ArrayList<>();
    private final AtomicInteger tablesMade = new AtomicInteger();
    private final Supplier<Boolean> packs;

    private ParquetTable(FileSet parts, EmbeddedEngine engine, Origin origin, Limits limits, Remarks remarks)
            throws SQLException {
        super(origin, limits, true);
        this.engine = engine;
        this.remarks = remarks;
        packs = Lazily.value(() -> PackedVectors.areKnownTo(engine));
        rowGroups = new RowGroups(parts, this);
        schema = ParquetSchema.of(parts, engine, origin, remarks);
        try (RowCursor rows = all(" limit " + FIRST_ROWS)) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                firstRows.add(row.twin());
            }
        }
    }

    public static ParquetTable of(FileSet parts, String name, Limits limits, Remarks remarks) {
        Origin origin = new Origin(name, "row");
        try {
            EmbeddedEngine engine = EmbeddedEngine.open(1);
            try {
                return new ParquetTable(parts, engine, origin, limits, remarks);
            } catch (SQLException | RuntimeException problem) {
                engine.close();
                throw problem;
            }
        } catch (SQLException problem) {
            throw refusal(origin, problem);
        }
    }

    static FaircapException refusal(Origin origin, SQLException problem) {
        Chunks.stopIfInterrupted();
        return new FaircapException(origin.name() + " cannot be read as Parquet: " + SqlText.reason(problem), problem);
    }

    /** For any thread, each of which gets a connection of its own. */
    <T> T ask(Question<T> question) {
        try (EmbeddedEngine own = engine.another()) {
            return question.ask(own);
        } catch (SQLException problem) {
            throw refusal(origin, problem);
        }
    }

    @Override
    public boolean isIndex(int column) {
        return schema.notes().isIndex(schema.fields().get(column).name());
    }

    @Override
    public RowCursor open() {
        return new KnownStart(firstRows, () -> all(" offset " + FIRST_ROWS));
    }

    private RowCursor all(String ending) {
        List<Integer> columns =
                IntStream.range(0, schema.fields().size()).boxed().toList();
        return new ParquetRows(
                this,
                new Pass(
                        queries(columns, List.of()).plain("true", false) + ending,
                        columns,
                        Ending.CELLS,
                        0,
                        List.of()));
    }

    private LineQueries queries(List<Integer> keys, List<Integer> amounts) {
        return new LineQueries(schema.relation(), rowGroups.place(), schema.at(keys), schema.at(amounts), false);
    }

    @Override
    public List<Long> stretches() {
        return rowGroups.stretches().stream().map(RowGroups.Stretch::first).toList();
    }

    @Override
    public RowCursor open(ScanRequest asked) {
        if (!rowGroups.copies().isEmpty()) {
            remarks.warn(
                    WarningKind.ALTERNATIVES,
                    origin.name() + ": the files " + Origin.quote(rowGroups.copies())
                            + " are the same. If one is a copy, its lines count twice, so remove it.");
        }
        List<Integer> amounts = asked.amounts().stream()
                .filter(column -> !asked.keys().contains(column))
                .distinct()
                .toList();
        ScanRequest.Nights part = asked.part();
        String among = part == null ? "true" : rowGroups.condition(part.lines());
        EngineFilter filter = EngineFilter.of(asked, this, among);
        if (rowGroups.isUneven() && filter.passedOver() > 0 && part == null) {
            remarks.warn(
                    WarningKind.GAPS,
                    origin.name()
                            + ": some files lack columns that others have, and where: leaves out the whole of a file that lacks its column. To keep such files, list '' among its values.");
        }
        String rows = among + " and " + filter.condition();
        ColumnSearch search = new ColumnSearch(this, rows, schema.at(part == null ? List.of() : part.columns()));
        List<Integer> searched = asked.searched().stream()
                .filter(column -> !amounts.contains(column))
                .toList();
        ScanRequest request = asked.withKeys(searched.stream()
                .filter(column -> search.hasFewValues(schema.fields().get(column)))
                .toList());
        // The search seldom finds anything, so it is left to the first thread that has no more to add up.
        Supplier<List<Integer>> found = Lazily.value(() -> searched.stream()
                .filter(column -> request.sums()
                        && !request.keys().contains(column)
                        && search.holdsTotal(schema.fields().get(column)))
                .toList());
        RowCursor hoped = pass(request, amounts, rows, filter, found);
        if (found.get().isEmpty()) {
            return hoped;
        }
        hoped.close();
        return pass(request.withKeys(found.get()), amounts, rows, filter, found);
    }

    private RowCursor pass(
            ScanRequest request, List<Integer> amounts, String rows, EngineFilter filter, Supplier<?> whenIdle) {
        List<Integer> keys = request.keys().stream()
                .filter(column -> column < schema.fields().size())
                .sorted()
                .toList();
        LineQueries queries = queries(keys, amounts);
        // A reader that is left to filter must count the lines that it leaves out.
        boolean merges = request.sums()
                && (request.filtered().isEmpty() || !filter.equals(EngineFilter.NONE))
                && amounts.equals(request.amounts());
        boolean counts = merges && queries.canCount();
        boolean packed = request.vectors()
                && amounts.size() == 1
                && PackedVectors.suits(schema.fields().get(amounts.get(0)))
                && packs.get();
        List<String> sums = merges && queries.canSum()
                ? summed(queries, stretchesOf(request.part()), rows, firstLength(amounts.get(0)), whenIdle)
                : List.of();
        String query = counts
                ? queries.counted(rows)
                : sums.isEmpty() ? queries.plain(rows, packed) : queries.merged(sums, packed);
        Ending ending = counts ? Ending.SPAN : packed ? Ending.PACKED_VECTOR : Ending.CELLS;
        List<Integer> columns = Stream.concat(keys.stream(), amounts.stream()).toList();
        return new ParquetRows(this, new Pass(query, columns, ending, filter.passedOver(), sums));
    }

    /** Nights that stand together are a stretch already. */
    private List<String> stretchesOf(ScanRequest.@Nullable Nights part) {
        List<RowGroups.Stretch> all = rowGroups.stretches();
        return part != null
                        && all.stream()
                                        .filter(stretch ->
                                                stretch.first() > part.lines().first()
                                                        && stretch.first()
                                                                <= part.lines().last())
                                        .count()
                                < 2
                ? List.of("true")
                : all.stream().map(RowGroups.Stretch::condition).toList();
    }

    /** The names of tables, one for each stretch. */
    private List<String> summed(
            LineQueries queries, List<String> stretches, String rows, int vectorLength, Supplier<?> whenIdle) {
        List<String> tables = stretches.stream()
                .map(each -> "sums" + tablesMade.getAndIncrement())
                .toList();
        Chunks.run(Chunks.allowed(), stretches.size() + 1, 1, (at, next) -> {
            if (at == stretches.size()) {
                Object unused = whenIdle.get();
            } else {
                ask(own -> queries.sumInto(tables.get(at), own, stretches.get(at) + " and " + rows, vectorLength));
            }
        });
        return tables;
    }

    private int firstLength(int column) {
        return firstRows.stream()
                .skip(1)
                .filter(row -> !row.isEmpty(column))
                .findFirst()
                .map(row -> VectorText.length(row.cell(column)))
                .orElse(0);
    }

    @Override
    public void close() {
        engine.close();
    }
}
