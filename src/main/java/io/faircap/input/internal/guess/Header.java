package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.internal.data.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names of a table's columns, picked from the rows above its data.
 *
 * @param names one per column, empty where a column has none
 * @param rows the header's rows, top first; none in a file without a header
 */
public record Header(List<String> names, List<SampleRow> rows) {

    private static final Pattern GUARDED = Pattern.compile("^'(?=[=+\\-@'])");
    private static final Pattern SPELT_OUT = Pattern.compile("\\\\u(00[0189][0-9a-f]|007f|202[89a-e]|206[6-9])");

    static Header ofSchema(SampleRow names) {
        return new Header(names.cells().stream().map(Names::tidy).toList(), List.of(names));
    }

    static Header of(Outline outline, List<String> knownNames) {
        int[] values = IntStream.range(0, outline.width())
                .filter(column -> outline.count(column, CellKind.NUMBER) + outline.count(column, CellKind.VECTOR) > 0)
                .toArray();
        List<SampleRow> rows = headerRows(outline);
        if (rows.isEmpty()) {
            return new Header(Collections.nCopies(usualWidth(outline), ""), rows);
        }
        SampleRow best = rows.get(0);
        for (SampleRow row : rows) {
            best = merit(row, values, knownNames) >= merit(best, values, knownNames) ? row : best;
        }
        boolean repeats =
                named(best, values).distinct().count() < named(best, values).count() && rows.size() > 1;
        List<String> names = new ArrayList<>();
        for (int column = 0, first = outline.firstColumn();
                column < best.cells().size();
                column++) {
            boolean isValue = Arrays.binarySearch(values, column) >= 0;
            names.add(repeats && isValue ? joined(rows, column) : name(best, rows, column, first));
        }
        if (lacksNameOfRowNames(outline, names)) {
            names.add(0, "");
        }
        return new Header(names, rows);
    }

    /** The unbroken block of rows, nearest to the data, that reach beyond the first column as a title does not. */
    private static List<SampleRow> headerRows(Outline outline) {
        List<SampleRow> block = new ArrayList<>();
        boolean narrow = outline.data.stream().allMatch(row -> row.filled() == 1);
        int lineBelow = 0;
        for (int at = outline.above.size() - 1; at >= 0; at--) {
            SampleRow row = outline.above.get(at);
            boolean wide = row.filled() > 1 || row.firstFilled() > outline.firstColumn() || narrow;
            boolean complete =
                    block.stream().anyMatch(below -> below.filled() > 1 || !ColumnWords.KEY.fits(below.label()));
            if (complete && (!wide || row.line() < lineBelow - 1 || isRemark(row))) {
                break;
            }
            boolean rowNamesOnly = row.filled() == 1
                    && usualWidth(outline) == 2
                    && at == 0
                    && outline.count(0, CellKind.NUMBER) == 0
                    && outline.count(0, CellKind.TEXT) > 0;
            if (!row.isRule() && (wide || rowNamesOnly || ColumnWords.KEY.fits(row.label()))) {
                block.add(0, row);
                if (narrow && !ColumnWords.isUnit(row.label())) {
                    break;
                }
            }
            lineBelow = row.line();
        }
        return block;
    }

    private static boolean isRemark(SampleRow row) {
        return row.label().startsWith("# ") || row.label().endsWith(":");
    }

    /** Ranks a header row: names that tell the columns apart, then names that the study uses, then a "Date" corner. */
    private static long merit(SampleRow row, int[] values, List<String> knownNames) {
        boolean known = knownNames.stream().anyMatch(Set.copyOf(row.cells())::contains);
        boolean keyed = row.count(CellKind.DATE) == 0 && ColumnWords.KEY.fits(row.label());
        boolean units = named(row, values).allMatch(ColumnWords::isUnit);
        long numbersNamed = named(row, values).distinct().count();
        return 8 * numbersNamed + (known ? 4 : 0) + (keyed ? 2 : 0) + (units ? 0 : 1);
    }

    private static Stream<String> named(SampleRow row, int[] columns) {
        return Arrays.stream(columns).mapToObj(row::cell).filter(cell -> !cell.isEmpty());
    }

    /** A heading that is merged over several rows, or "Date" on a row of its own, stands in just one of them. */
    private static String name(SampleRow best, List<SampleRow> rows, int column, int firstColumn) {
        String name = best.cell(column);
        for (SampleRow row : rows) {
            String other = row.cell(column);
            boolean key = column == firstColumn && ColumnWords.KEY.fits(other) && !ColumnWords.KEY.fits(name);
            name = key || (name.isEmpty() && row.line() < best.line() && column != firstColumn) ? other : name;
        }
        return tidy(name);
    }

    /** "Rates Bonds", where a group's name stands over its first column only. */
    private static String joined(List<SampleRow> rows, int column) {
        return tidy(rows.stream().map(row -> spanning(row, column)).collect(Collectors.joining(" ")));
    }

    static String spanning(SampleRow row, int column) {
        int from = column;
        while (from > 0 && row.cell(from).isEmpty()) {
            from--;
        }
        return ColumnWords.KEY.fits(row.cell(from)) ? "" : row.cell(from);
    }

    /** Also undoes the apostrophe with which an export keeps a name from being taken for a formula, and its spelling of control characters. */
    public static String tidy(String name) {
        String tidy = Names.tidy(
                name.indexOf('\\') < 0
                        ? name
                        : SPELT_OUT
                                .matcher(name)
                                .replaceAll(found -> Character.toString(Integer.parseInt(found.group(1), 16))));
        return tidy.startsWith("'") ? GUARDED.matcher(tidy).replaceFirst("") : tidy;
    }

    /** R's write.table gives the column of row names no heading, not even an empty one. */
    private static boolean lacksNameOfRowNames(Outline outline, List<String> names) {
        List<SampleRow> data = outline.data;
        boolean labels = outline.count(0, CellKind.NUMBER) == 0
                || (data.size() > 2
                        && IntStream.range(0, data.size())
                                .allMatch(at -> data.get(at).cell(0).equals(Integer.toString(at + 1))));
        return labels
                && !names.get(0).isEmpty()
                && !ColumnWords.KEY.fits(names.get(0))
                && outline.filled(0) == data.size()
                && outline.count(names.size(), CellKind.NUMBER) > 0
                && data.stream().allMatch(row -> row.cells().size() == names.size() + 1);
    }

    private static int usualWidth(Outline outline) {
        int[] widths = outline.data.stream()
                .mapToInt(row -> row.cells().size())
                .sorted()
                .toArray();
        return widths[widths.length / 2];
    }

    public String name(int column) {
        return column < names.size() ? names.get(column) : "";
    }
}
