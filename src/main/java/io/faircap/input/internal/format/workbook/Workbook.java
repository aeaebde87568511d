package io.faircap.input.internal.format.workbook;

import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import java.util.List;

/** A workbook of any format. */
public interface Workbook {
    /** A sheet's name, and whether a spreadsheet shows it. */
    record Tab(String name, boolean visible) {}

    List<Tab> tabs();

    RowCursor open(String sheet, Row row);
}
