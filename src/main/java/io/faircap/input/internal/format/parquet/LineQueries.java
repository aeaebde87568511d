package io.faircap.input.internal.format.parquet;

import io.faircap.input.internal.format.parquet.ParquetSchema.Field;
import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.internal.data.Matrix;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The engine's queries for some columns. Each gives a row's place, its keys and its amounts.
 *
 * @param place the expression for a row's place
 * @param summed whether the rows are sums already
 */
record LineQueries(String relation, String place, List<Field> keys, List<Field> amounts, boolean summed) {
    static final int FIRST_CELL = 1;

    /** Up to this length, a sum for each element is quicker than a row for each. */
    private static final int LONGEST_SHORT_VECTOR = 2_048;

    /** The checksum is the XOR of the lines' hashes, so two lines with the same amounts cancel. */
    private static final String PAIRS = ", sum(lines) as lines, bit_xor(checksum) as checksum";

    boolean canSum() {
        return !keys.isEmpty()
                && !amounts.isEmpty()
                && amounts.stream().allMatch(Field::isNumeric)
                && keys.stream().allMatch(Field::isPlain)
                && (amounts.size() == 1 || amounts.stream().noneMatch(Field::isList));
    }

    String plain(String condition, boolean packed) {
        return "select " + place + each(keys, (name, at) -> ", " + name)
                + each(amounts, (name, at) -> ", " + (packed ? PackedVectors.pack(name) : name))
                + " from " + relation + " where " + condition;
    }

    boolean canCount() {
        return !keys.isEmpty() && amounts.isEmpty() && keys.stream().allMatch(Field::isPlain);
    }

    /** One row for the lines of the same keys. In place of amounts it has the last of them, and their number. */
    String counted(String condition) {
        return "select min(place)" + keyNames() + ", max(place), count(*) from (select " + keyed() + " from " + relation
                + " where " + condition + ") group by " + groups() + " order by 1";
    }

    /**
     * Makes a table of sums. A line with an amount that is null, or no sound number, stays alone, so the reader meets it as it
     * would in any file. Setting lines apart is slow, so it is only done where there turn out to be such lines.
     *
     * @param length that of most vectors, if the amounts are such
     * @return whether no line had to stay alone
     */
    boolean sumInto(String table, EmbeddedEngine engine, String condition, int length) throws SQLException {
        String rows = relation + " where " + condition;
        // A file's statistics mostly answer this without a scan.
        String unsound = amounts.stream().map(LineQueries::isNullOrHuge).collect(Collectors.joining(" or "));
        boolean sound = amounts.get(0).isList()
                ? length > 0
                        && length <= LONGEST_SHORT_VECTOR
                        && sumIfSound(table, engine, sumShortVectors(rows, length), "")
                : sumIfSound(
                        table,
                        engine,
                        sumAmounts(rows, false),
                        " union all select 1 from " + rows + " and (" + unsound + ")");
        if (!sound) {
            engine.run("create or replace table " + table + " as " + sumApart(rows));
        }
        return sound;
    }

    private static boolean sumIfSound(String table, EmbeddedEngine engine, String query, String moreConditions)
            throws SQLException {
        engine.run("create or replace table " + table + " as " + query);
        return !engine.query("select 1 from " + table + " where not sound" + moreConditions + " limit 1")
                .next();
    }

    /** Adds up the tables that {@link #sumInto} made. After the amounts it has the number of their lines if those pair off, else 0. */
    String merged(List<String> tables, boolean packed) {
        String all = tables.stream().map(table -> "from " + table).collect(Collectors.joining(" union all ", "(", ")"));
        LineQueries again = new LineQueries(all, "place", renamed(keys, "k"), renamed(amounts, "s"), true);
        return "select * replace (if(checksum = 0, lines, 0)::bigint as lines"
                + (packed ? ", " + PackedVectors.pack("s0") + " as s0" : "") + ") from "
                + (tables.size() == 1 ? all : "(" + again.sumApart(all) + ")") + " order by place";
    }

    private static List<Field> renamed(List<Field> fields, String prefix) {
        return IntStream.range(0, fields.size())
                .mapToObj(at -> new Field(prefix + at, fields.get(at).type()))
                .toList();
    }

    private String sumApart(String rows) {
        return amounts.get(0).isList() ? sumVectorsApart(rows) : sumAmounts(rows, true);
    }

    private String sumAmounts(String rows, boolean apart) {
        String chosen = "select " + keyed() + printed()
                + (apart ? alone(each(amounts, (name, at) -> isSound(name) + " and ") + "true") : "")
                + each(amounts, (name, at) -> ", " + name + " as a" + at) + " from " + rows;
        return "select min(place) as place" + keyNames() + each(amounts, (name, at) -> ", sum(a" + at + ") as s" + at)
                + PAIRS + ", " + each(amounts, (name, at) -> isSound("sum(a" + at + ")") + " and ")
                + "true as sound from ("
                + chosen + ") group by " + groups() + (apart ? ", alone" : "");
    }

    private String sumShortVectors(String rows, int length) {
        // The engine refuses to multiply a null, and a sum of squares bounds each element.
        String sound = "len(a) = " + length + " and try(list_dot_product(a::double[], a::double[])) < "
                + Matrix.LARGEST * Matrix.LARGEST;
        return "select min(place) as place" + keyNames()
                + IntStream.rangeClosed(1, length)
                        .mapToObj(at -> "sum(a[" + at + "])")
                        .collect(Collectors.joining(", ", ", [", "] as s0"))
                + PAIRS + ", bool_and((" + sound + ") is true) as sound from (select " + keyed() + printed() + ", "
                + amounts.get(0).quoted() + " as a from " + rows + ") group by " + groups();
    }

    private String sumVectorsApart(String rows) {
        String vector = amounts.get(0).quoted();
        String sound =
                "list_bool_and(list_transform(" + vector + ", lambda element: " + isSound("element") + ")) is true";
        // Vectors of another length stay apart too, and an empty one needs an element to be seen at all.
        String chosen = "select " + keyed() + printed() + alone(sound) + ", len(" + vector + ") as size, case when len("
                + vector + ") > 0 then " + vector + " else [null] end as elements from " + rows;
        String elements =
                "select * exclude (elements), unnest(elements) as element, generate_subscripts(elements, 1) as scenario from ("
                        + chosen + ")";
        String by = groups() + ", alone, size";
        String sums = "select " + by + ", scenario, min(place) as place, sum(element) as total" + PAIRS + " from ("
                + elements + ") group by " + by + ", scenario";
        return "select min(place) as place" + keyNames()
                + ", list(total order by scenario) filter (size > 0) as s0, min(lines) as lines, min(checksum) as checksum, true as sound from ("
                + sums + ") group by "
                + by;
    }

    private String keyed() {
        return place + " as place" + each(keys, (name, at) -> ", " + name + " as k" + at);
    }

    /** As in a file, a line of zeros is not counted. */
    private String printed() {
        String filled =
                amounts.get(0).isList() ? "true" : "false" + each(amounts, (name, at) -> " or " + name + " <> 0");
        return summed
                ? ", lines, checksum"
                : ", (" + filled + ")::int as lines, hash(" + each(amounts, (name, at) -> at == 0 ? name : ", " + name)
                        + ") as checksum";
    }

    private String alone(String sound) {
        return ", case when " + sound + " then -1 else " + place + " end as alone";
    }

    private String keyNames() {
        return each(keys, (name, at) -> ", k" + at);
    }

    private String groups() {
        // The engine compares keys in this order, and text is the slowest.
        return IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparing(at -> keys.get(at).type().equals("VARCHAR")))
                .map(at -> "k" + at)
                .collect(Collectors.joining(", "));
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
