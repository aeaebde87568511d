package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.read.ColumnDigest;
import io.faircap.input.internal.source.StudyText;
import io.faircap.input.internal.source.WarningKind;
import java.util.List;
import java.util.stream.Stream;

/** Batches of a simulation that each number their scenarios from 1. No value tells them from parts of one scenario. */
final class Batches {
    private Batches() {}

    static void check(Evidence source) {
        if (!source.options.sum || source.dated || source.index.isEmpty()) {
            return;
        }
        for (ColumnDigest digest : source.table.seen().digests()) {
            List<ColumnDigest.Share> shares = digest.shares();
            if (digest.column.is(ColumnWords.BATCH)
                    && shares.stream()
                            .skip(1)
                            .anyMatch(share -> share.constituents.intersects(shares.get(0).constituents))) {
                List<String> index = Stream.concat(Stream.of(digest.column.name()), source.index.names().stream())
                        .toList();
                source.warn(
                        digest.column.name(),
                        WarningKind.ALTERNATIVES,
                        ": sum: true adds up the lines of one scenario from every " + digest.column.quoted()
                                + ". If each has scenarios of its own, write index: " + StudyText.of(index) + ".");
            }
        }
    }
}
