package io.faircap.backtest;

import io.faircap.backtest.internal.PartsAccess;
import io.faircap.internal.Access;

/**
 * How a constituent or a group fared in a backtest.
 *
 * @param deviation Gⁱ at the backtest's measure
 * @param shift Wⁱ
 * @param split Gⁱ once the level of the total is put right, in the unit of the backtest: {@link Backtest#mischarge} gives it in money
 * @param adjustedPValue that of the split, after Holm's adjustment
 * @param charge the verdict on its share, from the adjusted p-value: too low means undercharged
 */
public record Fairness(
        String name,
        double meanCapital,
        Estimate deviation,
        Shift shift,
        Estimate split,
        double adjustedPValue,
        Verdict charge) {
    static {
        Access.grant(Fairness.class, (PartsAccess<DailyCapital, Fairness>) Judge::parts);
    }
}
