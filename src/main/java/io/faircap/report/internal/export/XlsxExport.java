package io.faircap.report.internal.export;

import io.faircap.FaircapException;
import io.faircap.internal.Chunks;
import io.faircap.internal.Lazily;
import io.faircap.internal.Phrases;
import io.faircap.report.internal.Printable;
import io.faircap.report.internal.Provenance;
import io.faircap.report.internal.run.RunRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a workbook with a sheet for each table. Numbers and dates keep their types, and text is never a formula. */
final class XlsxExport {
    private static final int ROWS_BETWEEN_FLUSHES = 2_000;
    private static final int LONGEST_CELL = 32_767;
    private static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);

    private XlsxExport() {}

    static void write(List<Sheet> sheets, @Nullable RunRecord run, OutputStream target) throws IOException {
        sheets.forEach(XlsxExport::checkFits);
        Workbook workbook = new Workbook(target, "faircap", null);
        if (run != null) {
            SummarySheet.write(workbook, run);
        }
        for (Sheet sheet : sheets) {
            Worksheet page = workbook.newWorksheet(
                    sheet.owner().number() + " " + sheet.owner().kind() + " " + sheet.name());
            if (sheet.name().equals("summary")) {
                List<@Nullable Object> values = sheet.rows().get(0);
                write(
                        page,
                        List.of("key", "value"),
                        Lazily.list(
                                values.size(),
                                at -> Arrays.asList(sheet.columns().get(at), values.get(at))));
            } else {
                write(page, sheet.columns(), sheet.rows());
            }
        }
        if (run != null) {
            write(workbook.newWorksheet("provenance"), List.of("key", "value"), provenanceRows(run.provenance));
        }
        workbook.finish();
    }

    private static List<List<@Nullable Object>> provenanceRows(Provenance provenance) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        SheetLayout.flat(provenance.fields())
                .forEach((key, value) ->
                        String.valueOf(value).lines().forEach(line -> rows.add(Arrays.asList(key, line))));
        provenance.inputs().forEach(input -> rows.add(Arrays.asList("sha256 of " + input.name(), input.sha256())));
        provenance
                .queries()
                .forEach(query -> rows.add(Arrays.asList("sha256 of the rows of " + query.sql(), query.sha256())));
        return rows;
    }

    private static void checkFits(Sheet sheet) {
        if (sheet.rows().size() >= Worksheet.MAX_ROWS || sheet.columns().size() > Worksheet.MAX_COLS) {
            throw new FaircapException("The table '" + sheet.name() + "' has "
                    + Phrases.count(sheet.rows().size(), "row") + " and "
                    + Phrases.count(sheet.columns().size(), "column")
                    + ", which is more than a worksheet holds. Export to .csv, or pick another table with table:.");
        }
    }

    private static void write(Worksheet page, List<String> columns, List<List<@Nullable Object>> rows)
            throws IOException {
        page.freezePane(1, 1);
        // From right to left, since the library copies a row each time that it grows by a cell.
        for (int column = columns.size() - 1; column >= 0; column--) {
            page.width(
                    column,
                    Math.min(
                            40,
                            Math.max(column == 0 ? 26 : 14, columns.get(column).length() + 2)));
            set(page, 0, column, columns.get(column));
        }
        page.range(0, 0, 0, columns.size() - 1).style().bold().set();
        boolean dated = columns.get(0).equals("date");
        for (int index = 0; index < rows.size(); index++) {
            List<@Nullable Object> row = rows.get(index);
            for (int column = row.size() - 1; column >= 0; column--) {
                if (!(column == 0 && dated && setDate(page, index + 1, String.valueOf(row.get(0))))) {
                    set(page, index + 1, column, row.get(column));
                }
            }
            if (index % Math.max(1, 10 * ROWS_BETWEEN_FLUSHES / columns.size()) == 0) {
                Chunks.stopIfInterrupted();
                page.flush();
            }
        }
        page.finish();
    }

    /** Times, and dates before those that spreadsheets count correctly, stay text. */
    private static boolean setDate(Worksheet page, int row, String label) {
        if (label.length() != 10 || LocalDate.parse(label).isBefore(FIRST_DATE)) {
            return false;
        }
        page.value(row, 0, LocalDate.parse(label));
        page.style(row, 0).format("yyyy-mm-dd").horizontalAlignment("left").set();
        return true;
    }

    static void set(Worksheet page, int row, int column, @Nullable Object value) {
        if (value instanceof Number number) {
            page.value(row, column, Double.isFinite(number.doubleValue()) ? number : null);
        } else if (value instanceof Boolean flag) {
            page.value(row, column, flag);
        } else if (value != null) {
            String text = Printable.lines(value.toString());
            page.value(row, column, text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL - 3) + "..." : text);
        }
    }
}
