package io.faircap.input.internal;

import io.faircap.input.internal.source.ColumnRoles;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.internal.Checks;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options that say what a source's columns mean. */
final class RoleKeywords {
    private static final Keyword<List<String>> INDEX =
            Keyword.of("index", "the column, or columns, of a row's date or scenario", Given::names);
    static final Keyword<List<String>> BY =
            Keyword.of("by", "the column of names, after any columns of groups", Given::names);
    private static final Keyword<String> VALUE = Keyword.of("value", "the column of amounts", Given::text);
    private static final Keyword<Map<String, List<Object>>> WHERE = Keyword.of(
            "where", "the lines to keep, such as [Type: 'Clean', Desk: ['FX', 'Rates']]", RoleKeywords::conditions);
    private static final Keyword<Boolean> SUM =
            Keyword.of("sum", "true to add up the lines of one row and constituent", Given::flag);
    private static final Keyword<Integer> ROWS =
            Keyword.of("rows", "how many scenarios there are; those left out are zeros", Given::count);
    private static final Keyword<String> PROBABILITY =
            Keyword.of("probability", "the column of each row's probability", Given::text);

    static final List<Keyword<?>> ALL = List.of(INDEX, BY, VALUE, WHERE, SUM, ROWS, PROBABILITY);

    private RoleKeywords() {}

    static ColumnRoles read(Arguments arguments, Quantity quantity, ReadOptions.@Nullable Layout layout) {
        if (quantity == Quantity.PRICES) {
            arguments.refuse(
                    List.of(SUM, ROWS, PROBABILITY), "is for amounts and returns. Prices cannot be added up, or be 0");
        } else if (quantity == Quantity.CAPITAL) {
            arguments.refuse(List.of(ROWS, PROBABILITY), "is for scenarios, and cannot go with capital:");
        } else if (quantity.isHeld()) {
            arguments.refuse(List.of(ROWS, PROBABILITY), "is for scenarios, and cannot go with positions");
        }
        if (layout == ReadOptions.Layout.WIDE) {
            arguments.refuse(
                    List.of(BY), "names a column of names, which layout: 'wide' has not. Remove one of the two");
        }
        return new ColumnRoles(
                arguments.get(INDEX).orElse(List.of()),
                arguments.get(BY).orElse(List.of()),
                arguments.get(VALUE).orElse(null),
                arguments.get(WHERE).orElse(Map.of()),
                arguments.get(SUM).orElse(false),
                arguments.get(ROWS).orElse(null),
                arguments.get(PROBABILITY).orElse(null));
    }

    private static Map<String, List<Object>> conditions(String name, Object value) {
        if (!(value instanceof Map<?, ?> map)) {
            throw Given.wrong(name, "a map from columns to the values to keep, such as [Type: 'Clean']", value);
        }
        Map<String, List<Object>> conditions = new LinkedHashMap<>();
        Given.named(map).forEach((column, kept) -> {
            String place = column + " in " + name;
            conditions.put(
                    column,
                    Given.filled(place, kept).stream()
                            .map(each -> plain(place, each))
                            .toList());
        });
        return conditions;
    }

    private static Object plain(String name, @Nullable Object value) {
        if (value instanceof Number number) {
            Checks.finite(number.doubleValue(), name);
            return new BigDecimal(number.toString());
        }
        if (value instanceof CharSequence
                || value instanceof Character
                || value instanceof Boolean
                || value instanceof Temporal) {
            return value.toString();
        }
        throw Given.wrong(name, "text, a number, or a list of those", value);
    }
}
