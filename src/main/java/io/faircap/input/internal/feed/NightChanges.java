package io.faircap.input.internal.feed;

import static java.util.Objects.requireNonNull;

import io.faircap.Execution;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Chunks;
import io.faircap.internal.HeapBudget;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Group;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.book.Night;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets each night's vectors against the night before. Only large names and groups count, since trades open and close every night. */
final class NightChanges {
    /** A slip of units is a factor of a hundred or more, and the position may have changed too. */
    static final double JUMP = 30;

    private static final double SAME_SHAPE = 0.9;
    /** A desk's own holidays are shorter than so many nights. */
    private static final int FROZEN_NIGHTS = 4;
    /** What happens on more nights than these is how the book trades. */
    private static final int HABIT = 4;

    private static final int NIGHTS_A_TASK = 16;

    private enum Change {
        GONE,
        SCALED,
        TURNED,
        SAME,
        /** Its rows have moved on by one, as a window of history does. */
        ROLLED,
        MOVED
    }

    /** The factor is that of its size. */
    private record Step(Change change, double factor) {}

    private final Timeline dates;
    /** For each night, what became of the large names since the one before. */
    private final List<Map<String, Step>> steps;

    private final Map<String, List<String>> groupsOf = new HashMap<>();

    private NightChanges(Timeline dates, List<Night> nights, List<Group> groups) {
        this.dates = dates;
        this.steps = Stream.<Map<String, Step>>generate(LinkedHashMap::new)
                .limit(nights.size())
                .toList();
        Set<String> top = new HashSet<>();
        groups.forEach(group -> top.add(group.name()));
        for (Group group : groups) {
            group.members().forEach(top::remove);
            group.constituents()
                    .forEach(name -> groupsOf.computeIfAbsent(name, first -> new ArrayList<>())
                            .add(group.name()));
        }
        long cells = nights.stream()
                .mapToLong(night -> (long) night.rows() * night.names().size())
                .max()
                .orElse(0);
        Execution execution =
                Chunks.allowed().withThreads(Math.min(Chunks.allowed().threads(), HeapBudget.tablesOf(cells)));
        Chunks.runQuietly(execution, nights.size() - 1, NIGHTS_A_TASK, (from, to) -> {
            NightProfile before = new NightProfile(nights.get(from).table().get(), groupsOf, top);
            for (int night = from + 1; night <= to; night++) {
                NightProfile now = new NightProfile(nights.get(night).table().get(), groupsOf, top);
                for (String name : Stream.concat(before.material(), now.material())
                        .distinct()
                        .toList()) {
                    steps.get(night).put(name, step(name, before, now));
                }
                before = now;
            }
        });
    }

    /** The latest first. */
    static List<FeedFault> find(Timeline dates, List<Night> nights, List<Group> groups) {
        return nights.size() < 2 ? List.of() : new NightChanges(dates, nights, groups).faults();
    }

    private static Step step(String name, NightProfile before, NightProfile now) {
        double factor = now.size(name) / before.size(name);
        if (factor == 0 || (name.equals(NightProfile.BOOK) && factor < 0.5 && factor > 1 / JUMP)) {
            return new Step(Change.GONE, factor);
        }
        if (before.size(name) > 0 && (factor >= JUMP || factor <= 1 / JUMP)) {
            return new Step(Change.SCALED, factor);
        }
        double[] earlier = before.vector(name);
        double[] later = now.vector(name);
        if (earlier == null || later == null) {
            return new Step(Change.MOVED, factor);
        }
        if (Arrays.equals(earlier, later)) {
            return new Step(Change.SAME, factor);
        }
        double inPlace = correlation(earlier, later, 0);
        double shifted = DoubleStream.of(correlation(earlier, later, 1), correlation(earlier, later, -1))
                .reduce(0, (one, other) -> Math.abs(one) > Math.abs(other) ? one : other);
        boolean rolls = Math.abs(shifted) > Math.abs(inPlace);
        double best = rolls ? shifted : inPlace;
        return new Step(
                best < -SAME_SHAPE && factor > 0.5 && factor < 2
                        ? Change.TURNED
                        : rolls && best > SAME_SHAPE ? Change.ROLLED : Change.MOVED,
                factor);
    }

    /** About zero, over at least twenty rows: fewer are alike by chance. */
    private static double correlation(double[] earlier, double[] later, int shift) {
        double products = 0;
        double earlierSquares = 0;
        double laterSquares = 0;
        for (int row = Math.max(0, -shift); row < Math.min(later.length, earlier.length - shift); row++) {
            products += later[row] * earlier[row + shift];
            earlierSquares += earlier[row + shift] * earlier[row + shift];
            laterSquares += later[row] * later[row];
        }
        return products == 0 || later.length < 20 ? 0 : products / Math.sqrt(earlierSquares) / Math.sqrt(laterSquares);
    }

    private boolean is(Change change, String name, int night) {
        Step step = steps.get(night).get(name);
        return step != null && step.change() == change;
    }

    private List<FeedFault> faults() {
        int last = steps.size() - 1;
        long nightsWithDepartures = IntStream.range(1, last)
                .filter(night -> steps.get(night).keySet().stream().anyMatch(name -> is(Change.GONE, name, night)))
                .count();
        List<FeedFault> faults = new ArrayList<>();
        for (int night = last; night > 0; night--) {

            for (Map.Entry<String, Step> entry : steps.get(night).entrySet()) {
                String name = entry.getKey();
                Change change = entry.getValue().change();
                boolean counts = switch (change) {
                    case GONE -> night == last && (name.equals(NightProfile.BOOK) || nightsWithDepartures <= HABIT);
                    case SCALED, TURNED ->
                        IntStream.rangeClosed(1, last)
                                        .filter(other -> is(change, name, other))
                                        .count()
                                <= HABIT;
                    case SAME -> night == last && isFrozen(name);
                    case ROLLED, MOVED -> false;
                };
                if (counts && !isExplained(name, night)) {
                    faults.add(describe(name, entry.getValue(), night));
                }
            }
        }
        return faults;
    }

    /** A fault of all the parts is told of the whole, and one that a single part causes is told of that part. */
    private boolean isExplained(String name, int night) {
        Change change = requireNonNull(steps.get(night).get(name)).change();
        List<String> parts = steps.get(night).keySet().stream()
                .filter(other -> !other.equals(NightProfile.BOOK))
                .toList();
        boolean ofAll =
                is(change, NightProfile.BOOK, night) && parts.stream().allMatch(part -> is(change, part, night));
        if (!name.equals(NightProfile.BOOK)) {
            return ofAll && parts.size() > 1;
        }
        return !(ofAll && parts.size() > 1)
                && parts.stream()
                        .anyMatch(part ->
                                is(Change.SCALED, part, night) || (change != Change.GONE && is(change, part, night)));
    }

    private int frozenSince(String name) {
        int night = steps.size() - 1;
        while (night > 0 && is(Change.SAME, name, night)) {
            night--;
        }
        return night;
    }

    /** Under fixed scenarios a book that is not traded never moves. So it must have moved before, or others must roll on. */
    private boolean isFrozen(String name) {
        int since = frozenSince(name);
        int last = steps.size() - 1;
        long earlierRests = IntStream.rangeClosed(1, since)
                .filter(night -> is(Change.SAME, name, night))
                .count();
        boolean othersRoll = steps.get(last).values().stream().anyMatch(step -> step.change() == Change.ROLLED);
        return last - since >= FROZEN_NIGHTS && (othersRoll || (since > 1 && earlierRests <= 0.3 * since));
    }

    private FeedFault describe(String name, Step step, int night) {
        String what = name.equals(NightProfile.BOOK) ? "the whole book" : Origin.quote(name);
        String date = dates.label(step.change() == Change.SAME ? frozenSince(name) : night);
        String text = switch (step.change()) {
            case GONE ->
                (step.factor() == 0
                                ? what + " has no vector on " + date
                                        + ", or only zeros, though it carried a tenth of the risk or more the night before"
                                : "the book of " + date + " has only " + Math.round(100 * step.factor())
                                        + "% of the risk of the night before")
                        + ". Check that the night is whole.";
            case SCALED ->
                "on " + date + ", the vector of " + what + " is about "
                        + (step.factor() > 1
                                ? Phrases.rounded(step.factor(), 2) + " times"
                                : "1/" + Phrases.rounded(1 / step.factor(), 2) + " of")
                        + " that of the night before. Check its unit.";
            case TURNED ->
                "on " + date + ", the vector of " + what
                        + " is that of the night before with its sign turned. Check whether profits or losses are positive.";
            default ->
                "the vector of " + what + " has not changed since " + date + ", for "
                        + Phrases.count(steps.size() - 1 - frozenSince(name), "night")
                        + ". Check that it is still being worked out.";
        };
        return new FeedFault(
                WarningKind.NIGHTS,
                name.equals(NightProfile.BOOK) ? null : name,
                Phrases.word(step.change()) + " on " + date,
                text);
    }
}
