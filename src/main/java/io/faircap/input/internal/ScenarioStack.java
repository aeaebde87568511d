package io.faircap.input.internal;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.input.internal.pnl.Assembly;
import io.faircap.input.internal.read.StackReader;
import io.faircap.input.internal.read.TableReader;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Hierarchy;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.HeapBudget;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.SliceStack;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.portfolio.internal.book.Night;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The vectors that an engine stored, date by date. */
public record ScenarioStack(Timeline dates, List<Night> nights, List<Constituent> columns) {
    private static final int MOST_WARNINGS = 5;
    private static final int HOURS_OF_A_RUN = 12;
    private static final int MOST_CELLS_HELD = 1 << 22;

    public static ScenarioStack read(
            Source source, Limits limits, Execution execution, StackReader.Progress progress, Notices notices) {
        if (source.options().probability != null) {
            throw new FaircapException((source.options().hasRatios() ? "likelihood" : "probability")
                    + ": is for one table of scenarios, as in pnl or losses, and cannot go with asOf:.");
        }
        VectorTables maker = new VectorTables(new ArrayStore(Math.min(MOST_CELLS_HELD, HeapBudget.cells() / 2)));
        SortedMap<Long, List<VectorTables.Piece>> read = Loader.withinMemory(
                List.of(source), () -> StackReader.read(source, limits, execution, progress, maker::of));
        Timeline dates = Timeline.ofEpochSeconds(
                read.keySet().stream().mapToLong(Long::longValue).toArray());
        List<Constituent> columns = maker.name(source, read.values());
        List<Night> nights = new ArrayList<>();
        int longest = read.values().stream()
                .mapToInt(night -> night.get(0).timeline().size())
                .max()
                .orElseThrow();
        read.values()
                .forEach(night -> nights.add(night("the vectors of " + dates.label(nights.size()), night, longest)));
        tell(
                read.values(),
                "The scenarios have " + Phrases.count(columns.size(), "name") + " on "
                        + Phrases.count(dates.size(), "date") + ", " + dates,
                notices);
        warnOfSplitNights(dates, nights, WarningKind.TIMES.under(source.options(), notices));
        return new ScenarioStack(dates, nights, columns);
    }

    /** An engine may stamp each part of a run with the time at which it was done. */
    private static void warnOfSplitNights(Timeline dates, List<Night> nights, Notices notices) {
        IntStream.range(1, nights.size())
                .filter(at ->
                        Duration.between(dates.time(at - 1), dates.time(at)).toHours() < HOURS_OF_A_RUN
                                && Collections.disjoint(
                                        new HashSet<>(nights.get(at - 1).names()),
                                        nights.get(at).names()))
                .findFirst()
                .ifPresent(
                        at -> notices.warning(
                                "The vectors of " + dates.label(at - 1) + " and " + dates.label(at)
                                        + " have no name in common, and each was taken for a whole book. If they are parts of one, asOf: needs a column of dates without times."));
    }

    /** The P&amp;L under the names that the vectors have. A trade that moves is named by its path only in a source that sees it in both places. */
    public GappedTable renamed(Assembly.Read earned) {
        Map<List<String>, String> byPath = columns.stream()
                .collect(Collectors.toMap(
                        column -> VectorTables.key(Hierarchy.path(column)), Constituent::name, (one, same) -> one));
        GappedTable table = earned.table();
        List<String> names = earned.columns().stream()
                .map(column -> column.groups().isEmpty()
                        ? column.name()
                        : byPath.getOrDefault(VectorTables.key(Hierarchy.path(column)), column.name()))
                .toList();
        return Set.copyOf(names).size() < names.size() ? table : table.named(names);
    }

    /** Those of the night before the last row of P&amp;L. */
    public Optional<GappedTable> vectorsBefore(GappedTable realised) {
        int night = Instants.lastCloseBefore(dates, realised);
        return night < 0
                ? Optional.empty()
                : Optional.of(nights.get(night).table().get());
    }

    /** A trade that never had a vector, as one that is closed within its day, is in the group that its P&amp;L names. */
    public Map<String, List<String>> groupsWith(Map<String, List<String>> ofEarned) {
        Map<String, List<String>> groups = Hierarchy.members(columns);
        Names withVectors = Names.of(Constituent.names(columns));
        groups.forEach((group, members) -> ofEarned.getOrDefault(group, List.of()).stream()
                .filter(name -> !ofEarned.containsKey(name)
                        && !groups.containsKey(name)
                        && withVectors.find(name).isEmpty())
                .forEach(members::add));
        return groups;
    }

    /** A source with {@code slices:} and without {@code asOf:}. */
    static Portfolio readSlices(Source source, Limits limits, Notices notices) {
        return Loader.withinMemory(List.of(source), () -> {
            VectorTables maker = new VectorTables(new ArrayStore(Long.MAX_VALUE));
            List<List<VectorTables.Piece>> close = List.of(maker.of(TableReader.slices(source, limits)));
            List<Constituent> columns = maker.name(source, close);
            Portfolio table = stack(close.get(0));
            tell(
                    close,
                    "The source has " + Phrases.count(table.names().size(), "name") + " in "
                            + Phrases.count(table.slices().size(), "slice"),
                    notices);
            return table.withGroups(Hierarchy.members(columns));
        });
    }

    /** A night without any vector has no length of its own, and must not shorten the others' window. */
    private static Night night(String origin, List<VectorTables.Piece> pieces, int longest) {
        VectorTables.Piece only = pieces.get(0);
        if (only.labels().isEmpty()) {
            Timeline rows = only.timeline().size() == 0 ? Storage.numbered(longest) : only.timeline();
            return new Night(
                    only.names(),
                    rows.size(),
                    () -> new GappedTable(
                            origin, only.names(), rows, only.values().get()));
        }
        Portfolio stacked = stack(pieces);
        return new Night(stacked.names(), stacked.days(), () -> GappedTable.of(origin, stack(pieces)));
    }

    private static Portfolio stack(List<VectorTables.Piece> night) {
        SliceStack stack = new SliceStack();
        // A slice in which no name is read has no length, and is left out as it would be by where:.
        night.stream()
                .filter(VectorTables.Piece::hasLines)
                .forEach(piece -> stack.add(
                        piece.labels(),
                        piece.names(),
                        Matrix.adopt(
                                piece.values().get(),
                                piece.timeline().size(),
                                piece.names().size())));
        return stack.portfolio();
    }

    private static void tell(Collection<List<VectorTables.Piece>> nights, String summary, Notices notices) {
        List<VectorTables.Piece> pieces = nights.stream().flatMap(List::stream).toList();
        VectorTables.Piece last = pieces.get(pieces.size() - 1);
        notices.note(summary + "."
                + last.said().notes().stream()
                        .map(note -> " For the last: " + note)
                        .collect(Collectors.joining()));
        List<String> warnings = pieces.stream()
                .flatMap(piece -> piece.said().warnings().stream())
                .distinct()
                .toList();
        warnings.stream().limit(MOST_WARNINGS).forEach(notices::warning);
        if (warnings.size() > MOST_WARNINGS) {
            notices.warning((last.labels().isEmpty() ? "The scenarios of other dates gave " : "The other slices gave ")
                    + Phrases.count(warnings.size() - MOST_WARNINGS, "more warning")
                    + (last.labels().isEmpty()
                            ? ". from: and to: show those of one date."
                            : ". where: shows those of one."));
        }
    }
}
