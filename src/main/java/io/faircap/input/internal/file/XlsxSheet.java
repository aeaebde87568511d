package io.faircap.input.internal.file;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.row.RowCursor;
import io.faircap.input.internal.row.RowSource;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.Phrases;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** One sheet of an .xlsx workbook. Only this class and {@link XlsxRows} load the workbook library. */
final class XlsxSheet implements RowSource {
    private static final int ROWS_SEARCHED = 200;

    private final Source.FromFile file;
    private final Limits limits;
    private final boolean styled;
    private final String sheet;

    private XlsxSheet(Source.FromFile file, Limits limits, boolean styled, String sheet) {
        this.file = file;
        this.limits = limits;
        this.styled = styled;
        this.sheet = sheet;
    }

    static RowSource open(Source.FromFile file, Limits limits, Remarks remarks) throws IOException {
        Origin origin = Origin.ofText(file.shownAs());
        Archives.checkWhole(file.path(), origin, limits);
        List<String> parts = Archives.fileNames(file.path());
        if (parts.stream().noneMatch(part -> part.contains("worksheets/") && part.endsWith(".xml"))) {
            throw origin.refusal("is not an .xlsx workbook. Save the table as CSV or .xlsx.");
        }
        boolean styled = parts.stream().anyMatch(part -> part.endsWith("styles.xml"));
        List<Sheet> sheets;
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.path().toFile())) {
            sheets = workbook.getSheets().toList();
        } catch (RuntimeException problem) {
            throw FileOpener.unreadable(origin, 0, problem);
        }
        String stated = file.options().sheet();
        if (stated != null) {
            return new XlsxSheet(file, limits, styled, named(stated, sheets, origin));
        }
        List<XlsxSheet> filled = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .map(sheet -> new XlsxSheet(file, limits, styled, sheet.getName()))
                .filter(input -> sheets.size() == 1 || input.holdsNumbers())
                .toList();
        if (filled.isEmpty()) {
            throw origin.refusal("has no visible sheet with numbers. Name one with sheet:. The sheets are "
                    + Phrases.list(sheets.stream().map(Sheet::getName).toList()) + ".");
        }
        if (filled.size() > 1) {
            remarks.warn(origin.name() + " has numbers in the sheets "
                    + Phrases.list(filled.stream().map(input -> input.sheet).toList())
                    + ". The first was read. Choose with sheet: '" + filled.get(0).sheet + "'.");
        }
        return filled.get(0);
    }

    private static String named(String stated, List<Sheet> sheets, Origin origin) {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        return names.stream()
                .filter(name -> name.strip().equalsIgnoreCase(stated.strip()))
                .findFirst()
                .orElseThrow(
                        () -> new FaircapException(origin.name() + ": " + Phrases.unknown("sheet", stated, names)));
    }

    /** Two rows with numbers tell a table from a cover sheet with a year on it. */
    private boolean holdsNumbers() {
        int found = 0;
        try (RowCursor rows = open()) {
            Row row;
            for (int seen = 0; found < 2 && seen < ROWS_SEARCHED && (row = rows.next()) != null; seen++) {
                found += row.cells().stream().anyMatch(cell -> CellKind.of(cell) == CellKind.NUMBER) ? 1 : 0;
            }
        }
        return found == 2;
    }

    @Override
    public Origin origin() {
        return new Origin(file.shownAs() + " (sheet '" + sheet + "')", "row");
    }

    @Override
    public char separator() {
        return SHEET;
    }

    @Override
    public RowCursor open() {
        try {
            ReadableWorkbook workbook = new ReadableWorkbook(file.path().toFile(), new ReadingOptions(styled, true));
            return new XlsxRows(workbook, sheet, origin(), limits);
        } catch (IOException | RuntimeException problem) {
            throw FileOpener.unreadable(origin(), 0, problem);
        }
    }
}
