package io.faircap.input.internal.join;

import io.faircap.FaircapException;
import io.faircap.input.internal.read.Flaws;
import io.faircap.input.internal.read.IdRange;
import io.faircap.input.internal.read.RowIndex;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.StudyText;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Messages about cells without a value. */
public final class MissingCells {
    private static final int LEAST_ROWS_TO_JUDGE = 10;

    private MissingCells() {}

    public static FaircapException refusal(Join join, Period period, Part part, int row, int column) {
        int[] counts = new int[part.columns.length];
        int lastGap = row;
        for (int at = 0; at <= period.last(); at++) {
            if (period.rows.get(at) || (part.isPrices() && period.rows.get(at + 1))) {
                lastGap = count(part, at, counts) ? at : lastGap;
            }
        }
        long total = Arrays.stream(counts).asLongStream().sum();
        boolean absent = !part.has(row);
        String what = part.isPrices() ? "price" : "value";
        int firstWhole = lastGap + (part.isPrices() ? 2 : 1);
        boolean lateStart = join.isDated() && row <= period.first() && firstWhole <= period.last();
        return part.refusal(
                row,
                column,
                "has no " + what + " for " + part.label(row) + (absent ? ", which another source has" : "")
                        + ". In the rows used, " + Phrases.count(total, "cell")
                        + (total == 1 ? " is" : " are") + " missing: " + Phrases.list(counted(part, counts)) + ". "
                        + advice(join, period, part, row, column)
                        + (lateStart
                                ? " Nothing is missing from " + join.label(firstWhole) + " on, which from: can select."
                                : ""));
    }

    /** Dropping and zeroing are offered only where no likelier cause would make them wrong. */
    private static String advice(Join join, Period period, Part part, int row, int column) {
        if (!part.has(row)
                && Stream.of(true, false)
                        .allMatch(zoned -> join.parts.stream()
                                .anyMatch(each -> each.table.rows().hasTimes(zoned)))) {
            return "Some times have a zone, and those without one were taken as UTC. Write their zone after them, as in 14:00+02:00.";
        }
        if (2 * period.rows.stream().filter(part::has).count() <= period.rows.cardinality()
                && period.rows.cardinality() >= LEAST_ROWS_TO_JUDGE) {
            return "The sources have few dates in common. Check that they cover the same time, and date them alike. Periods of one series belong in one file;"
                    + " otherwise missing: 'span' keeps the dates that all have, and lets each row span the gap before it.";
        }
        boolean noLine = part.has(row) && part.line(row, column) == 0;
        if (noLine && !join.isDated() && !part.isPrices()) {
            RowIndex rows = part.table.rows();
            return "If a name without a line had no loss there, say how many scenarios there are in all, with rows:."
                    + (rows.hasIds()
                            ? IdRange.of(rows.size(), rows::id)
                                    .filter(IdRange::hasGaps)
                                    .map(ids -> " The ids " + ids.describe() + " with gaps, so there are more than the "
                                            + ids.count() + " that occur.")
                                    .orElse("")
                            : "");
        }
        String twin = !noLine
                ? ""
                : IntStream.range(0, part.columns.length)
                        .filter(other -> other != column
                                && (Names.key(part.name(other)).equals(Names.key(part.name(column)))
                                        || takeTurns(join, part, column, other)))
                        .mapToObj(part::name)
                        .findFirst()
                        .orElse("");
        if (!twin.isEmpty()) {
            return Origin.quote(twin) + " and " + Origin.quote(part.name(column))
                    + " may be one name, spelt in two ways. If so, correct the spelling. If they are two"
                    + (part.isPrices()
                            ? ", choose among them with columns:."
                            : ", and each was absent at times, add sum: true.");
        }
        Series series = part.series().get(column);
        boolean unlisted = !series.isListed(row);
        String likelier = !join.isDated() || !(part.quantity.hasMoves() || part.quantity.isMoney())
                ? ""
                : unlisted && part.quantity.hasMoves() && series.proxy() == null && part.has(row)
                        ? "If it was not listed then, proxy: " + StudyText.of(Map.of(series.name(), "…"))
                                + " lets another column's returns stand in. "
                        : part.isPrices() || !part.has(row) || noLine
                                ? "If the calendars differ, add missing: 'span', which keeps the dates that all have, and lets each row span the gap before it. "
                                : "";
        return likelier + (likelier.isEmpty() ? "Add" : "Otherwise add") + " missing: 'drop' to leave out "
                + (part.isPrices() ? "the returns that need them" : "their rows")
                + ", or missing: 'zero' "
                + (part.isPrices() ? "if such a price was unchanged" : "if they really were 0") + "."
                + (part.columns.length > 1 ? " Or choose other columns with columns:." : "");
    }

    /** Whether each row has just one of the two. */
    private static boolean takeTurns(Join join, Part part, int one, int other) {
        return IntStream.range(0, join.rows)
                .filter(part::has)
                .allMatch(row -> Flaws.isMissing(part.get(row, one)) != Flaws.isMissing(part.get(row, other)));
    }

    /** "A (3) and B (1)", for the rows from {@code first} up to, but without, {@code end}. */
    static String byColumn(List<Part> parts, int first, int end) {
        List<String> columns = new ArrayList<>();
        for (Part part : parts) {
            int[] counts = new int[part.columns.length];
            for (int row = first; row < end; row++) {
                count(part, row, counts);
            }
            columns.addAll(counted(part, counts));
        }
        return Phrases.list(columns);
    }

    private static boolean count(Part part, int row, int[] counts) {
        boolean any = false;
        for (int column = 0; column < counts.length; column++) {
            if (Flaws.isMissing(part.get(row, column))) {
                counts[column]++;
                any = true;
            }
        }
        return any;
    }

    private static List<String> counted(Part part, int[] counts) {
        return IntStream.range(0, counts.length)
                .filter(column -> counts[column] > 0)
                .mapToObj(column -> part.name(column) + " (" + Phrases.grouped(counts[column]) + ")")
                .toList();
    }
}
