package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.CellMap;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.guess.Header;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Hierarchy;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Selection;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each name that lines have, however it is spelt, its column of a {@link Ledger}. */
public final class LineNames {
    private static final Pattern MARKS_AND_GAPS = Pattern.compile("[\\p{M} _.]");

    /** One constituent, under the spelling of its first line. */
    static final class Entry {
        final int column;

        /** Whether the study may use it, so that its amounts must be read. */
        final boolean used;

        /** Whether its line has the probabilities of the scenarios that run across. */
        final boolean probability;

        long lines;
        private final List<String> path;
        private final int firstLine;

        private Entry(List<String> path, int column, boolean used, boolean probability, int firstLine) {
            this.probability = probability;
            this.path = path;
            this.column = column;
            this.used = used;
            this.firstLine = firstLine;
        }
    }

    private final ColumnList by;
    private final Selection selection;
    private final ReadOptions options;
    private final @Nullable String weights;
    private final Origin origin;
    private final int most;
    private final Map<List<String>, Entry> entries = new LinkedHashMap<>();
    private final Map<String, String> shownAs = new HashMap<>();
    private final CellMap<Entry> byCells;

    LineNames(Plan plan, ReadOptions options) {
        this.options = options;
        most = plan.frame().input().limits.columns();
        by = plan.by();
        selection = plan.selection();
        origin = plan.frame().origin();
        weights = plan.isAcross() && options.probability != null ? Names.key(options.probability) : null;
        byCells = new CellMap<>(by, most, this::entry);
    }

    int size() {
        return entries.size();
    }

    Entry of(Row line) {
        Entry entry = byCells.get(line);
        entry.lines++;
        return entry;
    }

    private Entry entry(Row line) {
        List<String> path = new ArrayList<>(by.size());
        String label = "";
        for (Column column : by) {
            label = Header.tidy(line.cell(column.index()));
            // A branch need not have every level.
            if (!label.isEmpty()) {
                path.add(Objects.requireNonNullElse(shownAs.putIfAbsent(Names.canonical(label), label), label));
            }
        }
        if (label.isEmpty()) {

            throw line.refusal("the column " + by.last().quoted()
                    + " is empty, so the value belongs to nobody. Add the name, or remove the "
                    + origin.lineWord() + ".");
        }

        return entries.computeIfAbsent(path, first -> {
            if (entries.size() == most) {
                throw line.refusal("there are more than " + Phrases.count(most, "name")
                        + ". If that is right, raise limits.columns in the configuration.");
            }
            boolean used =
                    selection.mayUse(path.get(path.size() - 1)) || selection.mayUse(String.join(Hierarchy.JOINT, path));
            boolean probability =
                    weights != null && Names.key(path.get(path.size() - 1)).equals(weights);
            return new Entry(path, entries.size(), used, probability, line.line());
        });
    }

    /** The columns under their final names, after joining those that are one name in two letter cases. */
    List<Constituent> columns(Ledger ledger, Remarks remarks) {
        Set<Entry> left = entries.values().stream()
                .filter(entry -> !entry.probability)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, List<Entry>> alike = new LinkedHashMap<>();
        for (Entry entry : left) {
            if (entry.used) {
                StringBuilder bones = new StringBuilder();
                entry.path.forEach(label -> bones.append(skeleton(label)).append(' '));
                alike.computeIfAbsent(bones.toString(), first -> new ArrayList<>(1))
                        .add(entry);
            }
        }
        alike.values().stream().filter(twins -> twins.size() > 1).forEach(twins -> join(twins, left, ledger, remarks));
        List<List<String>> paths = left.stream().map(entry -> entry.path).toList();
        warnOfTwinGroups(paths, origin, remarks);
        Hierarchy tree = new Hierarchy(paths);
        return left.stream()
                .map(entry -> new Constituent(tree.name(entry.path), entry.column, tree.groupsAbove(entry.path)))
                .toList();
    }

    private void join(List<Entry> twins, Set<Entry> left, Ledger ledger, Remarks remarks) {
        twins.sort(Comparator.comparingLong(entry -> -entry.lines));
        Map<String, Entry> commonest = new HashMap<>(Map.of(keyOf(twins.get(0)), twins.get(0)));
        for (Entry other : twins.subList(1, twins.size())) {
            Entry sameButForCase = commonest.putIfAbsent(keyOf(other), other);
            Entry main = Objects.requireNonNullElse(sameButForCase, twins.get(0));
            String both = origin.at(other.firstLine) + ": " + quote(other) + " and " + quote(main);
            if (sameButForCase != null && !ledger.shareRow(main.column, other.column)) {
                ledger.move(other.column, main.column);
                left.remove(other);
                remarks.warn(
                        WarningKind.SPELLING,
                        both + " differ only in letter case and never share a row, so they were read as one, "
                                + quote(main) + ".");
            } else if (options.absentIsZero() || options.missing != ReadOptions.Missing.FAIL) {
                remarks.warn(
                        WarningKind.SPELLING,
                        both
                                + " are spelt nearly alike, and were read as two constituents. If they are one, correct the spelling.");
            }
        }
    }

    public static void warnOfTwinGroups(Collection<List<String>> paths, Origin origin, Remarks remarks) {
        Map<String, String> spellings = new HashMap<>();
        paths.stream()
                .map(path -> path.subList(0, path.size() - 1))
                .distinct()
                .flatMap(path -> IntStream.rangeClosed(1, path.size())
                        .mapToObj(depth -> String.join(Hierarchy.JOINT, path.subList(0, depth))))
                .distinct()
                .forEach(group -> {
                    String twin = spellings.putIfAbsent(skeleton(group), group);
                    if (twin != null) {
                        remarks.warn(
                                WarningKind.SPELLING,
                                origin.name() + ": " + Origin.quote(group) + " and " + Origin.quote(twin)
                                        + " are spelt nearly alike, and were read as two groups. If they are one, correct the spelling.");
                    }
                });
    }

    private static String keyOf(Entry entry) {
        return Names.key(String.join(Hierarchy.JOINT, entry.path));
    }

    private static String quote(Entry entry) {
        return Origin.quote(String.join(Hierarchy.JOINT, entry.path));
    }

    /** What is left without letter case, accents and the marks between words. */
    private static String skeleton(String label) {
        String key = Names.key(label);
        int plain = 0;
        while (plain < key.length() && key.charAt(plain) <= 'z') {
            plain++;
        }
        return plain == key.length()
                ? key.replace(" ", "").replace("_", "").replace(".", "")
                : MARKS_AND_GAPS
                        .matcher(Normalizer.normalize(key, Normalizer.Form.NFD))
                        .replaceAll("");
    }
}
