package io.faircap.input.internal.shape;

import io.faircap.FaircapException;
import io.faircap.input.internal.source.ColumnRoles;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.table.Column;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that the study's options name, as they stand in the header. */
public record StatedColumns(
        List<Column> index,
        List<Column> by,
        @Nullable Column value,
        List<Column> where,
        @Nullable Column probability) {
    private static final Pattern BY_PLACE = Pattern.compile("(?i)column ([1-9]\\d{0,6})");

    static StatedColumns of(ColumnRoles roles, boolean across, Header header, Origin origin) {
        Function<String, Column> find = name -> find(name, header.names(), origin);
        StatedColumns stated = new StatedColumns(
                roles.index().stream().map(find).toList(),
                roles.by().stream().map(find).toList(),
                roles.value() == null ? null : find.apply(roles.value()),
                roles.where().keySet().stream().map(find).toList(),
                roles.probability() == null || across ? null : find.apply(roles.probability()));
        Set<Column> seen = new HashSet<>();
        stated.withMeaning().filter(column -> !seen.add(column)).findFirst().ifPresent(column -> {
            throw origin.refusal(
                    0,
                    "the column " + Origin.quote(column.name())
                            + " stands twice in index:, by:, value: and probability:. A column can mean only one thing.");
        });
        return stated;
    }

    /** A column by its heading, or as "column 3". */
    public static Column find(String name, List<String> headings, Origin origin) {
        for (UnaryOperator<String> form : List.<UnaryOperator<String>>of(Names::canonical, Names::key)) {
            int[] places = IntStream.range(0, headings.size())
                    .filter(at ->
                            !name.isBlank() && form.apply(headings.get(at)).equals(form.apply(name)))
                    .toArray();
            if (places.length > 1) {
                throw origin.refusal("has more than one column called " + Origin.quote(name)
                        + ". Name the one you mean by its place, as 'column " + (places[0] + 1) + "'.");
            }
            if (places.length == 1) {
                return new Column(headings.get(places[0]), places[0]);
            }
        }
        Matcher place = BY_PLACE.matcher(name);
        if (place.matches() && Integer.parseInt(place.group(1)) <= headings.size()) {
            return at(Integer.parseInt(place.group(1)) - 1, headings);
        }
        List<String> known = IntStream.range(0, headings.size())
                .mapToObj(index -> at(index, headings).name())
                .toList();
        throw new FaircapException(origin.name() + ": " + Phrases.unknown("column", name, known));
    }

    /** The column at a place, under a name that {@link #find} knows. */
    public static Column at(int index, List<String> headings) {
        return new Column(headings.get(index).isEmpty() ? "column " + (index + 1) : headings.get(index), index);
    }

    private Stream<Column> withMeaning() {
        return Stream.of(index.stream(), by.stream(), Stream.ofNullable(value), Stream.ofNullable(probability))
                .flatMap(columns -> columns);
    }

    /** The places of them all. */
    public Set<Integer> places() {
        return Stream.concat(withMeaning(), where.stream()).map(Column::index).collect(Collectors.toSet());
    }
}
