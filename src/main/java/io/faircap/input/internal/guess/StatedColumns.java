package io.faircap.input.internal.guess;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Lazily;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import io.faircap.internal.keyword.Keyword;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns that the study's options name, as they stand in the header. */
public final class StatedColumns {
    private static final Pattern BY_PLACE = Pattern.compile("(?i)column ([1-9]\\d{0,6})");

    public final ColumnList slices;
    public final ColumnList filtered;

    /** Those that say something about a line's amounts, the slices among them. */
    public final ColumnList qualifying;

    /** That of {@code instrument:}, where it is a further level below those of {@code by:}. */
    public final ColumnList instrument;

    /** Those of {@link ReadOptions#termColumns}, by the study's names for them. */
    public final Map<String, Column> terms = new LinkedHashMap<>();

    final ColumnList index;
    final ColumnList by;
    final ColumnList value;
    final Map<Column, List<Object>> where = new LinkedHashMap<>();

    final ColumnList withMeaning;
    final ColumnList all;
    private final Map<String, Column> qualifiers = new LinkedHashMap<>();

    StatedColumns(ReadOptions options, Outline outline) {
        Origin origin = outline.input.origin;
        Function<String, Column> find = name -> outline.column(find(name, outline.header.names(), origin));
        index = ColumnList.of(options.index.stream().map(find));
        ColumnList holders = ColumnList.of(options.by.stream().map(find));
        instrument =
                ColumnList.of(Stream.ofNullable(options.instrument).map(find)).without(holders.last());
        by = ColumnList.of(Stream.concat(holders.stream(), instrument.stream()));
        options.termColumns().forEach(name -> terms.put(name, find.apply(name)));
        value = ColumnList.of(Stream.ofNullable(options.value).map(find));
        options.where.forEach((name, kept) -> {
            if (where.put(find.apply(name), kept) != null) {
                throw origin.refusal(
                        0, "the column " + Origin.quote(name) + " stands twice in where:. List its values once.");
            }
        });
        filtered = ColumnList.of(where.keySet().stream());
        // Where the scenarios run across, their probabilities are a line.
        ReadOptions ofColumns =
                options.layout == ReadOptions.Layout.ACROSS ? options.without(SourceKeywords.PROBABILITY) : options;
        SourceKeywords.QUALIFIERS.forEach(
                option -> ofColumns.get(option).ifPresent(name -> qualifiers.put(option.name(), find.apply(name))));
        slices = ColumnList.of(options.slices.stream().map(find));
        qualifying = ColumnList.of(
                Stream.of(qualifiers.values(), slices, terms.values()).flatMap(Collection::stream));
        withMeaning = ColumnList.of(Stream.of(index, by, value, qualifying).flatMap(List::stream));
        all = withMeaning.and(filtered);
        refuseTwoMeanings(origin);
    }

    private void refuseTwoMeanings(Origin origin) {
        // Capital may well be split by currency, or by side.
        ColumnList twice =
                of(SourceKeywords.CURRENCY).and(of(SourceKeywords.SIDE)).where(by::contains);
        Set<Column> seen = new HashSet<>();
        for (Column column : withMeaning.without(twice)) {
            if (!seen.add(column)) {
                throw origin.refusal(
                        0,
                        "the column " + column.quoted()
                                + " stands twice among index:, by:, value: and the like. A column can mean only one thing.");
            }
        }
    }

    /** The one that a qualifier names, if the study gives it. */
    public ColumnList of(Keyword<String> qualifier) {
        return ColumnList.of(qualifiers.get(qualifier.name()));
    }

    /** The place of a column, by its heading or as "column 3". */
    static int find(String name, List<String> headings, Origin origin) {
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
                return places[0];
            }
        }
        Matcher place = BY_PLACE.matcher(name);
        if (place.matches() && Integer.parseInt(place.group(1)) <= headings.size()) {
            return Integer.parseInt(place.group(1)) - 1;
        }
        List<String> known = Lazily.list(headings.size(), at -> name(headings.get(at), at));
        throw new FaircapException(origin.name() + ": " + Phrases.unknown("column", name, known));
    }

    /** One that {@link #find} knows. */
    static String name(String heading, int place) {
        return heading.isEmpty() ? "column " + (place + 1) : heading;
    }
}
