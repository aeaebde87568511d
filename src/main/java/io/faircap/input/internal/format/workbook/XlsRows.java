package io.faircap.input.internal.format.workbook;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.internal.Chunks;
import java.math.BigDecimal;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** One pass over a sheet of an .xls workbook, with formulas at their saved values. */
final class XlsRows implements RowCursor {
    private final HSSFSheet sheet;

    private final Row row;
    private final NumberCells numbers = new NumberCells();

    XlsRows(HSSFSheet sheet, Row row) {
        this.sheet = sheet;
        this.row = row;
    }

    @Override
    public @Nullable Row next() {
        Chunks.stopIfInterrupted();
        if (row.line() > sheet.getLastRowNum()) {
            return null;
        }
        HSSFRow stored = sheet.getRow(row.line());
        row.begin(row.line() + 1L);
        try {
            for (int column = 0; stored != null && column < stored.getLastCellNum(); column++) {
                add(stored.getCell(column));
            }
        } catch (FaircapException refusal) {
            throw refusal;
        } catch (RuntimeException problem) {
            throw row.origin.unreadable(row.line(), problem);
        }
        return row;
    }

    private void add(@Nullable HSSFCell cell) {
        if (cell == null) {
            row.add("", Row.Storage.TEXT);
            return;
        }
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> {
                HSSFCellStyle style = cell.getCellStyle();
                int format = style.getDataFormat();
                String codes = style.getDataFormatString();
                numbers.add(
                        row,
                        BigDecimal.valueOf(cell.getNumericCellValue()),
                        format,
                        codes == null || codes.startsWith("reserved") ? null : codes,
                        cell::getLocalDateTimeCellValue);
            }
            case STRING -> row.add(cell.getStringCellValue(), Row.Storage.TEXT);
            case BOOLEAN -> row.add(Boolean.toString(cell.getBooleanCellValue()), Row.Storage.TEXT);
            case ERROR -> row.add(FormulaError.forInt(cell.getErrorCellValue()).getString(), Row.Storage.TEXT);
            default -> row.add("", Row.Storage.TEXT);
        }
    }
}
