package io.faircap.input.internal.check;

import static java.util.Objects.requireNonNull;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.DateText;
import io.faircap.input.internal.cell.NumericDate;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.read.ColumnDigest;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.StudyText;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.data.RoundedSum;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Under {@code sum:}, a column that is summed over although its values state the same amounts again, and are not their parts. */
final class Alternatives {
    private static final double NEARLY = 1e-3;

    /** Actual and hypothetical P&amp;L go together so closely, but two books seldom do. */
    private static final double ALIKE = 0.95;

    /** What was found, and the values to keep. */
    private record Finding(String one, String other, String reason, List<String> kept) {
        static Optional<Finding> keepingFirst(String one, String other, String reason) {
            return Optional.of(new Finding(one, other, reason, List.of(one)));
        }
    }

    private Alternatives() {}

    static void check(Evidence source) {
        for (ColumnDigest digest : source.options.sum ? source.table.seen().digests() : List.<ColumnDigest>of()) {
            Column column = digest.column;
            // One trade may well be the size of another.
            if (digest.shares().size() < 2
                    || requireNonNull(source.plan).selects(column)
                    || (source.options.trades && digest.total() == null)) {
                continue;
            }
            Optional<Finding> byValues =
                    digest.isFew() ? totals(digest.shares()).or(() -> repeat(source, digest)) : Optional.empty();
            byValues.or(() -> subtotals(digest))
                    .or(() -> byWords(source, digest))
                    .ifPresent(found -> tell(source, digest, found));
        }
    }

    private static void tell(Evidence source, ColumnDigest digest, Finding found) {
        Column column = digest.column;
        Optional<String> latest = latest(digest.values()).filter(date -> found.kept.size() == 1 && !digest.isFull());
        boolean nights = latest.isPresent();
        List<String> kept = latest.map(List::of).orElse(found.kept);
        if (digest.isFew() && !hasAllNames(digest, kept)) {
            kept = kept.size() == 1 && hasAllNames(digest, List.of(found.other)) ? List.of(found.other) : List.of();
        }
        String advice = kept.isEmpty()
                ? " Remove such lines."
                : " Say which to keep, as with where: "
                        + StudyText.of(source.options.keeping(column.name(), kept).where)
                        + (!source.quantity.isOutcome()
                                ? "."
                                : nights
                                        ? ", or read every date with the word scenarios."
                                        : ", or keep them apart for a formula with slices:.");
        source.warn(
                column.name(),
                WarningKind.ALTERNATIVES,
                ": sum: true adds up lines whose " + column.quoted() + " is "
                        + Origin.quote(List.of(found.one, found.other)) + found.reason + advice);
    }

    /** Empty unless all are dates. */
    private static Optional<String> latest(List<String> values) {
        return Stream.of(DateText.Order.DAY_FIRST, DateText.Order.MONTH_FIRST)
                .filter(order -> values.stream().allMatch(value -> time(value, order) != Times.NONE))
                .findFirst()
                .flatMap(order -> values.stream().max(Comparator.comparing(value -> time(value, order))));
    }

    private static long time(String value, DateText.Order order) {
        DateText date = DateText.parse(value);
        return date instanceof DateText.Certain certain
                ? certain.time()
                : date instanceof DateText.Unordered numbers
                        ? numbers.time(order)
                        : NumericDate.YEAR_MONTH_DAY.time(value);
    }

    /** A filter that is advised must lose no constituent, unless that is a total itself. */
    private static boolean hasAllNames(ColumnDigest digest, List<String> kept) {
        BitSet lost = new BitSet();
        digest.shares().stream()
                .filter(share -> !ColumnWords.TOTAL.fits(share.value))
                .forEach(share -> lost.or(share.constituents));
        digest.shares().stream()
                .filter(share -> kept.contains(share.value))
                .forEach(share -> lost.andNot(share.constituents));
        return lost.isEmpty();
    }

    /** Of too many values, those to keep cannot be listed. */
    private static Optional<Finding> subtotals(ColumnDigest digest) {
        List<String> parts = values(digest.shares())
                .filter(value -> !ColumnWords.isSubtotal(value) && !ColumnWords.standsForAll(value))
                .toList();
        String reason = ". If the first are sub-totals, their parts count twice.";
        return Optional.ofNullable(parts.isEmpty() ? null : digest.subtotal())
                .map(subtotal -> new Finding(subtotal, parts.get(0), reason, digest.isFull() ? List.of() : parts));
    }

    private static Optional<Finding> byWords(Evidence source, ColumnDigest digest) {
        List<String> values = values(digest.shares()).toList();
        String one = Objects.requireNonNullElse(digest.total(), values.get(0));
        String other = values.get(values.get(0).equals(one) ? 1 : 0);
        return Finding.keepingFirst(one, other, ". If these state the same amounts in several ways, the sum is wrong.")
                .filter(found -> digest.total() != null
                        || ColumnWords.restates(digest.column.name(), source.is(ReadOptions.Layout.ACROSS))
                        || (ColumnWords.VIEW.fits(one) && ColumnWords.VIEW.fits(other)));
    }

    /** Names the first value that is a sum of others, and keeps none that is. */
    private static Optional<Finding> totals(List<ColumnDigest.Share> shares) {
        for (ColumnDigest.Share whole : shares) {
            List<ColumnDigest.Share> others = shares.stream()
                    .filter(share -> !share.equals(whole) && share.filledFolds() > 0)
                    .toList();
            List<String> parts = values(parts(whole, others)).toList();
            if (!parts.isEmpty()) {
                List<String> kept = totals(others)
                        .map(Finding::kept)
                        .orElseGet(() -> values(others)
                                .filter(value -> !ColumnWords.isSubtotal(value))
                                .toList());
                String reason = ", and counts them twice: the first are the sum of " + Origin.quote(parts) + ".";
                return Optional.of(new Finding(whole.value, parts.get(0), reason, kept));
            }
        }
        return Optional.empty();
    }

    /** Those whose amounts add up to the whole's, or none. Among few amounts, only the sum of all the others is no chance. */
    private static List<ColumnDigest.Share> parts(ColumnDigest.Share whole, List<ColumnDigest.Share> others) {
        double allowed =
                NEARLY * Arrays.stream(whole.folds).map(Math::abs).max().orElse(0);
        int all = (1 << others.size()) - 1;
        long filled = whole.filledFolds();
        for (int set = all; filled > 1 && set >= (filled < RoundedSum.LEAST_ROWS ? all : 1); set--) {
            int fold = 0;
            while (fold < ColumnDigest.FOLDS && Math.abs(whole.folds[fold] - sum(others, set, fold)) <= allowed) {
                fold++;
            }
            if (fold == ColumnDigest.FOLDS) {
                List<ColumnDigest.Share> parts = BitSet.valueOf(new long[] {set}).stream()
                        .mapToObj(others::get)
                        .toList();
                if (parts.size() > 1
                        && !parts.stream().allMatch(part -> Dependence.areParallel(part.folds, whole.folds))) {
                    return parts;
                }
            }
        }
        return List.of();
    }

    private static double sum(List<ColumnDigest.Share> shares, int set, int fold) {
        double sum = 0;
        for (int at = 0; at < shares.size(); at++) {
            sum += (set >> at & 1) * shares.get(at).folds[fold];
        }
        return sum;
    }

    /** Two values with the same amounts for a constituent; where the rows are few, for every constituent that has both. */
    private static Optional<Finding> repeat(Evidence source, ColumnDigest digest) {
        // Two trades or accounts may well be alike.
        List<ColumnDigest.Share> shares = digest.column.is(ColumnWords.HOLDING) ? List.of() : digest.shares();
        for (ColumnDigest.Share one : shares) {
            for (ColumnDigest.Share other : shares.subList(shares.indexOf(one) + 1, shares.size())) {
                int[] both = Arrays.stream(source.part.columns)
                        .filter(column -> one.checksum(column) != 0 && other.checksum(column) != 0)
                        .toArray();
                long equal = Arrays.stream(both)
                        .filter(column -> one.repeats(other, column))
                        .count();
                if (equal > 0 && (equal == both.length || source.rows >= RoundedSum.LEAST_ROWS)) {
                    return Finding.keepingFirst(
                            one.value, other.value, ", and counts the same amounts twice: the one repeats the other.");
                }
                if (one.filledFolds() > ColumnDigest.FOLDS / 2
                        && Dependence.cosine(one.folds, other.folds) > ALIKE
                        && !digest.column.is(ColumnWords.PART)) {
                    return Finding.keepingFirst(
                            one.value,
                            other.value,
                            ", which move almost alike. If they state the same amounts in two ways, the sum is wrong.");
                }
            }
        }
        return Optional.empty();
    }

    private static Stream<String> values(List<ColumnDigest.Share> shares) {
        return shares.stream().map(share -> share.value);
    }
}
