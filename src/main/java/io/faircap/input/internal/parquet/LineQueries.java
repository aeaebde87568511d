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
        return !keys.isEmpty()
                && !amounts.isEmpty()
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

    /**
     * A line with an amount that is null, or no sound number, comes alone, so the reader meets it as it would in any file.
     * Setting lines apart is slow, so it is only done where there turn out to be such lines.
     */
    ResultSet sums(EmbeddedEngine engine, String condition) throws SQLException {
        String rows = relation + " where " + condition;
        boolean vectors = amounts.get(0).isList();
        engine.run("create table sums as " + (vectors ? sumVectors(rows, false) : sumAmounts(rows, false)));
        // A file's statistics mostly answer the second question without a scan.
        String lost = vectors
                ? "select 1 where (select count(*) from " + rows + ") <> (select coalesce(sum(lines), 0) from sums)"
                : "select 1 from " + rows + " and ("
                        + amounts.stream().map(LineQueries::isNullOrHuge).collect(Collectors.joining(" or ")) + ")";
        if (engine.query("select 1 from sums where not sound limit 1").next()
                || engine.query(lost + " limit 1").next()) {
            engine.run(
                    "create or replace table sums as " + (vectors ? sumVectors(rows, true) : sumAmounts(rows, true)));
        }
        return engine.query("select * from sums order by place");
    }

    private String sumAmounts(String rows, boolean apart) {
        String lines = "select " + keyed(apart, each(amounts, (name, at) -> isSound(name) + " and ") + "true")
                + each(amounts, (name, at) -> ", " + name + " as a" + at) + " from " + rows;
        return "select min(place) as place, count(*) as lines" + keyNames()
                + each(amounts, (name, at) -> ", sum(a" + at + ") as s" + at) + ", "
                + each(amounts, (name, at) -> isSound("sum(a" + at + ")") + " and ") + "true as sound from (" + lines
                + ") group by " + groups(apart);
    }

    private String sumVectors(String rows, boolean apart) {
        String vector = amounts.get(0).quoted();
        String sound =
                "list_bool_and(list_transform(" + vector + ", lambda element: " + isSound("element") + ")) is true";
        // Vectors of another length stay apart too, and an empty one needs an element to be seen at all.
        String lines = "select " + keyed(apart, sound) + ", len(" + vector + ") as size, "
                + (apart ? "case when len(" + vector + ") > 0 then " + vector + " else [null] end" : vector)
                + " as elements from " + rows;
        String elements =
                "select * exclude (elements), unnest(elements) as element, generate_subscripts(elements, 1) as scenario from ("
                        + lines + ")";
        String by = groups(apart) + (apart ? ", size" : "");
        String sums = "select " + by + ", scenario, min(place) as place, count(" + (apart ? "*" : "element")
                + ") as lines, sum(element) as total," + " max(abs(element::double)) as largest from (" + elements
                + ") group by " + by + ", scenario";
        return "select min(place) as place, min(lines) as lines" + keyNames() + ", list(total order by scenario)"
                + (apart ? " filter (size > 0)" : "") + " as totals, min(lines) = max(lines) and "
                + isSound("max(largest)") + " as sound from (" + sums + ") group by " + by;
    }

    private String keyed(boolean apart, String sound) {
        return place + " as place" + each(keys, (name, at) -> ", " + name + " as k" + at)
                + (apart ? ", case when " + sound + " then -1 else " + place + " end as alone" : "");
    }

    private String keyNames() {
        return each(keys, (name, at) -> ", k" + at);
    }

    private String groups(boolean apart) {
        return keyNames().substring(2) + (apart ? ", alone" : "");
    }

    private static String isNullOrHuge(Field amount) {
        String name = amount.quoted();
        return name + " is null"
                + (amount.type().equals("DOUBLE")
                        ? " or " + name + " > " + Matrix.LARGEST + " or " + name + " < " + -Matrix.LARGEST
                        : "");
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
