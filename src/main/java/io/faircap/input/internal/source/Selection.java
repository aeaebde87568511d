package io.faircap.input.internal.source;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a source's columns the study uses: those in {@code columns:} and in its positions, or else all. */
public final class Selection {
    public static final Selection ALL = new Selection(List.of(), null, List.of());

    private final List<String> listed;
    private final @Nullable String rename;
    private final List<String> wanted;
    private final Set<String> wantedKeys;
    private final Set<String> listedKeys;

    /** Whether a line or column called Total is data, where the study names none. */
    private final boolean keepsTotal;

    public Selection(List<String> listed, @Nullable String rename, List<String> wanted) {
        this(listed, rename, wanted, false);
    }

    public Selection(List<String> listed, @Nullable String rename, List<String> wanted, boolean keepsTotal) {
        this.keepsTotal = keepsTotal;
        this.listed = listed;
        this.rename = rename;
        this.wanted = wanted;
        listedKeys = listed.stream().map(Names::key).collect(Collectors.toSet());
        wantedKeys = wanted.stream().map(Names::key).collect(Collectors.toSet());
    }

    /** For each of a source's many tables, which need not all have the names of {@code columns:}. */
    public static Selection ofEach(ReadOptions options) {
        return new Selection(List.of(), options.name, options.columns);
    }

    /** The same without the entries of {@code columns:} that have served another purpose. */
    public Selection without(List<String> used) {
        List<String> rest = listed.stream()
                .filter(name -> used.stream().noneMatch(name::equalsIgnoreCase))
                .toList();
        return new Selection(rest, rename, wanted, keepsTotal);
    }

    /** The same where {@code columns:} names an instrument, which several parents may hold under their paths. */
    public Selection underEveryParent(List<Constituent> all) {
        if (listed.isEmpty()) {
            return this;
        }
        Map<String, List<String>> paths = all.stream()
                .collect(Collectors.groupingBy(
                        column -> Names.key(Hierarchy.label(column)),
                        Collectors.mapping(Constituent::name, Collectors.toList())));
        return new Selection(
                listed.stream()
                        .flatMap(name -> paths.getOrDefault(Names.key(name), List.of(name)).stream())
                        .toList(),
                rename,
                wanted,
                keepsTotal);
    }

    public List<String> listed() {
        return listed;
    }

    /** Every name that the study expects of a column. */
    public List<String> knownNames() {
        return Stream.concat(listed.stream(), wanted.stream()).toList();
    }

    /** Whether the study names its columns, so that none is to be left out on a guess. */
    public boolean isExplicit() {
        return !listed.isEmpty() || (!wanted.isEmpty() && rename == null);
    }

    private boolean isWanted(String name) {
        return wanted.isEmpty() || wantedKeys.contains(Names.key(rename == null ? name : rename));
    }

    public boolean names(String name) {
        return listedKeys.contains(Names.key(name))
                || wantedKeys.contains(Names.key(name))
                || (keepsTotal && name.equalsIgnoreCase("Total"));
    }

    /** Whether a column of this name might be chosen. */
    public boolean mayUse(String name) {
        return isWanted(name) && (listed.isEmpty() || listedKeys.contains(Names.key(name)));
    }

    /**
     * Picks the columns to read.
     *
     * @param usual those that are used when the study names none
     * @param available those that it may name
     */
    public <T> Stream<T> choose(Origin origin, List<T> usual, List<T> available, Function<T, String> name) {
        Stream<T> chosen =
                !listed.isEmpty() ? find(origin, available, name) : (isExplicit() ? available : usual).stream();
        return chosen.filter(column -> isWanted(name.apply(column)));
    }

    private <T> Stream<T> find(Origin origin, List<T> available, Function<T, String> name) {
        Map<String, List<T>> byName = available.stream().collect(Collectors.groupingBy(name));
        List<String> distinct = available.stream().map(name).distinct().toList();
        try {
            return Arrays.stream(Names.of(distinct).indexesOf(listed))
                    .boxed()
                    .flatMap(at -> Objects.requireNonNull(byName.get(distinct.get(at))).stream());
        } catch (FaircapException unknown) {
            throw new FaircapException(origin.name() + ": " + unknown.getMessage(), unknown);
        }
    }

    /** The names that the table offers the study, once the options have chosen. */
    public List<String> offered(List<String> all) {
        return rename != null ? List.of(rename) : listed.isEmpty() ? all : listed;
    }

    /** Checks the names that are left, and applies {@code name:}. */
    public List<Constituent> named(Origin origin, List<Constituent> columns) {
        Set<String> seen = new HashSet<>();
        for (Constituent column : columns) {
            if (!seen.add(column.name())) {
                throw origin.refusal("has more than one column called " + Origin.quote(column.name())
                        + ". Give each its own name, or choose others with columns:.");
            }
        }
        String name = rename;
        if (name != null && columns.size() > 1) {
            throw origin.refusal(
                    "has " + Phrases.count(columns.size(), "column") + ", " + Phrases.list(Constituent.names(columns))
                            + ", but name: '" + name + "' is for one. Choose it, as in columns: ['"
                            + columns.get(0).name() + "'].");
        }
        return name == null
                ? columns
                : columns.stream()
                        .map(column -> new Constituent(name, column.index(), column.groups()))
                        .toList();
    }
}
