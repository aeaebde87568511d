package io.faircap.input.internal;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.keyed.Constituents;
import io.faircap.input.internal.keyed.Hierarchy;
import io.faircap.input.internal.layout.TableReader;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.row.RowCursor;
import io.faircap.input.internal.row.RowSource;
import io.faircap.input.internal.shape.Header;
import io.faircap.input.internal.shape.StatedColumns;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.table.Column;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Groups from a file: a column of constituents, and a column for each level above them. */
public final class HierarchyFile {
    private record Line(int number, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    private final Origin origin;
    private final Names constituents;
    private final Remarks remarks;
    private final List<Line> lines = new ArrayList<>();

    private HierarchyFile(RowSource input, List<String> constituents, Remarks remarks) {
        origin = input.origin();
        this.constituents = Names.of(constituents);
        this.remarks = remarks;
        Map<String, String> shownAs = new HashMap<>();
        try (RowCursor rows = input.open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (!row.isEmptyFrom(0)) {
                    lines.add(new Line(
                            row.line(),
                            row.cells().stream()
                                    .map(Header::tidy)
                                    .map(cell -> shownAs.computeIfAbsent(Names.canonical(cell), first -> cell))
                                    .toList()));
                }
            }
        }
    }

    /** The groups with their members, as {@code Portfolio.withGroups} takes them. The source's {@code by:} may name the columns. */
    public static Map<String, List<String>> read(
            Source file, List<String> constituents, Limits limits, Notices notices) {
        return TableReader.open(
                file,
                limits,
                (input, remarks) -> new HierarchyFile(input, constituents, remarks)
                        .groups(file.options().roles().by(), notices));
    }

    private Map<String, List<String>> groups(List<String> by, Notices notices) {
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        int top = IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).filled() > 1)
                .findFirst()
                .orElseThrow(() -> origin.refusal(
                        "needs a column of constituents, and beside it a column for each level of groups."));
        // The header is the fullest of the lines above the first constituent.
        int firstNamed = IntStream.range(top, lines.size())
                .filter(at -> lines.get(at).cells().stream().anyMatch(cell -> find(cell) >= 0))
                .findFirst()
                .orElse(top + 1);
        Line header = lines.subList(top, firstNamed).stream()
                .max(Comparator.comparing(Line::filled))
                .orElse(new Line(0, List.of()));
        List<String> headings = IntStream.range(0, width).mapToObj(header::cell).toList();
        lines.removeIf(line -> line.number() <= header.number());
        List<Column> levels = by.isEmpty()
                ? guessLevels(headings)
                : by.stream()
                        .map(name -> StatedColumns.find(name, headings, origin))
                        .toList();
        Map<String, List<String>> paths = paths(levels);
        if (paths.isEmpty()) {
            throw origin.refusal(
                    "names none of the portfolio's constituents, which are " + Phrases.list(constituents.list()) + ".");
        }
        Hierarchy tree = new Hierarchy(paths.values());
        tree.reserve(constituents.list());
        Map<String, List<String>> groups = Hierarchy.members(paths.entrySet().stream()
                .map(path -> new Column(path.getKey(), 0, tree.groupsAbove(path.getValue())))
                .toList());
        List<String> lacking = constituents.list().stream()
                .filter(name -> paths.getOrDefault(name, List.of()).size() < 2)
                .toList();
        if (!lacking.isEmpty()) {
            remarks.warn(origin.name() + " puts " + Phrases.list(lacking)
                    + " in no group, so the groups do not add up to the total.");
        }
        Constituents.warnOfTwinGroups(paths.values(), origin, remarks);
        notices.note("Read " + origin.name() + ": " + Phrases.count(groups.size(), "group") + ", from the top down by "
                + Phrases.list(
                        levels.stream().map(level -> Origin.quote(level.name())).toList()) + remarks.ending());
        remarks.warnings().forEach(notices::warning);
        return groups;
    }

    private int find(String name) {
        return name.isEmpty() ? -1 : constituents.find(name).orElse(-1);
    }

    /** The constituents are in the column that names most of them, and a level with fewer groups is a higher one. */
    private List<Column> guessLevels(List<String> headings) {
        List<Column> columns = IntStream.range(0, headings.size())
                .filter(column -> values(column).findAny().isPresent())
                .mapToObj(column -> StatedColumns.at(column, headings))
                .toList();
        Set<String> labels = constituents.list().stream()
                .flatMap(name -> Stream.of(name, name.substring(name.lastIndexOf(Hierarchy.JOINT) + 1)))
                .map(Names::key)
                .collect(Collectors.toSet());
        Column names = columns.stream()
                .max(Comparator.<Column>comparingLong(column -> values(column.index())
                                .map(Names::key)
                                .filter(labels::contains)
                                .count())
                        .thenComparingLong(column -> values(column.index()).count()))
                .orElseThrow(() -> origin.refusal("has nothing below its header."));
        long count = values(names.index()).count();
        List<Column> levels = new ArrayList<>();
        for (Column column : columns) {
            // A description or a lower level has as many values as there are constituents, or more.
            long values = values(column.index()).count();
            if (column.equals(names)) {
                continue;
            }
            if (values < count || (values == count && (columns.size() == 2 || ColumnWords.isHolding(column.name())))) {
                levels.add(column);
            } else {
                remarks.leftOut(
                        "the column " + Origin.quote(column.name()) + ", which groups nothing (by: names the levels)");
            }
        }
        levels.sort(Comparator.<Column>comparingLong(
                        column -> values(column.index()).count())
                .thenComparingInt(column -> -Math.abs(column.index() - names.index())));
        levels.add(names);
        return levels;
    }

    private Stream<String> values(int column) {
        return lines.stream()
                .filter(line -> line.filled() > 1)
                .map(line -> line.cell(column))
                .filter(cell -> !cell.isEmpty())
                .distinct();
    }

    /** For each constituent that the file has, its groups from the top down, and then itself. */
    private Map<String, List<String>> paths(List<Column> levels) {
        Map<String, List<String>> paths = new LinkedHashMap<>();
        Map<String, Integer> firstLines = new HashMap<>();
        int others = 0;
        for (Line line : lines) {
            List<String> path = levels.stream()
                    .map(level -> line.cell(level.index()))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            int byPath = find(String.join(Hierarchy.JOINT, path));
            String label = line.cell(levels.get(levels.size() - 1).index());
            int found = label.isEmpty() ? -1 : byPath >= 0 ? byPath : find(label);
            if (found < 0) {
                others++;
                continue;
            }
            String name = constituents.list().get(found);
            firstLines.putIfAbsent(name, line.number());
            List<String> known = paths.putIfAbsent(name, path);
            if (known != null && !known.subList(0, known.size() - 1).equals(path.subList(0, path.size() - 1))) {
                throw origin.refusal(
                        line.number(),
                        Origin.quote(name) + " stands under other groups on "
                                + origin.line(firstLines.getOrDefault(name, 0))
                                + ". A constituent can have only one place.");
            }
        }
        if (others > 0) {
            remarks.leftOut(Phrases.count(others, origin.lineWord()) + " without a constituent of the portfolio");
        }
        return paths;
    }
}
