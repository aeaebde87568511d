package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.guess.Counting;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.StudyText;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A constituent whose numbers are years, hours, ids, codes or statistics. */
final class NoAmounts {
    private NoAmounts() {}

    static void check(Evidence source) {
        if (source.named || source.columns < 2 || !source.quantity.isOutcome()) {
            return;
        }
        source.judged().forEach(column -> {
            String name = source.part.name(column);
            double[] numbers = source.numbers(column);
            Counting kind = Counting.of(numbers);
            boolean keyed = Arrays.stream(numbers).allMatch(number -> number >= 0)
                    && (Stream.of(ColumnWords.CODE, ColumnWords.EVENT, ColumnWords.ALTERNATIVE, ColumnWords.MULTIPLIER)
                                    .anyMatch(words -> words.fits(name))
                            ? Arrays.stream(numbers).allMatch(number -> number == Math.rint(number))
                            : (!source.dated && ColumnWords.KEY.fits(name)) || ColumnWords.EVENT_DETAIL.fits(name));
            if (kind != Counting.NONE || keyed) {
                String what = kind == Counting.YEARS
                        ? "years"
                        : kind == Counting.STEPS ? "hours, periods or row numbers" : "row numbers, ids or codes";
                source.leaveOut(name, "may hold " + what + "." + role(source, name, kind));
            } else if (isStatistic(source, column)) {
                source.leaveOut(name, "may be a summary of the others.");
            }
        });
    }

    /** Max and Min are people too, so their numbers must bear the name out; a word in capitals may be a ticker. */
    private static boolean isStatistic(Evidence source, int column) {
        String name = source.part.name(column);
        List<String> words = List.of(ColumnWords.plain(name).split(" ", -1));
        int sign = words.contains("max") || words.contains("maximum")
                ? 1
                : words.contains("min") || words.contains("minimum") ? -1 : 0;
        if (sign == 0) {
            return ColumnWords.SUMMARY.fits(name) && !ColumnWords.TOTAL.fits(name) && !name.matches("[A-Z]{3,4}");
        }
        return IntStream.range(0, source.rows)
                .allMatch(row -> sign * source.get(row, column)
                        == IntStream.range(0, source.columns)
                                .filter(other -> other != column)
                                .mapToDouble(other -> sign * source.get(row, other))
                                .max()
                                .orElseThrow());
    }

    /** Where lines are summed, such a column may be what tells them apart. */
    private static String role(Evidence source, String name, Counting kind) {
        if (!source.is(ReadOptions.Layout.WIDE) || !source.options.sum) {
            return "";
        }
        if (source.columns == 2 && (kind == Counting.YEARS || !source.dated)) {
            return " If each of its values is a constituent, add by: " + StudyText.of(name) + ". Otherwise";
        }
        List<String> index =
                Stream.concat(source.index.names().stream(), Stream.of(name)).toList();
        return " If each of its values is a row, write index: " + StudyText.of(index) + ". Otherwise";
    }
}
