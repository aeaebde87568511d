package io.faircap.input.internal.layout;

import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.row.Demand;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.row.StoredLines;
import io.faircap.input.internal.scan.Body;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.ColumnRoles;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.table.Selection;
import io.faircap.input.internal.table.SourceTable;
import io.faircap.internal.Phrases;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Reads a table that holds a whole table for each date of one column. Each is read like any other, in whatever layout it has. */
public final class StackReader {
    private StackReader() {}

    /**
     * Keeps only what is made of each table, so a file that has its dates in runs is never in memory whole.
     *
     * @param source whose {@code from:}, {@code to:} and {@code last:} choose among the dates, and whose {@code columns:} need not be in each table
     */
    public static <T> SortedMap<Long, T> read(
            Source source, String asOf, Limits limits, BiFunction<Source, SourceTable, T> make) {
        ReadOptions options = source.options();
        ColumnRoles roles = options.roles();
        ColumnRoles byDate =
                new ColumnRoles(List.of(asOf), roles.by(), roles.value(), roles.where(), false, null, null);
        Source part = source.with(options.whole(roles));
        Selection selection = new Selection(List.of(), options.name(), options.columns());
        return TableReader.open(source, limits, (input, remarks) -> {
            TableShape shape = new TableShape(input, source.with(options.whole(byDate)), selection.knownNames());
            if (shape.dates == null) {
                throw shape.origin.refusal(
                        shape.firstLine(),
                        "the column " + Origin.quote(asOf)
                                + " of asOf: must hold dates. If it does, say how they are written with dateFormat:.");
            }
            shape.remarkOnTop(remarks);
            SortedMap<Long, Integer> lastLines = chosen(lastLines(shape, byDate, remarks), options, shape.origin);
            Map<Long, StoredLines> unfinished = new HashMap<>();
            SortedMap<Long, T> tables = new TreeMap<>();
            Demand whole = Demand.of(
                    IntStream.range(0, shape.header.names().size()).boxed().toList(), List.of());
            try (Body body = new Body(shape, byDate, whole, new Remarks())) {
                for (Row line = body.next(); line != null && tables.size() < lastLines.size(); line = body.next()) {
                    long date = body.key();
                    Integer last = lastLines.get(date);
                    if (last == null) {
                        continue;
                    }
                    StoredLines lines = unfinished.computeIfAbsent(
                            date, first -> new StoredLines(input, shape.header.names(), shape.key(), limits));
                    lines.add(line);
                    if (line.line() == last) {
                        unfinished.remove(date);
                        tables.put(
                                date,
                                make.apply(
                                        part,
                                        TableReader.read(
                                                lines, new ReadTask(part, selection, limits, remarks.copy()))));
                    }
                }
            }
            return tables;
        });
    }

    private static SortedMap<Long, Integer> lastLines(TableShape shape, ColumnRoles byDate, Remarks remarks) {
        SortedMap<Long, Integer> lines = new TreeMap<>();
        try (Body body = new Body(shape, byDate, Demand.of(List.of(), List.of()), remarks)) {
            for (Row line = body.next(); line != null; line = body.next()) {
                lines.put(body.key(), line.line());
            }
            body.finish(line -> false);
        }
        return lines;
    }

    private static SortedMap<Long, Integer> chosen(SortedMap<Long, Integer> all, ReadOptions options, Origin origin) {
        SortedMap<Long, Integer> kept = new TreeMap<>(all);
        LocalDate from = options.from();
        LocalDate to = options.to();
        kept.keySet()
                .removeIf(date ->
                        (from != null && date < Times.of(from)) || (to != null && date >= Times.of(to.plusDays(1))));
        int wanted = Objects.requireNonNullElse(options.last(), Math.max(1, kept.size()));
        if (kept.size() < wanted) {
            throw origin.refusal("has vectors from " + Times.label(all.firstKey()) + " to " + Times.label(all.lastKey())
                    + ", of which from: and to: leave " + Phrases.count(kept.size(), "date")
                    + (wanted == 1 ? "." : ", not the " + wanted + " of last:."));
        }
        while (kept.size() > wanted) {
            kept.remove(kept.firstKey());
        }
        return kept;
    }
}
