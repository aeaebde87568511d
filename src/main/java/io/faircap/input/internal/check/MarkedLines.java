package io.faircap.input.internal.check;

import static java.util.Objects.requireNonNull;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.read.ColumnDigest;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.StudyText;
import io.faircap.input.internal.source.WarningKind;
import java.util.List;
import java.util.function.Predicate;

/** An unused column that marks some lines as void, or as debits. */
final class MarkedLines {
    private MarkedLines() {}

    static void check(Evidence source) {
        for (ColumnDigest digest : source.table.seen().digests()) {
            Column column = digest.column;
            List<String> values = digest.values();
            Predicate<String> isVoid = value ->
                    column.is(ColumnWords.VOID) ? value.matches("(?i)true|t|yes|y|1") : ColumnWords.VOID.fits(value);
            String start = ": the column " + column.quoted() + " was left out, so ";
            if (values.stream().anyMatch(isVoid) && !requireNonNull(source.plan).selects(column)) {
                List<String> live = digest.shares().stream()
                        .map(share -> share.value)
                        .filter(isVoid.negate())
                        .toList();
                source.warn(
                        column.name(),
                        WarningKind.ALTERNATIVES,
                        start + "the lines with "
                                + Origin.quote(values.stream().filter(isVoid).toList())
                                + " count like the others. Leave them out with where: "
                                + (live.isEmpty()
                                        ? ""
                                        : StudyText.of(source.options.keeping(column.name(), live).where))
                                + ".");
            } else if (areDebitAndCredit(values) && !digest.hasSigns()) {
                source.warn(
                        column.name(),
                        WarningKind.SIDES,
                        start
                                + "debits and credits are added alike. Give the amounts their sign, in the file or with sql:.");
            }
        }
    }

    private static boolean areDebitAndCredit(List<String> values) {
        return values.size() == 2
                && values.stream().anyMatch(ColumnWords.DEBIT::fits)
                && values.stream().anyMatch(ColumnWords.CREDIT::fits);
    }
}
