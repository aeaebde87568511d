package io.faircap.host.internal;

import io.faircap.report.internal.export.Sheet;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of a result, which crosses to the host a column at a time. */
public final class HostSheet {
    private final Sheet sheet;
    private final boolean isSeries;
    private final List<List<@Nullable Object>> rows;

    HostSheet(Sheet sheet) {
        this.sheet = sheet;
        this.isSeries =
                sheet.statistic() != null || Set.of("totals", "evidence").contains(sheet.name());
        // Records are worked out here, where the host's estimator can still be asked. Series are plain numbers, and may
        // be huge.
        this.rows = isSeries ? sheet.rows() : List.copyOf(sheet.rows());
    }

    public String name() {
        return sheet.name();
    }

    public String[] columns() {
        return sheet.columns().toArray(String[]::new);
    }

    /** How many of the first columns say what a row is about. */
    public int keys() {
        return sheet.keys();
    }

    /** Whether the other columns are named after constituents. */
    public boolean isByName() {
        return sheet.statistic() != null;
    }

    /** "numeric", "integer" or "time", which {@link #numbers} reads; "logical" or "character", which {@link #texts} reads. */
    public String type(int column) {
        if (isSeries && column == 0 && sheet.columns().get(0).equals("date")) {
            return "time";
        }
        List<@Nullable Object> sample =
                cells(column).limit(isSeries ? 1 : Long.MAX_VALUE).toList();
        if (sample.stream().allMatch(cell -> cell instanceof Integer || cell instanceof Long)) {
            return "integer";
        }
        List<@Nullable Object> filled = sample.stream().filter(Objects::nonNull).toList();
        if (filled.isEmpty()) {
            return "character";
        }
        return filled.stream().allMatch(Number.class::isInstance)
                ? "numeric"
                : filled.stream().allMatch(Boolean.class::isInstance) ? "logical" : "character";
    }

    /** A time is its seconds since 1970. */
    public double[] numbers(int column) {
        double[] numbers = new double[rows.size()];
        for (int row = 0; row < numbers.length; row++) {
            Object cell = rows.get(row).get(column);
            numbers[row] = cell instanceof Number number
                    ? number.doubleValue()
                    : cell instanceof String time ? seconds(time) : Double.NaN;
        }
        return numbers;
    }

    private static double seconds(String time) {
        return (double) (time.contains("T")
                        ? LocalDateTime.parse(time)
                        : LocalDate.parse(time).atStartOfDay())
                .toEpochSecond(ZoneOffset.UTC);
    }

    public @Nullable String[] texts(int column) {
        return cells(column).map(cell -> cell == null ? null : cell.toString()).toArray(String[]::new);
    }

    private Stream<@Nullable Object> cells(int column) {
        return rows.stream().map(row -> row.get(column));
    }
}
