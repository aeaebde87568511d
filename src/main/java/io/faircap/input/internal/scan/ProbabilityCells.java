package io.faircap.input.internal.scan;

import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.table.Flaws;

/** Reads the cells of {@code probability:}, to which neither {@code missing:} nor {@code percent:} applies. */
public final class ProbabilityCells {
    private final Origin origin;
    private final NumberReader numbers;

    public ProbabilityCells(TableShape shape, ReadOptions options, Remarks remarks) {
        origin = shape.origin;
        numbers = new NumberReader(shape, options.decimal(), false, new Flaws(), remarks);
    }

    public double read(Row row, int column) {
        double probability = numbers.read(row, column);
        if (!(probability >= 0 && probability <= 1)) {
            throw origin.refusal(
                    row.line(),
                    "a probability must be a number from 0 to 1, or a percentage with its sign, but is "
                            + (row.isEmpty(column) ? "empty" : Origin.quote(row.cell(column))) + ".");
        }
        return probability;
    }
}
