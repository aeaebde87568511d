package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.StoredNumbers;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Part;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.read.Flaws;
import io.faircap.input.internal.read.SourceTable;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.StudyText;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.keyword.Keyword;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One source as a check sees it: the first of the rows in use, as they were written, and what became of its other columns. */
final class Evidence implements StoredNumbers {
    /** Stands in a finding for the option that keeps only the constituents that are not blamed. */
    static final String THE_REST = "\0";

    /** A table's nature shows in its first rows. */
    private static final int MOST_ROWS = 1000;

    private static final int LEAST_ROWS = 30;
    private static final int MOST_CELLS = 250_000;

    /** Those that are judged one by one, from either end of a wider table. */
    static final int MOST_COLUMNS = 200;

    final Join join;
    final Period period;
    final Part part;
    final SourceTable table;
    final ReadOptions options;
    final Quantity quantity;
    final boolean dated;

    /** Null for numbers that were in memory. */
    final @Nullable Plan plan;

    /** The plan's columns, or none. */
    final ColumnList index;

    final ColumnList amounts;
    final ColumnList unused;

    /** Whether the study names the constituents, which says that they are amounts. */
    final boolean named;

    final int rows;
    final int columns;
    private final double[] cells;
    private final Map<String, WarningKind> findings = new LinkedHashMap<>();
    private final Map<Integer, double[]> gathered = new HashMap<>();
    private final Set<String> blamed = new HashSet<>();

    Evidence(Join join, Period period, Part part, boolean picked) {
        this.join = join;
        this.period = period;
        this.part = part;
        table = part.table;
        options = part.options;
        quantity = part.quantity;
        dated = join.isDated();
        plan = table.plan();
        index = plan == null ? ColumnList.NONE : plan.index();
        amounts = plan == null ? ColumnList.NONE : plan.amounts();
        unused = plan == null ? ColumnList.NONE : plan.unused();
        named = picked || !options.columns.isEmpty();
        columns = part.columns.length;
        int[] joined = period.rows.stream()
                .limit(Math.max(LEAST_ROWS, Math.min(MOST_ROWS, MOST_CELLS / columns)))
                .toArray();
        rows = joined.length;
        cells = new double[rows * columns];
        for (int row = 0; row < rows; row++) {
            if (part.has(joined[row])) {
                part.copy(joined[row], cells, row * columns);
            } else {
                Arrays.fill(cells, row * columns, (row + 1) * columns, Flaws.missing(0));
            }
        }
    }

    @Override
    public double get(int row, int column) {
        return cells[row * columns + column];
    }

    /** It passes over cells without a number. */
    double sum(int row, int[] members) {
        double sum = 0;
        for (int column : members) {
            double cell = get(row, column);
            sum += Double.isNaN(cell) ? 0 : cell;
        }
        return sum;
    }

    IntStream judged() {
        return columns <= MOST_COLUMNS
                ? IntStream.range(0, columns)
                : IntStream.concat(
                        IntStream.range(0, MOST_COLUMNS / 2), IntStream.range(columns - MOST_COLUMNS / 2, columns));
    }

    /** A constituent's numbers. Where a wide table's lines are summed, they are those of its first lines. Not a copy. */
    double[] numbers(int column) {
        return gathered.computeIfAbsent(column, this::gather);
    }

    private double[] gather(int column) {
        if (is(ReadOptions.Layout.WIDE) && options.sum) {
            return amounts.get(part.columns[column]).numbers();
        }
        double[] numbers = new double[rows];
        int count = 0;
        for (int row = 0; row < rows; row++) {
            numbers[count] = get(row, column);
            count += Double.isNaN(numbers[count]) ? 0 : 1;
        }
        return count == rows ? numbers : Arrays.copyOf(numbers, count);
    }

    DoubleSummaryStatistics range(int column) {
        return Arrays.stream(numbers(column)).summaryStatistics();
    }

    /** The mean of a constituent's numbers, without their signs. */
    double size(int column) {
        return Arrays.stream(numbers(column)).map(Math::abs).average().orElse(0);
    }

    /** Durbin and Watson's ratio of them: 2 for independent rows, 0.2 for overlapping periods of ten, and NaN or 0 for a constant. */
    double roughness(int column) {
        double[] numbers = numbers(column);
        double mean = range(column).getAverage();
        return IntStream.range(1, numbers.length)
                        .mapToDouble(at -> Math.pow(numbers[at] - numbers[at - 1], 2))
                        .sum()
                / Arrays.stream(numbers)
                        .map(number -> (number - mean) * (number - mean))
                        .sum();
    }

    boolean is(ReadOptions.Layout layout) {
        return plan != null && plan.layout() == layout;
    }

    /** The column that an option names, if the study gives it. */
    ColumnList stated(Keyword<String> qualifier) {
        return plan == null ? ColumnList.NONE : plan.stated().of(qualifier);
    }

    /** Whether no check has blamed this column yet. */
    boolean blames(String column) {
        return blamed.add(column);
    }

    boolean hasWarned(WarningKind kind) {
        return findings.containsValue(kind);
    }

    /** The words follow the source's name. */
    void warn(WarningKind kind, String finding) {
        findings.put(finding, kind);
    }

    /** The same about a column, unless an earlier check has blamed it. */
    void warn(String column, WarningKind kind, String finding) {
        if (blames(column)) {
            warn(kind, finding);
        }
    }

    /** Warns that a column may be no constituent. The reason follows "but", and may start the sentence of the advice. */
    void leaveOut(String name, String reason) {
        warn(
                name,
                WarningKind.AMOUNTS,
                ": " + Origin.quote(name) + " counts as a constituent, but " + reason
                        + (reason.endsWith(".") ? " Leave" : " leave") + " it out with " + THE_REST + ".");
    }

    /** A warning that no {@code accept:} settles, since the options that it names do so either way. */
    void ask(String finding) {
        table.remarks().warn(part.origin.name() + finding);
    }

    /** Naming the columns ends the checks on them, so the advice to do so leaves out all that any check has blamed. */
    void finish() {
        List<String> rest = findings.isEmpty()
                ? List.of()
                : table.names().stream().filter(name -> !blamed.contains(name)).toList();
        String option = rest.isEmpty() || rest.size() > 10
                ? "columns:"
                : "columns: " + rest.stream().map(StudyText::of).toList();
        findings.forEach((finding, kind) -> part.warn(kind, part.origin.name() + finding.replace(THE_REST, option)));
    }
}
