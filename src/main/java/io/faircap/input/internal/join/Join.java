package io.faircap.input.internal.join;

import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.read.RowIndex;
import io.faircap.input.internal.read.SourceTable;
import io.faircap.input.internal.read.TableReader;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.LocalDays;
import io.faircap.internal.data.RowNotes;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sources side by side, on every date that any of them has; or row by row, where none has dates. */
public final class Join {
    public final List<Part> parts = new ArrayList<>();
    public final int rows;
    private final long @Nullable [] times;

    /** Whether a missing cell stays in the result, for a book to mind only where it holds the name. */
    public final boolean keepsGaps;

    public Join(List<SourceTable> tables, boolean keepsGaps) {
        this.keepsGaps = keepsGaps;
        refuseMismatch(tables);
        RowIndex first = tables.get(0).rows();
        boolean aligned = tables.size() == 1 || !first.isDated();
        long[] all = !first.isDated() ? null : aligned ? first.times() : union(tables);
        times = all;
        rows = aligned || all == null ? first.size() : all.length;
        List<int @Nullable []> byId = matchIds(tables);
        for (int at = 0; at < tables.size(); at++) {
            SourceTable table = tables.get(at);
            parts.add(new Part(
                    this, table, all == null ? byId.get(at) : aligned ? null : ownRows(table.rows(), all), false));
        }
    }

    /** For each table the rows that go with the joined ones, or null where they are in the same order. */
    private static List<int @Nullable []> matchIds(List<SourceTable> tables) {
        List<int @Nullable []> own = new ArrayList<>(Collections.nCopies(tables.size(), null));
        List<SourceTable> keyed =
                tables.stream().filter(table -> table.rows().hasIds()).toList();
        if (keyed.stream()
                .skip(1)
                .allMatch(table -> ScenarioMatch.agree(keyed.get(0).rows(), table.rows()))) {
            return own;
        }
        ScenarioMatch match = new ScenarioMatch(keyed.get(0).rows());
        for (int at = tables.indexOf(keyed.get(0)) + 1; at < tables.size(); at++) {
            SourceTable table = tables.get(at);
            if (!table.rows().hasIds()) {
                continue;
            }
            own.set(at, match.ownRows(table.rows()));
            if (own.get(at) == null) {
                String problem =
                        "has other scenario ids than " + keyed.get(0).origin().name();
                if (match.overlapped()
                        && tables.stream()
                                .anyMatch(each -> each.source().options().hasRoles())) {
                    throw table.origin()
                            .refusal(
                                    problem
                                            + ". If both leave out scenarios without a loss, say how many there are in all, with rows: on both.");
                }
                table.remarks()
                        .warn(
                                WarningKind.ORDER,
                                table.origin().name() + " " + problem
                                        + ". The two were joined row by row, which is right only if they list the same scenarios in the same order.");
            }
        }
        return own;
    }

    /** The probabilities of the joined rows, on which all sources that have some must agree; or null. */
    public double @Nullable [] probabilities() {
        double[] agreed = null;
        for (Part part : parts) {
            double[] own = part.probabilities(rows);
            for (int row = 0; own != null && agreed != null && row < rows; row++) {
                if (Math.abs(own[row] - agreed[row]) > 1e-6 * agreed[row]) {
                    throw part.origin.refusal("gives " + label(row)
                            + " another probability than the source before it. Keep probability: on one of them.");
                }
            }
            agreed = own == null ? agreed : own;
        }
        return agreed;
    }

    private static void refuseMismatch(List<SourceTable> tables) {
        SourceTable first = tables.get(0);
        for (SourceTable table : tables) {
            if (table.rows().isDated() != first.rows().isDated()) {
                Origin dated = (first.rows().isDated() ? first : table).origin();
                Origin undated = (first.rows().isDated() ? table : first).origin();
                throw undated.refusal("has no dates, so it cannot be joined with " + dated.name() + ", which has.");
            }
            if (!first.rows().isDated() && table.rows().size() != first.rows().size()) {
                throw table.origin()
                        .refusal("has " + Phrases.count(table.rows().size(), "row") + ", but "
                                + first.origin().name() + " has "
                                + Phrases.grouped(first.rows().size())
                                + ". Sources without dates are joined row by row, and must be equally long."
                                + (table.rows().hasIds()
                                        ? " If they leave out scenarios without a loss, say how many there are in all, with rows: on each."
                                        : ""));
            }
        }
    }

    private static long[] union(List<SourceTable> tables) {
        long[] all = tables.stream()
                .flatMapToLong(table ->
                        Arrays.stream(table.rows().times(), 0, table.rows().size()))
                .sorted()
                .toArray();
        return IntStream.range(0, all.length)
                .filter(at -> at == 0 || all[at] != all[at - 1])
                .mapToLong(at -> all[at])
                .toArray();
    }

    private static int[] ownRows(RowIndex index, long[] all) {
        int[] own = new int[all.length];
        int next = 0;
        for (int row = 0; row < all.length; row++) {
            own[row] = next < index.size() && index.time(next) == all[row] ? next++ : -1;
        }
        return own;
    }

    public boolean isDated() {
        return times != null;
    }

    public Stream<Series> series() {
        return parts.stream().flatMap(part -> part.series().stream());
    }

    public boolean hasPrices() {
        return parts.stream().anyMatch(Part::isPrices);
    }

    public long time(int row) {
        return Objects.requireNonNull(times)[row];
    }

    /** The source that says where a day ends: the first that is written in a zone other than UTC. */
    public Part clock() {
        return parts.stream()
                .filter(part -> !part.table.rows().days.areThoseOfUtc())
                .findFirst()
                .orElse(parts.get(0));
    }

    public LocalDays days() {
        return clock().table.rows().days;
    }

    int firstRowOf(long time) {
        return RowIndex.firstAtOrAfter(Objects.requireNonNull(times), rows, time);
    }

    /** "2018-12-31" or "row 17". */
    public String label(int row) {
        return isDated() ? Times.label(time(row)) : "row " + (row + 1);
    }

    public Timeline timeline(IntStream chosen) {
        return isDated()
                ? Storage.withDays(
                        Timeline.ofEpochSeconds(chosen.mapToLong(this::time).toArray()), days())
                : withIds(Timeline.ofRowNumbers(chosen.map(row -> row + 1).toArray()));
    }

    /** The first source that has ids gives the rows their order. */
    private Timeline withIds(Timeline numbered) {
        return parts.stream()
                .map(part -> part.table.rows())
                .filter(RowIndex::hasIds)
                .findFirst()
                .map(index -> Storage.withNotes(numbered, RowNotes.NONE.withIds(number -> index.label(number - 1))))
                .orElse(numbered);
    }

    public List<String> names() {
        return parts.stream().flatMap(part -> part.table.names().stream()).toList();
    }

    /** What a message about all the sources calls them. */
    public String shownAs() {
        return Phrases.list(parts.stream()
                .filter(part -> !part.isCash)
                .map(part -> part.origin.name())
                .toList());
    }

    /** Adds money in these currencies, whose own price is 1 on every row. */
    public void addCash(List<String> codes, Exchange exchange, Limits limits) {
        double[] own = new double[codes.size()];
        Arrays.fill(own, hasPrices() ? 1 : 0);
        Source cash = new Source(
                hasPrices() ? Quantity.PRICES : Quantity.RETURNS,
                ReadOptions.NONE.with(SourceKeywords.EXCHANGE, exchange),
                new Source.InMemory(Portfolio.of(codes, new double[][] {own})));
        parts.add(new Part(this, TableReader.read(cash, List.of(), limits), new int[rows], true));
    }

    /** A warning about all the sources, which any of them can accept. */
    public void warn(WarningKind kind, String message) {
        parts.stream()
                .filter(part -> part.options.accepted.contains(kind))
                .findFirst()
                .orElse(parts.get(0))
                .warn(kind, message);
    }
}
