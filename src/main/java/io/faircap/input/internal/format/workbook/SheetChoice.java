package io.faircap.input.internal.format.workbook;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sheet of a workbook that the study names, or else the first that holds a table. */
public final class SheetChoice extends RowSource {
    private static final int ROWS_SEARCHED = 200;

    private final Workbook workbook;
    private final String sheet;

    private SheetChoice(Workbook workbook, String sheet, String file, Limits limits) {
        super(new Origin(file + " (sheet '" + sheet + "')", "row"), limits, false);
        this.workbook = workbook;
        this.sheet = sheet;
    }

    public static RowSource of(
            Workbook workbook, String file, @Nullable String stated, Limits limits, Remarks remarks) {
        List<String> names = workbook.tabs().stream().map(Workbook.Tab::name).toList();

        if (stated != null) {
            String name = names.stream()
                    .filter(each -> Names.key(each).equals(Names.key(stated)))
                    .findFirst()
                    .orElseThrow(() -> new FaircapException(file + ": " + Phrases.unknown("sheet", stated, names)));
            return new SheetChoice(workbook, name, file, limits);
        }
        List<SheetChoice> filled = workbook.tabs().stream()
                .filter(Workbook.Tab::visible)
                .map(tab -> new SheetChoice(workbook, tab.name(), file, limits))
                .filter(choice -> names.size() == 1 || choice.holdsNumbers())
                .toList();
        if (filled.isEmpty()) {
            throw Origin.ofText(file)
                    .refusal("has no visible sheet with numbers. Name one with sheet:. The sheets are "
                            + Phrases.list(names) + ".");
        }
        if (filled.size() > 1) {
            remarks.warn(file + " has numbers in the sheets "
                    + Phrases.list(filled.stream().map(choice -> choice.sheet).toList())
                    + ". The first was read. Choose with sheet: '" + filled.get(0).sheet + "'.");
        }
        return filled.get(0);
    }

    /** Two rows with numbers tell a table from a cover sheet with a year on it. */
    private boolean holdsNumbers() {
        int found = 0;
        try (RowCursor rows = open()) {
            Row row;
            for (int seen = 0; found < 2 && seen < ROWS_SEARCHED && (row = rows.next()) != null; seen++) {
                found += row.cells().stream()
                                .anyMatch(cell -> CellKind.of(cell) == CellKind.NUMBER || VectorText.is(cell))
                        ? 1
                        : 0;
            }
        }
        return found == 2;
    }

    @Override
    public RowCursor open() {
        return workbook.open(sheet, newRow());
    }
}
