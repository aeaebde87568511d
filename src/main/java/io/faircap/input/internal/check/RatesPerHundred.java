package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Part;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.WarningKind;
import java.util.Arrays;

/** Central banks quote some currencies by the hundred, and say so in a column of its own. */
final class RatesPerHundred {
    private RatesPerHundred() {}

    static void check(Join join, Period period) {
        for (Part part : join.parts) {
            Plan plan = part.table.plan();
            ColumnList unused = plan != null && part.quantity == Quantity.RATES ? plan.unused() : ColumnList.NONE;
            for (Column column : unused.where(each -> areUnits(each.numbers()))) {
                join.warn(
                        WarningKind.SCALE,
                        part.origin.name() + ": the column " + column.quoted()
                                + " was left out, but may say for how many units a rate is. Divide the rates by it, in the file or with sql:.");
            }
        }
    }

    private static boolean areUnits(double[] numbers) {
        return Arrays.stream(numbers).allMatch(number -> Math.log10(number) % 1 == 0)
                && Arrays.stream(numbers).anyMatch(number -> number > 1);
    }
}
