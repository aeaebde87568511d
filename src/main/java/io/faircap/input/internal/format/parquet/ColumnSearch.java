package io.faircap.input.internal.format.parquet;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.ScanRequest;
import java.sql.ResultSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Asks the engine which unused columns the reader's checks must see.
 *
 * @param rows the condition for those to search
 * @param nights the columns whose values make them several tables
 */
record ColumnSearch(ParquetTable table, String rows, List<ParquetSchema.Field> nights) {
    private static final List<Integer> ROWS_SEARCHED = List.of(30_000, 1_000_000);

    /** Judged by the first rows, since a wrong yes only costs time. */
    boolean hasFewValues(ParquetSchema.Field field) {
        String night = nights.stream().map(column -> column.quoted() + ", ").collect(Collectors.joining());
        String values = "select " + night + "count(*) as n from (select distinct * from (select " + night
                + field.quoted() + " from " + table.schema.relation() + " where " + rows + " limit ";
        return field.isPlain()
                && ROWS_SEARCHED.stream()
                        .noneMatch(most -> anyOf(
                                "select #" + (nights.size() + 1) + " from (" + values + most + ")) group by all)",
                                count -> Long.parseLong(count) > ScanRequest.FEW));
    }

    boolean holdsTotal(ParquetSchema.Field field) {
        String words = "select distinct " + field.quoted() + " from " + table.schema.relation() + " where " + rows
                + " and " + field.quoted() + "[-1] not between '0' and '9'";
        return field.type().equals("VARCHAR")
                ? anyOf(words, word -> ColumnWords.standsForAll(word) || ColumnWords.isSubtotal(word))
                : field.type().equals("BLOB");
    }

    private boolean anyOf(String query, Predicate<String> sought) {
        return table.ask(own -> {
            ResultSet values = own.query(query);
            while (values.next()) {
                if (sought.test(values.getString(1).strip())) {
                    return true;
                }
            }
            return false;
        });
    }
}
