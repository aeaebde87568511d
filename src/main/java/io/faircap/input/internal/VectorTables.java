package io.faircap.input.internal;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.read.Flaws;
import io.faircap.input.internal.read.SourceTable;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Hierarchy;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.HeldNotices;
import io.faircap.internal.Lazily;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.GappedTable;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Checks the tables of a source that has many, and puts their numbers away. A label that is unique on one date, or in one slice,
 * need not be so in all, so the names are given once for all.
 */
final class VectorTables {
    /** A path from a top group down to a constituent, which all tables share. */
    static final class Leaf {
        private final List<String> path;
        private String name = "";

        Leaf(List<String> path) {
            this.path = path;
        }
    }

    /**
     * One date's vectors in one slice, but for those that are all zeros.
     *
     * @param labels none without slices
     */
    record Piece(
            Map<String, String> labels,
            boolean hasLines,
            Timeline timeline,
            List<Leaf> held,
            Supplier<double[]> values,
            HeldNotices said) {
        /** Once they have been given. */
        List<String> names() {
            return Lazily.list(held.size(), at -> held.get(at).name);
        }
    }

    private final ArrayStore store;
    private final Map<List<String>, Leaf> leaves = new ConcurrentHashMap<>();

    VectorTables(ArrayStore store) {
        this.store = store;
    }

    /** For any thread. */
    List<Piece> of(Map<Map<String, String>, SourceTable> slices) {
        return slices.entrySet().stream()
                .map(slice -> piece(slice.getKey(), slice.getValue()))
                .toList();
    }

    private Piece piece(Map<String, String> labels, SourceTable read) {
        int rows = read.rows().size();
        HeldNotices said = new HeldNotices();
        List<Constituent> present = present(read, said);
        if (present.isEmpty()) {
            return new Piece(labels, false, Storage.numbered(rows), List.of(), () -> new double[0], said);
        }

        Join join = new Join(List.of(read.with(present)), false);
        GappedTable table = Loader.assemble(join, List.of(), false, false, said).table();
        int[] held = IntStream.range(0, present.size())
                .filter(column -> anyRow(table.rows(), row -> table.get(row, column) != 0))
                .toArray();
        return new Piece(
                labels,
                true,
                table.timeline,
                Arrays.stream(held)
                        .mapToObj(column -> leaves.computeIfAbsent(Hierarchy.path(present.get(column)), Leaf::new))
                        .toList(),
                store.put(table.values(held)),
                said);
    }

    /** Those with any value. An empty column is how a wide table says that a name is not held, but an empty line may be a failure. */
    private static List<Constituent> present(SourceTable read, Notices said) {
        int rows = read.rows().size();
        Map<Boolean, List<Constituent>> filled = read.columns().stream()
                .collect(Collectors.partitioningBy(column ->
                        anyRow(rows, row -> !Flaws.isMissing(read.get(row, column.index())))));
        List<Constituent> empty = requireNonNull(filled.get(false));
        ReadOptions options = read.source().options();
        if (!empty.isEmpty() && !requireNonNull(read.plan()).isWide() && options.missing != ReadOptions.Missing.ZERO) {
            if (options.sum && rows > 0) {
                // One such line has spoilt the sum of all, which is a missing cell like any other.
                return read.columns();
            }
            said.warning(
                    read.origin().name() + " has lines without any value for " + Phrases.list(Constituent.names(empty))
                            + options.nightAfter(" on ")
                            + ", so they have no capital. If they were not held, add missing: 'zero'.");
        }
        return requireNonNull(filled.get(true));
    }

    private static boolean anyRow(int rows, IntPredicate sought) {
        for (int row = 0; row < rows; row++) {
            if (sought.test(row)) {
                return true;
            }
        }
        return false;
    }

    /** Names all that these nights hold, each as it is first spelt. */
    List<Constituent> name(Source source, Collection<List<Piece>> nights) {
        Set<Leaf> held = new LinkedHashSet<>();
        nights.forEach(night -> night.forEach(piece -> held.addAll(piece.held())));
        Map<List<String>, List<String>> spellings = new LinkedHashMap<>();
        held.forEach(leaf -> spellings.putIfAbsent(key(leaf.path), leaf.path));
        Hierarchy tree = new Hierarchy(spellings.values());
        held.forEach(leaf -> leaf.name = tree.name(requireNonNull(spellings.get(key(leaf.path)))));
        List<Constituent> columns = spellings.values().stream()
                .map(path -> new Constituent(tree.name(path), 0, tree.groupsAbove(path)))
                .toList();
        if (columns.isEmpty()) {
            throw new FaircapException("The scenarios have no vector"
                    + (source.options().columns.isEmpty()
                            ? " that is not all zeros."
                            : " of " + Phrases.list(source.options().columns) + "."));
        }
        Names.of(Constituent.names(columns)).indexesOf(source.options().columns);
        return columns;
    }

    static List<String> key(List<String> path) {
        return path.stream().map(Names::key).toList();
    }
}
