package io.faircap.input.internal;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.format.FileOpener;
import io.faircap.input.internal.guess.Header;
import io.faircap.input.internal.guess.LevelColumns;
import io.faircap.input.internal.guess.SampleRow;
import io.faircap.input.internal.read.LineNames;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Hierarchy;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Lazily;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups from a file: a column of constituents, and a column for each level above them. */
public final class HierarchyFile {

    private final Origin origin;
    private final Names constituents;
    private final Remarks remarks;
    private final List<SampleRow> lines = new ArrayList<>();

    private HierarchyFile(RowSource input, List<String> constituents, Remarks remarks) {
        origin = input.origin;
        this.constituents = Names.of(constituents);
        this.remarks = remarks;
        Map<String, String> shownAs = new HashMap<>();
        try (RowCursor rows = input.open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (!row.isEmptyFrom(0)) {
                    List<String> cells = row.cells().stream()
                            .map(Header::tidy)
                            .map(cell -> shownAs.computeIfAbsent(Names.canonical(cell), first -> cell))
                            .toList();
                    List<CellKind> kinds =
                            Lazily.list(cells.size(), at -> cells.get(at).isEmpty() ? CellKind.EMPTY : CellKind.TEXT);
                    lines.add(new SampleRow(row.line(), cells, kinds));
                }
            }
        }
    }

    /** The groups with their members, as {@code Portfolio.withGroups} takes them. The source's {@code by:} may name the columns. */
    public static Map<String, List<String>> read(
            Source file, List<String> constituents, Limits limits, Notices notices) {
        return FileOpener.read(
                file,
                limits,
                (input, remarks) -> new HierarchyFile(input, constituents, remarks).groups(file.options(), notices));
    }

    private Map<String, List<String>> groups(ReadOptions options, Notices notices) {
        LevelColumns plan = LevelColumns.find(lines, options.by, constituents, origin, remarks);
        lines.removeIf(line -> line.line() <= plan.header());
        List<LevelColumns.Level> levels = plan.levels();
        Map<String, List<String>> paths = paths(levels);
        if (paths.isEmpty()) {
            throw origin.refusal(
                    "names none of the portfolio's constituents, which are " + Phrases.list(constituents.list()) + ".");
        }
        Hierarchy tree = new Hierarchy(paths.values());
        tree.reserve(constituents.list());
        Map<String, List<String>> groups = Hierarchy.members(paths.entrySet().stream()
                .map(path -> new Constituent(path.getKey(), 0, tree.groupsAbove(path.getValue())))
                .toList());
        List<String> lacking = constituents.list().stream()
                .filter(name -> paths.getOrDefault(name, List.of()).size() < 2)
                .toList();
        if (!lacking.isEmpty()) {
            remarks.warn(
                    WarningKind.GROUPS,
                    origin.name() + " puts " + Phrases.list(lacking)
                            + " in no group, so the groups do not add up to the total.");
        }
        LineNames.warnOfTwinGroups(paths.values(), origin, remarks);
        notices.note("Read " + origin.name() + ": " + Phrases.count(groups.size(), "group") + ", from the top down by "
                + Origin.quote(levels.stream().map(LevelColumns.Level::name).toList()) + remarks.ending());
        remarks.tellWarnings(options, notices);
        return groups;
    }

    private int find(String name) {
        return name.isEmpty() ? -1 : constituents.find(name).orElse(-1);
    }

    /** For each constituent that the file has, its groups from the top down, and then itself. */
    private Map<String, List<String>> paths(List<LevelColumns.Level> levels) {
        Map<String, List<String>> paths = new LinkedHashMap<>();
        Map<String, Integer> firstLines = new HashMap<>();
        int others = 0;
        for (SampleRow line : lines) {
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
            firstLines.putIfAbsent(name, line.line());
            List<String> known = paths.putIfAbsent(name, path);
            if (known != null && !known.subList(0, known.size() - 1).equals(path.subList(0, path.size() - 1))) {
                throw origin.refusal(
                        line.line(),
                        Origin.quote(name) + " stands under other groups on "
                                + origin.line(firstLines.getOrDefault(name, 0))
                                + ". A constituent can have only one place.");
            }
        }
        if (others > 0) {
            remarks.leftOut(origin.lines(others) + " without a constituent of the portfolio");
        }
        return paths;
    }
}
