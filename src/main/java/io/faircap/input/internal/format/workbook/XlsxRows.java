package io.faircap.input.internal.format.workbook;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.internal.Chunks;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Iterator;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/** One pass over a sheet. Dates become ISO text, and formulas the values that were saved with them. */
final class XlsxRows implements RowCursor {
    private static final Pattern ISO_TIME = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)?T?(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)?\\d*(?:Z|[-+]\\d\\d:\\d\\d)?");

    private final ReadableWorkbook workbook;
    private final String sheet;
    private final boolean copied;

    private final Row row;
    private final NumberCells numbers = new NumberCells();
    private @Nullable Iterator<org.dhatim.fastexcel.reader.Row> stored;
    private org.dhatim.fastexcel.reader.@Nullable Row waiting;

    XlsxRows(ReadableWorkbook workbook, String sheet, boolean copied, Row row) {
        this.copied = copied;
        this.workbook = workbook;
        this.sheet = sheet;
        this.row = row;
    }

    @Override
    public @Nullable Row next() {
        Chunks.stopIfInterrupted();
        try {
            return read();
        } catch (FaircapException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException problem) {
            throw new XlsxWorkbook.Unread(new FaircapException(
                    row.origin.at(row.line() + 1L)
                            + ": the sheet is damaged, or stored in an unusual way. Save it again from a spreadsheet, as .xlsx or CSV.",
                    problem));
        }
    }

    private @Nullable Row read() throws IOException {
        if (stored == null) {
            stored = workbook.findSheet(sheet).orElseThrow().openStream().iterator();
        }
        if (waiting == null) {
            if (!stored.hasNext()) {
                return null;
            }
            waiting = stored.next();
        }
        // A workbook does not store its blank rows.
        boolean blank = waiting.getRowNum() > row.line() + 1;
        row.begin(blank ? waiting.getRowNum() - 1L : row.line() + 1L);
        if (!blank) {
            waiting.forEach(this::add);
            waiting = null;
        }
        return row;
    }

    private void add(@Nullable Cell cell) {
        if (cell == null) {
            row.add("", Row.Storage.TEXT);
        } else if (cell.getValue() instanceof BigDecimal number) {
            numbers.add(
                    row,
                    number,
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    cell.getDataFormatString(),
                    cell::asDate);
        } else if (cell.getValue() instanceof String text && text.startsWith(UsualXlsx.DATE_MARK)) {
            addIsoTime(text.substring(UsualXlsx.DATE_MARK.length()).strip());
        } else if (cell.getValue() == null && cell.getType() == CellType.FORMULA) {
            if (!copied) {
                throw new IllegalStateException(
                        "Only a copy tells a formula that gave an empty text from one that was never calculated.");
            }
            row.add("=" + cell.getFormula(), Row.Storage.TEXT);
        } else if (cell.getValue() == null && cell.getType() == CellType.ERROR) {
            row.add("#VALUE!", Row.Storage.TEXT);
        } else {
            row.add(cell.getText(), Row.Storage.TEXT);
        }
    }

    private void addIsoTime(String text) {
        Matcher parts = ISO_TIME.matcher(text);
        if (!parts.matches() || parts.group(2) == null) {
            row.add(text, Row.Storage.VALUE);
            return;
        }
        LocalDate day = parts.group(1) == null ? LocalDate.EPOCH : LocalDate.parse(parts.group(1));
        // Day zero of a spreadsheet stands for a time without a date.
        NumberCells.addTime(
                row, day.atTime(LocalTime.parse(parts.group(2))), parts.group(1) == null || day.getYear() == 1899);
    }

    @Override
    public void close() {
        row.origin.close(workbook);
    }
}
