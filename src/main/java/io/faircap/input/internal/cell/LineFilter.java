package io.faircap.input.internal.cell;

import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps the lines that {@code where:} asks for. */
public final class LineFilter {
    private static final int MOST_REMEMBERED = 100_000;
    private static final int NO_MATCH = -1;

    /** The values to keep of one column, each a String or a BigDecimal; and how its dates are written, if it has any. */
    public record Wish(
            Column column, List<Object> values, @Nullable DateForm dates) {}

    private static final class Condition {
        private final Column column;
        private final List<Object> wanted;
        private final Map<Object, Integer> placeOf = new HashMap<>();
        private final Map<Integer, Set<String>> spellings = new HashMap<>();
        private final Set<String> seen = new LinkedHashSet<>();
        private final CellMap<Integer> matches;
        private final boolean[] kept;
        private @Nullable DateReader dates;
        private int match;

        Condition(Wish wish) {
            column = wish.column();
            wanted = wish.values().stream().distinct().toList();
            kept = new boolean[wanted.size()];
            matches = new CellMap<>(ColumnList.of(column), MOST_REMEMBERED, this::match);
            for (int at = 0; at < wanted.size(); at++) {
                if (wanted.get(at) instanceof String text) {
                    placeOf.put(Names.canonical(text), at);
                    placeOf.putIfAbsent(Names.key(text), at);
                    long time = Times.ofIso(text.toCharArray(), 0, text.length());
                    if (time != Times.NONE) {
                        placeOf.put(time, at);
                        dates = wish.dates() == null ? null : new DateReader(wish.dates());
                    }
                } else {
                    placeOf.put(((BigDecimal) wanted.get(at)).stripTrailingZeros(), at);
                }
            }
        }

        private int match(Row row) {
            String cell = Names.canonical(row.cell(column.index()));
            if (seen.size() < MOST_REMEMBERED) {
                seen.add(cell);
            }
            Integer place = placeOf.getOrDefault(cell, placeOf.get(Names.key(cell)));
            if (place != null) {
                spellings.computeIfAbsent(place, first -> new LinkedHashSet<>()).add(cell);
                return place;
            }
            long time = dates == null ? Times.NONE : dates.time(row);
            place = time != Times.NONE
                    ? placeOf.getOrDefault(time, placeOf.get(Times.startOfDay(time)))
                    : NUMBER.matcher(cell).matches()
                            ? placeOf.get(new BigDecimal(cell.replace(',', '.')).stripTrailingZeros())
                            : null;
            if (place != null) {
                spellings.putIfAbsent(place, new LinkedHashSet<>());
            }
            return place == null ? NO_MATCH : place;
        }

        void judge(int at, Origin origin, Remarks remarks) {
            Set<String> spelt = spellings.get(at);
            if (spelt == null) {
                String near = wanted.get(at) instanceof String text ? Phrases.suggestion(text, seen) : "";
                throw origin.refusal(
                        0,
                        written(at) + " matches no " + origin.lineWord() + "." + near + " The column " + column.quoted()
                                + " holds " + Origin.quote(seen) + ".");
            }
            if (spelt.size() > 1) {
                remarks.warn(
                        WarningKind.SPELLING,
                        origin.name() + ": " + written(at) + " kept the spellings " + Origin.quote(spelt) + " alike.");
            }
        }

        String written(int at) {
            return "where: [" + column.name() + ": "
                    + (wanted.get(at) instanceof BigDecimal number
                            ? number.toPlainString()
                            : Phrases.literal(wanted.get(at)))
                    + "]";
        }
    }

    /** 1,234 is left alone, since it could be either of two numbers. */
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?\\d{1,40}(\\.\\d{0,40}|,\\d{1,2})?([eE][-+]?\\d{1,3})?");

    private final Condition[] conditions;

    public LineFilter(List<Wish> wishes) {
        conditions = wishes.stream().map(Condition::new).toArray(Condition[]::new);
    }

    public boolean keeps(Row row) {
        boolean keeps = true;
        for (Condition condition : conditions) {
            condition.match = condition.matches.get(row);
            keeps &= condition.match != NO_MATCH;
        }
        if (keeps) {
            for (Condition condition : conditions) {
                condition.kept[condition.match] = true;
            }
        }
        return keeps;
    }

    /** Refuses a value that kept no line: first one that is nowhere, and then one that the other conditions rule out. */
    public void finish(Origin origin, Remarks remarks) {
        for (Condition condition : conditions) {
            for (int at = 0; at < condition.kept.length; at++) {
                condition.judge(at, origin, remarks);
            }
        }
        for (Condition condition : conditions) {
            for (int at = 0; at < condition.kept.length; at++) {
                if (!condition.kept[at]) {
                    throw origin.refusal(
                            0,
                            condition.written(at) + " matches no " + origin.lineWord()
                                    + " that the rest of where: keeps.");
                }
            }
        }
    }
}
