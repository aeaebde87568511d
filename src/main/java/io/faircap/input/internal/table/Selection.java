package io.faircap.input.internal.table;

import io.faircap.FaircapException;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a source's columns the study uses: those in {@code columns:} and in its positions, or else all. */
public final class Selection {
    private final List<String> listed;
    private final @Nullable String rename;
    private final List<String> wanted;
    private final Set<String> wantedKeys;
    private final Set<String> listedKeys;

    public Selection(List<String> listed, @Nullable String rename, List<String> wanted) {
        this.listed = listed;
        this.rename = rename;
        this.wanted = wanted;
        listedKeys = listed.stream().map(Names::key).collect(Collectors.toSet());
        wantedKeys = wanted.stream().map(Names::key).collect(Collectors.toSet());
    }

    /** The same without the entries of {@code columns:} that have served another purpose. */
    public Selection without(List<String> used) {
        List<String> rest = listed.stream()
                .filter(name -> used.stream().noneMatch(name::equalsIgnoreCase))
                .toList();
        return new Selection(rest, rename, wanted);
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
    public List<Column> choose(Origin origin, List<Column> usual, List<Column> available) {
        List<Column> chosen = !listed.isEmpty() ? find(origin, available) : isExplicit() ? available : usual;
        return chosen.stream().filter(column -> isWanted(column.name())).toList();
    }

    private List<Column> find(Origin origin, List<Column> available) {
        Map<String, List<Column>> byName = available.stream().collect(Collectors.groupingBy(Column::name));
        List<String> distinct = Column.names(available).stream().distinct().toList();
        try {
            return Arrays.stream(Names.of(distinct).indexesOf(listed))
                    .mapToObj(distinct::get)
                    .flatMap(name -> Objects.requireNonNull(byName.get(name)).stream())
                    .toList();
        } catch (FaircapException unknown) {
            throw new FaircapException(origin.name() + ": " + unknown.getMessage(), unknown);
        }
    }

    /** Checks the names that are left, and applies {@code name:}. */
    public SourceTable named(SourceTable table) {
        Set<String> seen = new HashSet<>();
        for (String name : table.names()) {
            if (!seen.add(name)) {
                throw table.origin()
                        .refusal("has more than one column called " + Origin.quote(name) + ". Give each"
                                + " its own name, or choose others with columns:.");
            }
        }
        if (rename == null) {
            return table.with(table.columns(), listed.isEmpty() ? table.offered() : listed);
        }
        if (table.columns().size() > 1) {
            throw table.origin()
                    .refusal("has " + Phrases.count(table.columns().size(), "column") + ", "
                            + Phrases.list(table.names()) + ", but name: '" + rename
                            + "' is for one. Choose it, as in columns: ['"
                            + table.names().get(0) + "'].");
        }
        String name = rename;
        return table.with(
                table.columns().stream()
                        .map(column -> new Column(name, column.index(), column.groups()))
                        .toList(),
                List.of(name));
    }
}
