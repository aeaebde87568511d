package io.faircap.report.internal.statement;

import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.List;

/** What one kind of result says to a member, beside the table of its own rows. */
interface StatementPart {
    String title();

    /** Takes the member's own row, and the statement's result, which has the book's totals. */
    List<Section.Finding> sentences(Fields own, Fields book, Digits money);

    default void addTo(Fields.Builder result) {}

    default List<Table> tables(Digits money) {
        return List.of();
    }

    default List<Chart> charts() {
        return List.of();
    }

    /** NaN where the row has none. */
    static double number(Fields row, String key) {
        return row.keys().contains(key) && row.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** "up by 12", "down by 12" or "unchanged". */
    static String movement(double change, Digits money) {
        return change == 0 ? "unchanged" : (change > 0 ? "up by " : "down by ") + money.of(Math.abs(change));
    }
}
