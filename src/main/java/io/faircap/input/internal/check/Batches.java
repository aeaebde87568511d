package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.read.Tally;
import io.faircap.input.internal.source.Doubt;
import io.faircap.input.internal.source.StudyText;
import java.util.List;
import java.util.stream.Stream;

/** Batches of a simulation that each number their scenarios from 1. No value tells them from parts of one scenario. */
final class Batches {
    private Batches() {}

    static void check(Evidence source) {
        if (!source.options.sum || source.dated || source.index.isEmpty()) {
            return;
        }
        for (Tally tally : source.table.seen().tallies()) {
            List<Tally.Share> shares = tally.shares();
            if (tally.column.is(ColumnWords.BATCH)
                    && shares.stream()
                            .skip(1)
                            .anyMatch(share -> share.constituents.intersects(shares.get(0).constituents))) {
                List<String> index = Stream.concat(Stream.of(tally.column.name()), source.index.names().stream())
                        .toList();
                source.warn(
                        tally.column.name(),
                        Doubt.ALTERNATIVES,
                        ": sum: true adds up the lines of one scenario from every " + tally.column.quoted()
                                + ". If each has scenarios of its own, write index: " + StudyText.of(index) + ".");
            }
        }
    }
}
