package io.faircap.portfolio.internal.book;

import io.faircap.internal.Checks;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What is held at each close, of which instrument, and by whom. */
public final class Holdings {
    /** A column for each holding. Each row is the whole book at its close, with 0 for what is not held. */
    public final GappedTable amounts;

    /** For each holding, the name of its prices or returns. */
    public final List<String> instruments;

    /** For each holding, its constituent; empty where each instrument is held once, under its own name. */
    final List<String> holders;

    public Holdings(GappedTable amounts, List<String> instruments, List<String> holders) {
        this.amounts = amounts;
        this.instruments = instruments;
        this.holders = holders;
    }

    public static Holdings of(GappedTable amounts) {
        return new Holdings(amounts, amounts.names, List.of());
    }

    public Holdings with(GappedTable other) {
        return new Holdings(other, instruments, holders);
    }

    /** Whether a constituent may hold several instruments, or an instrument have several holders. */
    public boolean isShared() {
        return !holders.isEmpty();
    }

    public List<String> distinctInstruments() {
        return instruments.stream().distinct().toList();
    }

    /** By each instrument's key, the date of the book that last closed it. One that is still held has the latest possible. */
    public Map<String, Long> heldUntil() {
        Map<String, Long> until = new HashMap<>();
        for (int holding = 0; holding < instruments.size(); holding++) {
            int closing = amounts.rows();
            while (closing > 0 && amounts.get(closing - 1, holding) == 0) {
                closing--;
            }
            until.merge(
                    Names.key(instruments.get(holding)),
                    closing == amounts.rows() ? Long.MAX_VALUE : amounts.instants()[closing],
                    Math::max);
        }
        return until;
    }

    /** What the first book earns as it stands, under the moves of one unit of each instrument. */
    public Portfolio under(Portfolio moves) {
        Sharing sharing = new Sharing(this, Names.of(moves.names()));
        Sharing.Amounts book = sharing.amounts(holding -> amounts.get(0, holding));
        Matrix rows = Storage.of(moves);
        int width = sharing.constituents.size();
        double[] values = new double[Checks.cells(rows.rows, width)];
        for (int row = 0; row < rows.rows; row++) {
            book.fill(rows.values, rows.offset(row), values, row * width);
        }
        return SameRows.like(moves, sharing.constituents, Matrix.adopt(values, rows.rows, width));
    }
}
