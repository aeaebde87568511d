package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.WarningKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** Two constituents whose names differ only in a word such as gross or net, debit or credit. Neither is a sum of others. */
final class TwoViews {
    private TwoViews() {}

    static void check(Evidence source) {
        if (!source.quantity.isMoney() || source.named) {
            return;
        }
        warnOfTwins(
                source,
                (word, column) -> ColumnWords.VIEW.fits(word),
                WarningKind.ALTERNATIVES,
                "may state one amount in two ways. Choose one with columns:.");
        // C and D are more likely just letters, and among losses these are kinds of cards.
        warnOfTwins(
                source,
                (word, column) -> word.length() > 1
                        && source.quantity == Quantity.PNL
                        && (ColumnWords.DEBIT.fits(word) || ColumnWords.CREDIT.fits(word))
                        && source.range(column).getMin() >= 0,
                WarningKind.SIDES,
                "neither has a sign. Give one of them -1 with positions.");
    }

    private static void warnOfTwins(
            Evidence source, BiPredicate<String, Integer> differs, WarningKind kind, String finding) {
        Map<String, String> byRest = new HashMap<>();
        for (int column : source.judged().toArray()) {
            String name = source.part.name(column);
            List<String> words = List.of(ColumnWords.plain(name).split(" ", -1));
            List<String> rest =
                    words.stream().filter(word -> !differs.test(word, column)).toList();
            String twin = rest.size() < words.size() ? byRest.putIfAbsent(String.join(" ", rest), name) : null;
            if (twin != null && !source.hasWarned(WarningKind.TOTALS)) {
                source.warn(name, kind, ": " + Origin.quote(List.of(twin, name)) + " are added, but " + finding);
            }
        }
    }
}
