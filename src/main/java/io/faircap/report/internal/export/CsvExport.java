package io.faircap.report.internal.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.faircap.internal.Chunks;
import io.faircap.report.internal.Printable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberOutput;

/** Writes tables as CSV, with numbers at full precision and text that a spreadsheet will not run. */
final class CsvExport {
    private static final String FORMULA_STARTS = "=+-@'";

    private CsvExport() {}

    /** One table as it stands. */
    static void wide(Sheet sheet, Writer target) throws IOException {
        CsvWriter csv = writer(target);
        csv.writeRecord(sheet.columns().stream().map(CsvExport::cell).toList());
        for (List<@Nullable Object> row : sheet.rows()) {
            Chunks.stopIfInterrupted();
            csv.writeRecord(row.stream().map(CsvExport::cell).toList());
        }
        csv.flush();
    }

    /** Every table, one value to a row. Numbers and words have a column each, so that both keep their type. */
    static void tidy(List<Sheet> sheets, Writer target) throws IOException {
        CsvWriter csv = writer(target);
        csv.writeRecord("result", "kind", "estimator", "table", "window", "at", "name", "statistic", "value", "text");
        for (Sheet sheet : sheets) {
            Sheet.Owner owner = sheet.owner();
            for (List<@Nullable Object> row :
                    sheet.name().equals("ranking") ? List.<List<@Nullable Object>>of() : sheet.rows()) {
                Chunks.stopIfInterrupted();
                String[] keys = {"", "", ""};
                for (int column = 0; column < sheet.keys(); column++) {
                    String label = sheet.columns().get(column);
                    keys[label.equals("window") ? 0 : label.equals("name") ? 2 : 1] = cell(row.get(column));
                }
                for (int column = sheet.keys(); column < row.size(); column++) {
                    Object value = row.get(column);
                    String label = cell(sheet.columns().get(column));
                    String statistic = sheet.statistic();
                    csv.writeRecord(
                            owner.number(),
                            owner.kind(),
                            cell(owner.estimator()),
                            sheet.name(),
                            keys[0],
                            keys[1],
                            statistic == null ? keys[2] : label,
                            statistic == null ? label : statistic,
                            value instanceof Number ? cell(value) : "",
                            value instanceof Number ? "" : cell(value));
                }
            }
        }
        csv.flush();
    }

    private static CsvWriter writer(Writer target) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(target);
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? NumberOutput.toString(number, true) : "";
        }
        if (value == null || value instanceof Number) {
            return Objects.toString(value, "");
        }
        String text = Printable.line(value.toString());
        String start = text.stripLeading();
        return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    }
}
