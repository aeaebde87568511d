package io.faircap.report.internal.export;

import io.faircap.report.internal.KeyFigures;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.View;
import io.faircap.report.internal.run.RunRecord;
import java.io.IOException;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The first sheet of a workbook: the findings, and each result's verdicts and key figures, set for a reader. */
final class SummarySheet {
    private static final int MOST_ROWS = 200;
    private static final int COLUMNS = 10;
    /** About as many as fit across those columns. */
    private static final int LETTERS_IN_A_LINE = 150;

    private final Worksheet page;
    private int row;

    private SummarySheet(Worksheet page) {
        this.page = page;
    }

    static void write(Workbook workbook, RunRecord run) throws IOException {
        Worksheet page = workbook.newWorksheet("Summary");
        page.hideGridLines();
        page.pageOrientation("landscape");
        page.setFitToPage(true);
        page.fitToWidth((short) 1);
        page.fitToHeight((short) 0);
        IntStream.range(0, COLUMNS).forEach(column -> page.width(column, column == 0 ? 34 : 14));
        SummarySheet sheet = new SummarySheet(page);
        sheet.heading("Findings");
        run.opening().forEach(finding -> sheet.sentence(finding.text()));
        for (int at = 0; at < run.results.size(); at++) {
            sheet.result(at + 1, run.results.get(at));
        }
        page.finish();
    }

    private void result(int number, View view) {
        Section section = view.section(Report.MOST_ROWS);
        row++;
        heading(number + ". " + section.title());
        sentence(section.subtitle());
        section.summary().forEach(finding -> sentence(finding.text()));
        KeyFigures figures = KeyFigures.of(view.result(), MOST_ROWS);
        if (!figures.rows().isEmpty()) {
            table(figures);
        }
        if (figures.columns().stream().anyMatch(column -> column.key().equals("mischargeLow"))) {
            sentence(KeyFigures.MISCHARGE);
        }
        if (figures.rows().size() >= MOST_ROWS) {
            sentence("These are the first " + MOST_ROWS + " rows. The sheets that start with " + number
                    + " have them all.");
        }
    }

    private void heading(String text) {
        XlsxExport.set(page, row, 0, text);
        page.style(row++, 0).bold().fontSize(13).set();
    }

    /** A merged cell does not grow with its text. */
    private void sentence(String text) {
        XlsxExport.set(page, row, 0, text);
        page.range(row, 0, row, COLUMNS - 1).merge();
        page.style(row, 0).wrapText(true).verticalAlignment("top").set();
        page.rowHeight(row++, Math.min(400, 15 * (1 + text.length() / LETTERS_IN_A_LINE)));
    }

    private void table(KeyFigures figures) {
        int decimals = figures.money().decimals();
        String money = "#,##0" + (decimals == 0 ? "" : "." + "0".repeat(Math.min(decimals, 15)));
        for (int column = 0; column < figures.columns().size(); column++) {
            KeyFigures.Format format = figures.columns().get(column).format();
            String side = column == 0 ? "left" : "right";
            XlsxExport.set(page, row, column, figures.columns().get(column).heading());
            page.style(row, column)
                    .bold()
                    .wrapText(true)
                    .fillColor("F1F4F8")
                    .horizontalAlignment(side)
                    .set();
            for (int at = 0; at < figures.rows().size(); at++) {
                XlsxExport.set(
                        page, row + 1 + at, column, figures.rows().get(at).get(column));
                StyleSetter style = page.style(row + 1 + at, column).horizontalAlignment(side);
                style = format == KeyFigures.Format.TEXT
                        ? style.wrapText(true)
                        : style.format(format == KeyFigures.Format.MONEY ? money : "0.0%");
                (figures.hasTotal() && at == figures.rows().size() - 1 ? style.bold() : style).set();
            }
        }
        row += figures.rows().size() + 1;
    }
}
