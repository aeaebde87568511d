package io.faircap.input.internal.parquet;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.input.internal.parquet.ParquetSchema.Field;
import io.faircap.input.internal.row.Demand;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.row.RowCursor;
import io.faircap.input.internal.row.RowSource;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.sql.EmbeddedEngine;
import io.faircap.input.internal.sql.SqlText;
import io.faircap.internal.Chunks;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parquet files as one table. Its shape is judged from its first rows as they are, and the pass that reads it is left to the engine. */
public final class ParquetTable implements RowSource {
    final ParquetSchema schema;
    final RowGroups rowGroups;
    private final Origin origin;
    private final Limits limits;

    private ParquetTable(FileSet parts, EmbeddedEngine engine, Origin origin, Limits limits) throws SQLException {
        this.origin = origin;
        this.limits = limits;
        schema = ParquetSchema.of(parts, engine, origin);
        rowGroups = new RowGroups(parts, engine);
    }

    public static ParquetTable of(FileSet parts, String name, Limits limits, Remarks remarks) {
        Origin origin = new Origin(name, "row");
        try (EmbeddedEngine engine = EmbeddedEngine.open(Execution.standard().threads())) {
            ParquetTable table = new ParquetTable(parts, engine, origin, limits);
            if (!table.schema.remark().isEmpty()) {
                remarks.readAs(table.schema.remark());
            }
            return table;
        } catch (SQLException problem) {
            throw refusal(origin, problem);
        }
    }

    static FaircapException refusal(Origin origin, SQLException problem) {
        Chunks.stopIfInterrupted();
        return new FaircapException(origin.name() + " cannot be read as Parquet: " + SqlText.reason(problem), problem);
    }

    Row newRow() {
        return new Row(origin, limits);
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public boolean isTyped() {
        return true;
    }

    @Override
    public RowCursor open() {
        return pass(IntStream.range(0, schema.fields().size()).boxed().toList(), List.of(), false, EngineFilter.NONE);
    }

    @Override
    public RowCursor open(Demand demand) {
        List<Integer> amounts = demand.amounts().stream()
                .filter(column -> !demand.keys().contains(column))
                .distinct()
                .toList();
        boolean sums = demand.sums() && amounts.equals(demand.amounts());
        Set<Integer> keys = new TreeSet<>(demand.keys());
        if (demand.filtered().isEmpty() && demand.searched().isEmpty()) {
            return pass(keys, amounts, sums, EngineFilter.NONE);
        }
        try (EmbeddedEngine engine = EmbeddedEngine.open(Execution.standard().threads())) {
            EngineFilter filter = EngineFilter.of(demand, schema, rowGroups.place(), engine, newRow());
            for (int column : demand.searched()) {
                if (!amounts.contains(column)
                        && column < schema.fields().size()
                        && holds(schema.fields().get(column), demand, filter, engine)) {
                    keys.add(column);
                }
            }
            return pass(keys, amounts, sums, filter);
        } catch (SQLException problem) {
            throw refusal(origin, problem);
        }
    }

    private boolean holds(Field field, Demand demand, EngineFilter filter, EmbeddedEngine engine) throws SQLException {
        if (!field.type().equals("VARCHAR")) {
            return field.type().equals("BLOB");
        }
        ResultSet values = engine.query("select distinct " + field.quoted() + " from " + schema.relation() + " where "
                + filter.condition() + " and " + field.quoted() + "[-1] not between '0' and '9'");
        while (values.next()) {
            if (demand.sought().test(values.getString(1).strip())) {
                return true;
            }
        }
        return false;
    }

    private RowCursor pass(Collection<Integer> named, List<Integer> amounts, boolean sums, EngineFilter filter) {
        // The elements of vectors are columns to the reader, but not here.
        List<Integer> keys =
                named.stream().filter(column -> column < schema.fields().size()).toList();
        LineQueries queries =
                new LineQueries(schema.relation(), rowGroups.place(), schema.at(keys), schema.at(amounts));
        List<ParquetRows.Stretch> stretches = sums && queries.canSum()
                ? rowGroups.stretches().stream()
                        .<ParquetRows.Stretch>map(
                                stretch -> engine -> queries.sums(engine, stretch + " and " + filter.condition()))
                        .toList()
                : List.of(engine -> queries.lines(engine, filter.condition()));
        return new ParquetRows(
                this, Stream.concat(keys.stream(), amounts.stream()).toList(), stretches, filter.passedOver());
    }
}
