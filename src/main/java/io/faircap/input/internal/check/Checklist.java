package io.faircap.input.internal.check;

import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Part;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.source.Quantity;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The checks. A column gets only the warning of the first that blames it. */
public final class Checklist {
    private static final List<Consumer<Evidence>> OF_EACH_SOURCE = List.of(
            SumOfOthers::check,
            WholeBesideParts::check,
            TwoViews::check,
            WrongScale::check,
            RowWeights::check,
            NoAmounts::check,
            LevelsAmongFlows::check,
            RunningTotals::check,
            OtherQuantities::check,
            ShiftedDays::check,
            MarkedLines::check,
            MixedCurrencies::check,
            ForeignHoldings::check,
            UnsignedAmounts::check,
            ChangesAsBooks::check,
            Alternatives::check,
            Batches::check,
            DoubledLines::check,
            AbsentScenarios::check,
            BesidePrices::check,
            PriceJumps::check);

    private static final List<BiConsumer<Join, Period>> OF_ALL_TOGETHER = List.of(
            MatchedBook::check,
            PriceGaps::check,
            EarlyEnd::check,
            MixedCalendars::check,
            MixedZones::check,
            MixedUnits::check,
            RatesPerHundred::check);

    private Checklist() {}

    /**
     * Leaves its warnings among each source's remarks.
     *
     * @param picked whether the study's positions chose the columns
     */
    public static void run(Join join, Period period, boolean picked) {
        for (Part part : join.parts) {
            if (part.isCash
                    || part.columns.length == 0
                    || part.quantity == Quantity.RATES
                    || part.quantity == Quantity.LIMITS) {
                continue;
            }
            Evidence evidence = new Evidence(join, period, part, picked);
            OF_EACH_SOURCE.forEach(check -> check.accept(evidence));
            evidence.finish();
        }
        OF_ALL_TOGETHER.forEach(check -> check.accept(join, period));
    }
}
