package io.faircap.input.internal.check;

import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Hierarchy;
import io.faircap.input.internal.source.StudyText;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.LinkedHashMap;
import java.util.Map;

/** Amounts that are held in another currency, while nothing says that their prices are in it. The capital then lacks its moves. */
final class ForeignHoldings {
    private ForeignHoldings() {}

    static void check(Evidence source) {
        Exchange exchange = source.options.exchange;
        if (exchange == null || !source.quantity.isHeld() || exchange.linesNameTheirs) {
            return;
        }
        Map<String, String> foreign = new LinkedHashMap<>();
        for (Constituent held : source.table.columns()) {
            // A holder has no prices, so its currency says nothing of its instruments'.
            Constituent column =
                    source.options.instrument == null ? held : new Constituent(Hierarchy.label(held), held.index());
            String code = source.table.seen().currencies().get(column.index());
            if (code != null
                    && !exchange.isOwn(code)
                    && !exchange.isConstant()
                    && exchange.codeOf(column) == null
                    && !exchange.isCurrency(column.name())) {
                foreign.put(column.name(), code);
            }
        }
        // Cash that several hold is named by its paths.
        foreign.entrySet().removeIf(held -> held.getKey().endsWith(Hierarchy.JOINT + held.getValue()));
        if (!foreign.isEmpty()) {
            source.warn(
                    WarningKind.CURRENCIES,
                    " holds " + Phrases.list(foreign.keySet())
                            + " in other currencies, but their prices are taken to be in " + exchange.currency
                            + ", so the capital leaves out the currencies' moves."
                            + " Say what they are in on the word currency, as with of: "
                            + StudyText.of(
                                    Map.ofEntries(foreign.entrySet().iterator().next())) + ".");
        }
    }
}
