package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest extends WithFiles {
    private static final String TABLE = "A,B; 2024-01-02 1.234 -2; 2024-01-03 3 4.25";

    private Request workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            content.accept(workbook);
        }
        return file("book.xlsx", bytes.toByteArray());
    }

    private static void table(Worksheet sheet, int top, int left, double first) {
        sheet.value(top, left + 1, "A");
        sheet.value(top, left + 2, "B");
        double[][] rows = {{first, -2}, {3, 4.25}};
        for (int row = 1; row <= 2; row++) {
            sheet.value(top + row, left, LocalDate.of(2024, 1, 1 + row));
            sheet.style(top + row, left).format("[$-407]dd/mm/yyyy;@").set();
            sheet.value(top + row, left + 1, rows[row - 1][0]);
            sheet.style(top + row, left + 1)
                    .format("#,##0 \"days\";[Red]-#,##0")
                    .set();
            sheet.value(top + row, left + 2, rows[row - 1][1]);
        }
    }

    /** A workbook from the XML of its rows, for what the writing library cannot make. Style 1 is a date. */
    private Request sheetXml(String properties, String rows) throws IOException {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        return file(
                "book.xlsx",
                Packed.zip(
                        "[Content_Types].xml",
                                "<Types><Override PartName='/xl/styles.xml' ContentType='" + type
                                        + "styles+xml'/></Types>",
                        "xl/workbook.xml",
                                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                                        + properties
                                        + "<sheets><sheet name='S' sheetId='1' r:id='a'/></sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                                "<Relationships><Relationship Id='a' Target='worksheets/s.xml'/></Relationships>",
                        "xl/styles.xml",
                                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
                        "xl/worksheets/s.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    @Test
    void storedNumbersAndDatesIgnoreTheirFormatsAndTheOptions() throws IOException {
        Request request = workbook(book -> {
            Worksheet sheet = book.newWorksheet("P&L");
            sheet.value(0, 0, "Daily P&L");
            table(sheet, 3, 1, 1.234);
        });
        assertThat(request.load().quietTable()).isEqualTo(TABLE);
        assertThat(request.decimal(',').dateFormat("dd/MM/yyyy").load().quietTable())
                .isEqualTo(TABLE);
    }

    @Test
    void sheets() throws IOException {
        Request request = workbook(book -> {
            book.newWorksheet("Cover").value(0, 0, 2024);
            Worksheet hidden = book.newWorksheet("Old");
            hidden.setVisibilityState(VisibilityState.HIDDEN);
            table(hidden, 0, 0, 8);
            table(book.newWorksheet("Clean"), 0, 0, 1.234);
            table(book.newWorksheet("Dirty"), 0, 0, 9);
        });
        assertThat(request.load().table()).isEqualTo(TABLE);
        assertThat(request.load().warning()).contains("Clean and Dirty", "sheet: 'Clean'");
        assertThat(request.sheet("dirty").load().quietTable()).isEqualTo(TABLE.replace("1.234", "9"));
        assertThat(request.sheet("Claen").refusal()).contains("Did you mean 'Clean'?");
        assertThat(csv("A / 1").sheet("Clean").refusal()).contains("has no sheets");
    }

    @Test
    void aCellShownAsPercentIsNotDividedAgain() throws IOException {
        Request request = workbook(book -> {
            Worksheet sheet = book.newWorksheet("S");
            sheet.value(0, 0, "A");
            sheet.value(0, 1, "B");
            sheet.value(1, 0, 0.0296);
            sheet.style(1, 0).format("0.00%").set();
            sheet.value(1, 1, 2.96);
            sheet.style(1, 1).format("0.00\"%\"").set();
        });
        assertThat(request.as(Quantity.RETURNS).percent(true).load().table()).isEqualTo("A,B; 0.0296 0.0296");
    }

    @Test
    void formulasGiveTheirSavedValues() throws IOException {
        String first = "<row r='1'><c s='1'><f>X9</f><v>43831</v></c><c><f>1+1.5</f><v>2.5</v></c></row>";
        assertThat(sheetXml("", first).load().table()).isEqualTo("X1; 2020-01-01 2.5");
        assertThat(sheetXml("<workbookPr date1904='1'/>", first).load().table()).isEqualTo("X1; 2024-01-02 2.5");
        String second = first + "<row r='2'><c s='1'><v>43832</v></c>";
        assertThat(sheetXml("", second + "<c><f>B1*2</f><v></v></c></row>")
                        .missing(ReadOptions.Missing.ZERO)
                        .refusal())
                .contains("book.xlsx (sheet 'S'), row 2", "'=B1*2'", "without its result");
        assertThat(sheetXml("", second + "<c t='e'><f>1/0</f><v>#DIV/0!</v></c></row>")
                        .refusal())
                .contains("row 2", "#DIV/0!");
        assertThat(sheetXml("", second + "<c t='e'><v>#N/A</v></c></row>").refusal())
                .contains("row 2", "missing:");
        assertThat(sheetXml("", second + "</row>").refusal()).contains("row 2", "missing:");
        assertThat(sheetXml("", second + "<c><v>1</c></row>").refusal()).contains("row 2", "damaged");
    }

    @Test
    void theUnpackedSizeIsLimited() throws IOException {
        Request request = workbook(book -> table(book.newWorksheet("S"), 0, 0, 1));
        assertThat(request.limits(new Limits(1 << 20, 2000, 100, 100)).refusal())
                .contains("limits.unpackedBytes");
    }
}
