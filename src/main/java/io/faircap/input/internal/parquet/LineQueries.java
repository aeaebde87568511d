package io.faircap.input.internal.parquet;

import io.faircap.input.internal.parquet.ParquetSchema.Field;
import io.faircap.input.internal.sql.EmbeddedEngine;
import io.faircap.internal.data.Matrix;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The engine's queries for some columns. Each gives a row's place, how many lines it stands for, its keys and its amounts.
 *
 * @param place the expression for a row's place
 */
record LineQueries(String relation, String place, List<Field> keys, List<Field> amounts) {
    static final int FIRST_CELL = 2;

    boolean canSum() {
        return !amounts.isEmpty()
                && amounts.stream().allMatch(Field::isNumeric)
                && keys.stream().allMatch(Field::isPlain)
                && (amounts.size() == 1 || amounts.stream().noneMatch(Field::isList));
    }

    ResultSet lines(EmbeddedEngine engine, String condition) throws SQLException {
        return engine.query("select " + place + ", 1"
                + Stream.concat(keys.stream(), amounts.stream())
                        .map(field -> ", " + field.quoted())
                        .collect(Collectors.joining())
                + " from " + relation + " where " + condition);
    }

    /** A line with an amount that is null, or no sound number, comes alone, so the reader meets it as it would in any file. */
    ResultSet sums(EmbeddedEngine engine, String condition) throws SQLException {
        engine.run("create table sums as " + summing(condition, false));
        ResultSet flawed = engine.query("select 1 from sums where not sound limit 1");
        if (flawed.next()) {
            engine.run("create or replace table sums as " + summing(condition, true));
        }
        return engine.query("select * from sums order by place");
    }

    /** Setting lines apart is slow, so it is only done where there are such lines. */
    private String summing(String condition, boolean apart) {
        String groups = each(keys, (name, at) -> "k" + at + ", ") + "alone";
        boolean vectors = amounts.get(0).isList();
        String first = amounts.get(0).quoted();
        String sound = vectors
                ? "list_bool_and(list_transform(" + first + ", lambda element: " + isSound("element") + ")) is true"
                : each(amounts, (name, at) -> isSound(name) + " and ") + "true";
        String lines = "select " + place + " as place, " + each(keys, (name, at) -> name + " as k" + at + ", ")
                + (apart ? "case when " + sound + " then -1 else " + place + " end" : "-1") + " as alone, "
                + (vectors
                        ? "len(" + first + ") as size, case when len(" + first + ") > 0 then " + first
                                + " else [null] end as elements"
                        : each(amounts, (name, at) -> name + " as a" + at + ", ") + sound + " as sound")
                + " from " + relation + " where " + condition;
        String cells = each(keys, (name, at) -> "k" + at + ", ");
        String by = apart ? groups : groups.replaceFirst(", alone$", "");
        if (!vectors) {
            return "select min(place) as place, count(*) as lines, " + cells
                    + each(amounts, (name, at) -> "sum(a" + at + ") as s" + at + ", ")
                    + "bool_and(sound) as sound from (" + lines + ") group by " + by;
        }
        // Vectors of another length stay apart too.
        String elements =
                "select * exclude (elements), unnest(elements) as element, generate_subscripts(elements, 1) as at_place from ("
                        + lines + ")";
        String sums = "select " + by
                + ", size, at_place, min(place) as place, count(*) as lines, sum(element) as total, bool_and("
                + isSound("element") + ") as sound from (" + elements + ") group by " + by + ", size, at_place";
        return "select min(place) as place, min(lines) as lines, " + cells
                + "case when size > 0 then list(total order by at_place) end as totals, bool_and(sound) as sound from ("
                + sums + ") group by " + by + ", size";
    }

    private static String isSound(String amount) {
        return "((abs(" + amount + "::double) <= " + Matrix.LARGEST + ") is true)";
    }

    private static String each(List<Field> fields, BiFunction<String, Integer, String> text) {
        return IntStream.range(0, fields.size())
                .mapToObj(at -> text.apply(fields.get(at).quoted(), at))
                .collect(Collectors.joining());
    }
}
