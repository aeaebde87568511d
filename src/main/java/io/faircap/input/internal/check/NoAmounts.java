package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.guess.Counting;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.StudyText;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A constituent whose numbers are years, hours, ids or codes. */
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
            boolean keyed = source.range(column).getMin() >= 0
                    && (ColumnWords.CODE.fits(name)
                            ? !hasFractions(numbers)
                            : !source.dated && ColumnWords.KEY.fits(name));
            // Among amounts that are all round, as in a game of dice, a few values are no sign of codes.
            if (keyed
                    || (kind == Counting.CODES
                            ? source.judged().anyMatch(other -> hasFractions(source.numbers(other)))
                            : kind != Counting.NONE)) {
                String what = switch (kind) {
                    case YEARS -> "years";
                    case STEPS -> "hours, periods or row numbers";
                    case CODES -> "codes";
                    default -> "row numbers or ids";
                };
                source.leaveOut(name, "may hold " + what + "." + role(source, name, kind));
            }
        });
    }

    private static boolean hasFractions(double[] numbers) {
        return Arrays.stream(numbers).anyMatch(number -> number != Math.rint(number));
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
