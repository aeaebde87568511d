package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.source.Doubt;
import io.faircap.input.internal.source.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Two constituents whose names differ only in a word such as gross or net. They state one amount, and neither is a sum of others. */
final class TwoViews {
    private TwoViews() {}

    static void check(Evidence source) {
        if (!source.quantity.isMoney() || source.named) {
            return;
        }
        Map<String, String> byRest = new HashMap<>();
        for (int column : source.judged().toArray()) {
            String name = source.part.name(column);
            List<String> words = List.of(ColumnWords.plain(name).split(" ", -1));
            List<String> rest =
                    words.stream().filter(word -> !ColumnWords.VIEW.fits(word)).toList();
            String twin = rest.size() < words.size() ? byRest.putIfAbsent(String.join(" ", rest), name) : null;
            if (twin != null && !source.hasWarned(Doubt.TOTALS)) {
                source.warn(
                        name,
                        Doubt.ALTERNATIVES,
                        ": " + Origin.quote(List.of(twin, name))
                                + " are added, but may state one amount in two ways. Choose one with columns:.");
            }
        }
    }
}
