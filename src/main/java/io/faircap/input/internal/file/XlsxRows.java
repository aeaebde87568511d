package io.faircap.input.internal.file;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.row.RowCursor;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.Chunks;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/** One pass over a sheet. Dates become ISO text, and formulas the values that were saved with them. */
final class XlsxRows implements RowCursor {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");
    private static final int LAST_SERIAL = 2_958_465;

    private enum Shown {
        NUMBER,
        PERCENT,
        DATE,
        TIME
    }

    private final ReadableWorkbook workbook;
    private final String sheet;
    private final Origin origin;
    private final Row row;
    private final Map<Integer, Shown> formats = new HashMap<>();
    private @Nullable Iterator<org.dhatim.fastexcel.reader.Row> stored;
    private org.dhatim.fastexcel.reader.@Nullable Row waiting;

    XlsxRows(ReadableWorkbook workbook, String sheet, Origin origin, Limits limits) {
        this.workbook = workbook;
        this.sheet = sheet;
        this.origin = origin;
        row = new Row(origin, limits);
    }

    @Override
    public @Nullable Row next() {
        Chunks.stopIfInterrupted();
        try {
            return read();
        } catch (FaircapException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException problem) {
            throw new FaircapException(
                    origin.at(row.line() + 1L) + ": the sheet is damaged, or stored in an unusual way. Save it again"
                            + " from a spreadsheet, as .xlsx or CSV.",
                    problem);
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
            addNumber(cell, number);
        } else if (cell.getValue() == null && cell.getType() == CellType.FORMULA && !isEmptyText(cell)) {
            row.add("=" + cell.getFormula(), Row.Storage.TEXT);
        } else if (cell.getValue() == null && cell.getType() == CellType.ERROR) {
            row.add("#VALUE!", Row.Storage.TEXT);
        } else {
            row.add(cell.getText(), Row.Storage.TEXT);
        }
    }

    // The library does not tell a formula that gave "" from one never calculated, but the first must spell it out.
    private static boolean isEmptyText(Cell cell) {
        return cell.getFormula() == null || cell.getFormula().contains("\"\"");
    }

    private void addNumber(Cell cell, BigDecimal number) {
        Integer format = cell.getDataFormatId();
        Shown shown = format == null
                ? Shown.NUMBER
                : formats.computeIfAbsent(format, id -> shown(id, cell.getDataFormatString()));
        double serial = number.doubleValue();
        if ((shown == Shown.DATE || shown == Shown.TIME) && serial >= 0 && serial <= LAST_SERIAL) {
            LocalDateTime time = cell.asDate().plusNanos(500_000_000).withNano(0);
            boolean clockOnly = shown == Shown.TIME && serial < 1;
            String text = clockOnly ? time.toLocalTime().toString() : Times.label(time.toEpochSecond(ZoneOffset.UTC));
            row.add(text, Row.Storage.VALUE);
        } else {
            BigDecimal tidy = number.stripTrailingZeros();
            String text = Math.abs(tidy.scale()) > 40 ? tidy.toString() : tidy.toPlainString();
            row.add(text, shown == Shown.PERCENT ? Row.Storage.PERCENT : Row.Storage.VALUE);
        }
    }

    private static Shown shown(int id, @Nullable String format) {
        if (format == null) {
            // The built-in East Asian date formats, for which the library has no text.
            return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Shown.DATE : Shown.NUMBER;
        }
        String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        if ((codes.contains("0") && !codes.contains("ss")) || codes.contains("#")) {
            return codes.contains("%") ? Shown.PERCENT : Shown.NUMBER;
        }
        if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
            return Shown.DATE;
        }
        return codes.contains("h") || codes.contains("ss") ? Shown.TIME : Shown.NUMBER;
    }

    @Override
    public boolean endedMidLine() {
        return false;
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException problem) {
            throw FileOpener.unreadable(origin, 0, problem);
        }
    }
}
