package io.faircap.input.internal.source;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the study says a table's columns mean. Null, or an empty list, leaves the matter to the table.
 *
 * @param index the columns that identify a row
 * @param by the column that names the constituent, after those that name its groups
 * @param where for some columns, the values to keep: each a String or a BigDecimal
 * @param sum whether the lines of one row and constituent are added up
 * @param rows how many scenarios there are, those without a line included
 */
public record ColumnRoles(
        List<String> index,
        List<String> by,
        @Nullable String value,
        Map<String, List<Object>> where,
        boolean sum,
        @Nullable Integer rows,
        @Nullable String probability) {
    public static final ColumnRoles NONE = new ColumnRoles(List.of(), List.of(), null, Map.of(), false, null, null);

    public boolean isEmpty() {
        return index.isEmpty()
                && by.isEmpty()
                && value == null
                && where.isEmpty()
                && !absentIsZero()
                && probability == null;
    }

    /** Whether a row and a constituent that have no line together count as 0. */
    public boolean absentIsZero() {
        return sum || rows != null;
    }

    /** The headings that the table must have. The probabilities may be a line of it instead. */
    public List<String> headings() {
        return Stream.of(index.stream(), by.stream(), Stream.ofNullable(value), where.keySet().stream())
                .flatMap(names -> names)
                .toList();
    }
}
