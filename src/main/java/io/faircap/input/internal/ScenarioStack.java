package io.faircap.input.internal;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.join.Assembly;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.keyed.Hierarchy;
import io.faircap.input.internal.layout.StackReader;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.table.Column;
import io.faircap.input.internal.table.Flaws;
import io.faircap.input.internal.table.SourceTable;
import io.faircap.internal.HeldNotices;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.GappedTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The vectors that an engine stored, date by date.
 *
 * @param vectors for each date, a column for each name whose vector is not empty or all zeros
 */
public record ScenarioStack(Timeline dates, List<GappedTable> vectors, Map<String, List<String>> groups) {
    private static final int MOST_WARNINGS = 5;

    /** One date's vectors, with each name's path from its top group down. */
    private record Night(Portfolio table, List<List<String>> paths, HeldNotices said) {}

    public static ScenarioStack read(Source source, String asOf, Limits limits, Notices notices) {
        if (source.options().roles().probability() != null) {
            throw new FaircapException(
                    "probability: is for one table of scenarios, as in pnl or losses, and cannot go with asOf:.");
        }
        SortedMap<Long, Night> nights = Loader.withinMemory(
                List.of(source), () -> StackReader.read(source, asOf, limits, ScenarioStack::night));
        Timeline dates = Timeline.ofEpochSeconds(
                nights.keySet().stream().mapToLong(Long::longValue).toArray());
        // A label that is unique on one date need not be so on all, so the names are given once, for all dates.
        Map<List<String>, List<String>> spellings = new LinkedHashMap<>();
        nights.values().forEach(night -> night.paths().forEach(path -> spellings.putIfAbsent(key(path), path)));
        spellings.remove(List.of());
        Hierarchy tree = new Hierarchy(spellings.values());
        List<Column> columns = spellings.values().stream()
                .map(path -> new Column(tree.name(path), 0, tree.groupsAbove(path)))
                .toList();
        if (columns.isEmpty()) {
            throw new FaircapException("The scenarios have no vector"
                    + (source.options().columns().isEmpty()
                            ? " that is not all zeros."
                            : " of " + Phrases.list(source.options().columns()) + "."));
        }
        Names.of(Column.names(columns)).indexesOf(source.options().columns());
        List<GappedTable> vectors = new ArrayList<>();
        for (Night night : nights.values()) {
            int[] held = IntStream.range(0, night.paths().size())
                    .filter(column -> !night.paths().get(column).isEmpty())
                    .toArray();
            List<String> names = Arrays.stream(held)
                    .mapToObj(column -> tree.name(
                            requireNonNull(spellings.get(key(night.paths().get(column))))))
                    .toList();
            Matrix rows = Storage.of(night.table());
            vectors.add(new GappedTable(
                    "the vectors of " + dates.label(vectors.size()),
                    names,
                    night.table().timeline(),
                    held.length == rows.columns ? rows.values : rows.select(held).values));
        }
        tell(nights, dates, columns.size(), notices);
        return new ScenarioStack(dates, vectors, Hierarchy.members(columns));
    }

    private static List<String> key(List<String> path) {
        return path.stream().map(Names::key).toList();
    }

    private static Night night(Source source, SourceTable read) {
        int rows = read.rows().size();
        List<Column> present = read.columns().stream()
                .filter(column ->
                        IntStream.range(0, rows).anyMatch(row -> !Flaws.isMissing(read.get(row, column.index()))))
                .toList();
        HeldNotices said = new HeldNotices();
        if (present.isEmpty()) {
            return new Night(Portfolio.of(List.of("none"), new double[Math.max(1, rows)][1]), List.of(List.of()), said);
        }
        Portfolio table = new Assembly(
                        new Join(List.of(source), List.of(read.with(present, read.offered()))), List.of(), false)
                .portfolio(said);
        return new Night(
                table,
                present.stream()
                        .map(column ->
                                Arrays.stream(table.column(column.name())).anyMatch(value -> value != 0)
                                        ? Hierarchy.path(column)
                                        : List.<String>of())
                        .toList(),
                said);
    }

    private static void tell(SortedMap<Long, Night> nights, Timeline dates, int names, Notices notices) {
        Night last = requireNonNull(nights.get(nights.lastKey()));
        notices.note("The scenarios have " + Phrases.count(names, "name") + " on " + Phrases.count(dates.size(), "date")
                + ", " + dates + "."
                + last.said().notes().stream()
                        .map(note -> " For the last: " + note)
                        .collect(Collectors.joining()));
        List<String> warnings = nights.values().stream()
                .flatMap(night -> night.said().warnings().stream())
                .distinct()
                .toList();
        warnings.stream().limit(MOST_WARNINGS).forEach(notices::warning);
        if (warnings.size() > MOST_WARNINGS) {
            notices.warning("The scenarios of other dates gave "
                    + Phrases.count(warnings.size() - MOST_WARNINGS, "more warning")
                    + ". from: and to: show those of one date.");
        }
    }
}
