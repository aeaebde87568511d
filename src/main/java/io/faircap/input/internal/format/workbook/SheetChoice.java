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
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sheet of a workbook that the study names, or else the first that holds a table, unless that only describes a later one. */
public final class SheetChoice extends RowSource {
    private static final int ROWS_SEARCHED = 200;
    private static final int NUMBERS_COUNTED = 50_000;

    private final Workbook workbook;
    private final String sheet;

    private int rows;
    private int datedRows;
    private int numbers;
    private int words;

    private SheetChoice(Workbook workbook, String sheet, String file, Limits limits) {
        super(new Origin(file + " (sheet '" + sheet + "')", "row"), limits, false);
        this.workbook = workbook;
        this.sheet = sheet;
    }

    public static RowSource of(
            Workbook workbook, String file, @Nullable String stated, boolean ofList, Limits limits, Remarks remarks) {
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
                .filter(choice -> names.size() == 1 || choice.survey().rows >= 2)
                .toList();
        if (filled.isEmpty()) {
            throw Origin.ofText(file)
                    .refusal("has no visible sheet with numbers. Name one with sheet:. The sheets are "
                            + Phrases.list(names) + ".");
        }
        if (filled.size() == 1) {
            return filled.get(0);
        }
        SheetChoice first = filled.get(0);
        // A list of holdings is mostly words too.
        SheetChoice chosen = filled.stream()
                .filter(other -> !ofList && first.describes(other))
                .max(Comparator.comparing(other -> other.numbers))
                .orElse(first);
        remarks.warn(file + " has numbers in the sheets "
                + Phrases.list(filled.stream().map(choice -> choice.sheet).toList())
                + (chosen.equals(first) ? ". The first" : ". The one with dates and the most numbers")
                + " was read. Choose with sheet: '" + chosen.sheet + "'.");
        return chosen;
    }

    private boolean describes(SheetChoice other) {
        return words >= numbers && other.numbers > numbers && other.isDated() && (!isDated() || 2 * rows <= other.rows);
    }

    private boolean isDated() {
        return 2 * datedRows > rows;
    }

    /** Counts the first rows that have numbers, and their cells. Two such rows tell a table from a cover sheet with a year on it. */
    private SheetChoice survey() {
        try (RowCursor cursor = open()) {
            Row row;
            for (int seen = 0;
                    seen < ROWS_SEARCHED && numbers < NUMBERS_COUNTED && (row = cursor.next()) != null;
                    seen++) {
                List<CellKind> kinds = row.cells().stream()
                        .map(cell -> VectorText.is(cell) ? CellKind.NUMBER : CellKind.of(cell))
                        .toList();
                if (kinds.contains(CellKind.NUMBER)) {
                    rows++;
                    datedRows += kinds.contains(CellKind.DATE) ? 1 : 0;
                    numbers += Collections.frequency(kinds, CellKind.NUMBER);
                    words += Collections.frequency(kinds, CellKind.TEXT);
                }
            }
        }
        return this;
    }

    @Override
    public RowCursor open() {
        return workbook.open(sheet, newRow());
    }
}
