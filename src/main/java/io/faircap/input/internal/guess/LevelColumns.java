package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.source.Hierarchy;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.internal.Lazily;
import io.faircap.internal.data.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The plan for a file of groups.
 *
 * @param header the line below which its data starts
 * @param levels from the top down, and last the constituents
 */
public record LevelColumns(int header, List<Level> levels) {
    /** A column, and the distinct values below its heading. */
    public record Level(String name, int index, Set<String> values) {}

    public static LevelColumns find(
            List<SampleRow> lines, List<String> by, Names constituents, Origin origin, Remarks remarks) {
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        int top = IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).filled() > 1)
                .findFirst()
                .orElseThrow(() -> origin.refusal(
                        "needs a column of constituents, and beside it a column for each layer of groups."));
        // The header is the fullest of the lines above the first constituent.
        int firstNamed = IntStream.range(top, lines.size())
                .filter(at -> lines.get(at).cells().stream()
                        .anyMatch(cell -> constituents.find(cell).isPresent()))
                .findFirst()
                .orElse(top + 1);
        SampleRow header = lines.subList(top, firstNamed).stream()
                .max(Comparator.comparing(SampleRow::filled))
                .orElse(new SampleRow(0, List.of(), List.of()));
        List<Level> all = IntStream.range(0, width)
                .mapToObj(place -> level(place, header, lines))
                .toList();
        List<Level> stated = by.stream()
                .map(name -> all.get(StatedColumns.find(name, Lazily.list(width, header::cell), origin)))
                .toList();
        List<Level> filled =
                all.stream().filter(level -> !level.values.isEmpty()).toList();
        return new LevelColumns(header.line(), by.isEmpty() ? levels(filled, constituents, origin, remarks) : stated);
    }

    private static Level level(int place, SampleRow header, List<SampleRow> lines) {
        Set<String> values = lines.stream()
                .filter(line -> line.line() > header.line()
                        && line.filled() > 1
                        && !line.cell(place).isEmpty())
                .map(line -> line.cell(place))
                .collect(Collectors.toSet());
        return new Level(StatedColumns.name(header.cell(place), place), place, values);
    }

    /** The constituents are in the column that names most of them, and a level with fewer groups is a higher one. */
    private static List<Level> levels(List<Level> all, Names constituents, Origin origin, Remarks remarks) {
        Set<String> labels = constituents.list().stream()
                .flatMap(name -> Stream.of(name, name.substring(name.lastIndexOf(Hierarchy.JOINT) + 1)))
                .map(Names::key)
                .collect(Collectors.toSet());
        ToLongFunction<Level> named = level ->
                level.values.stream().map(Names::key).filter(labels::contains).count();
        Comparator<Level> bySize = Comparator.comparingInt(level -> level.values.size());
        Level names = all.stream()
                .max(Comparator.comparingLong(named).thenComparing(bySize))
                .orElseThrow(() -> origin.refusal("has nothing below its header."));
        List<Level> levels = new ArrayList<>();
        for (Level level :
                all.stream().filter(other -> other.index != names.index).toList()) {
            // A description or a lower level has as many values as there are constituents, or more.
            int more = bySize.compare(level, names);
            if (more < 0 || (more == 0 && (all.size() == 2 || ColumnWords.HOLDING.fits(level.name)))) {
                levels.add(level);
            } else {
                remarks.leftOut(
                        "the column " + Origin.quote(level.name) + ", which groups nothing (by: names the layers)");
            }
        }
        levels.sort(bySize.thenComparingInt(level -> -Math.abs(level.index - names.index)));
        levels.add(names);
        return levels;
    }
}
