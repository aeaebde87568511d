package io.faircap.input.internal.check;

import static java.util.Objects.requireNonNull;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.read.ColumnDigest;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.StudyText;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.portfolio.internal.book.GappedTable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Columns beside prices that change what their returns are, or that are no assets of their own. */
final class BesidePrices {
    /** As in CLZ24. */
    private static final Pattern FUTURE = Pattern.compile("[A-Z][A-Z0-9]{0,2}[FGHJKMNQUVXZ]\\d{1,4}( \\w+)?");

    private static final Pattern SIDE = Pattern.compile("\\b(bid|ask|offer)\\b");

    private BesidePrices() {}

    static void check(Evidence source) {
        if (source.quantity != Quantity.PRICES) {
            return;
        }
        source.table.seen().digests().forEach(digest -> judge(source, digest));
        if (source.table.source().content() instanceof Source.InMemory memory) {
            judge(source, memory.table());
        }
        if (source.options.income.ofAll != null && isAdjusted(source)) {
            source.warn(
                    WarningKind.INCOME,
                    ": the prices are headed as adjusted, so income: counts each payment twice. Remove it, or take the unadjusted prices.");
        }
        Map<String, String> quotes = new HashMap<>();
        for (String name : source.named || source.columns < 2 ? List.<String>of() : source.table.names()) {
            Matcher side = SIDE.matcher(ColumnWords.plain(name));
            String other = side.find() ? quotes.putIfAbsent(side.replaceFirst(""), name) : null;
            if (ColumnWords.VOLUME.fits(name)) {
                source.leaveOut(name, "may be a volume, which is no price.");
            } else if (other != null) {
                source.leaveOut(name, "may quote the same asset as " + Origin.quote(other) + ".");
            }
        }
    }

    private static void judge(Evidence source, GappedTable table) {
        for (int at = 0; at < table.names.size(); at++) {
            int column = at;
            if (ColumnWords.INCOME.fits(table.names.get(column))) {
                long payments = IntStream.range(0, table.rows())
                        .filter(row -> table.get(row, column) > 0)
                        .count();
                judgeIncome(source, table.names.get(column), payments > 0 && 2 * payments <= table.rows());
            }
        }
    }

    /** A fund may be called Dividend too, but it has a price on most rows, and a payment comes only at times. */
    private static void judgeIncome(Evidence source, String name, boolean paysAtTimes) {
        if (paysAtTimes && !isAdjusted(source) && !source.table.names().contains(name)) {
            source.warn(
                    name,
                    WarningKind.INCOME,
                    ": " + Origin.quote(name)
                            + " was left out, so each payment counts as a loss, unless the prices are adjusted for it. If they are not, name the column in income:"
                            + (source.options.has(SourceKeywords.INCOME)
                                    ? " too."
                                    : ", as in income: " + StudyText.of(name) + "."));
        }
    }

    private static void judge(Evidence source, ColumnDigest digest) {
        Column column = digest.column;
        if (column.is(ColumnWords.INCOME)) {
            long payments =
                    Arrays.stream(column.numbers()).filter(paid -> paid != 0).count();
            judgeIncome(
                    source,
                    column.name(),
                    2 * payments
                                    <= requireNonNull(source.plan)
                                            .frame()
                                            .outline()
                                            .data
                                            .size()
                            && digest.values().stream().anyMatch(cell -> cell.matches(".*[1-9].*")));
        } else if (!source.options.has(SourceKeywords.CONTRACT)
                && changesWithinAName(digest)
                && (column.is(ColumnWords.CONTRACT) || digest.values().stream().allMatch(FUTURE.asMatchPredicate()))) {
            source.warn(
                    column.name(),
                    WarningKind.CONTRACTS,
                    ": " + column.quoted()
                            + " was left out, so the step from one contract's price to the next one's counts as a return. Unless the prices are adjusted for that, add contract: "
                            + StudyText.of(column.name())
                            + (source.options.has(SourceKeywords.MISSING) ? "." : ", missing: 'drop'."));
        }
    }

    private static boolean changesWithinAName(ColumnDigest digest) {
        BitSet seen = new BitSet();
        for (ColumnDigest.Share share : digest.shares()) {
            if (!share.value.isEmpty()) {
                if (seen.intersects(share.constituents)) {
                    return true;
                }
                seen.or(share.constituents);
            }
        }
        return digest.isFull() && digest.values().size() > seen.cardinality();
    }

    private static boolean isAdjusted(Evidence source) {
        Stream<String> headings = source.table.source().content() instanceof Source.InMemory memory
                ? Arrays.stream(source.part.columns).mapToObj(memory.table().names::get)
                : source.amounts.stream().map(Column::heading);
        return headings.anyMatch(ColumnWords.ADJUSTED::fits);
    }
}
