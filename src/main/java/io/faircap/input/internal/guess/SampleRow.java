package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.MoneyUnit;
import io.faircap.input.internal.cell.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One of a file's first rows, kept while the table's shape is worked out. */
public record SampleRow(int line, List<String> cells, List<CellKind> kinds) {
    private static final Pattern RULE = Pattern.compile("[-=_:+ ]*");

    public static SampleRow of(Row row) {
        List<String> cells = row.cells();
        return new SampleRow(
                row.line(),
                cells,
                IntStream.range(0, cells.size())
                        .mapToObj(at -> kindOf(cells.get(at), row.storage(at)))
                        .toList());
    }

    /** A stored list is one whatever it holds, and £000 is a unit. */
    private static CellKind kindOf(String cell, Row.Storage storage) {
        return storage == Row.Storage.VALUE && cell.startsWith("[")
                ? CellKind.VECTOR
                : cell.endsWith("000") && !Character.isDigit(cell.charAt(0)) && MoneyUnit.isScaled(cell)
                        ? CellKind.TEXT
                        : CellKind.of(cell);
    }

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    CellKind kind(int column) {
        return column < kinds.size() ? kinds.get(column) : CellKind.EMPTY;
    }

    int count(CellKind kind) {
        return Collections.frequency(kinds, kind);
    }

    public int filled() {
        return kinds.size() - count(CellKind.EMPTY);
    }

    int firstFilled() {
        int column = 0;
        while (column < kinds.size() && kinds.get(column) == CellKind.EMPTY) {
            column++;
        }
        return column;
    }

    public String label() {
        return cell(firstFilled());
    }

    boolean startsWithText() {
        return kind(firstFilled()) == CellKind.TEXT;
    }

    /** Whether the row holds values, or the places of values, rather than headings. */
    boolean looksLikeData() {
        boolean heading = startsWithText() && (ColumnWords.KEY.fits(label()) || ColumnWords.NAME.fits(label()));
        if (label().startsWith("# ") || (heading && count(CellKind.DATE) == 0)) {
            return false;
        }
        int absent = count(CellKind.MISSING) + count(CellKind.FAULT);
        if (count(CellKind.NUMBER) > 0 || count(CellKind.VECTOR) > 0) {
            return true;
        }
        if (kind(firstFilled()) == CellKind.DATE) {
            return count(CellKind.DATE) == 1 || absent > 0;
        }
        return absent == filled() && !isRule() && !label().startsWith("###");
    }

    /** Whether it is a row like the other, but for cells without a value. */
    boolean resembles(SampleRow other) {
        return filled() > 1
                && !isRule()
                && IntStream.range(0, kinds.size())
                        .allMatch(column -> kind(column) == other.kind(column)
                                || kind(column) == CellKind.EMPTY
                                || kind(column) == CellKind.MISSING);
    }

    /** A line of dashes, drawn under a header or standing for its units. */
    boolean isRule() {
        return RULE.matcher(String.join("", cells)).matches();
    }

    /** With one cell emptied; −1 names none. */
    public SampleRow without(int column) {
        if (column < 0 || column >= cells.size()) {
            return this;
        }
        SampleRow rest = new SampleRow(line, new ArrayList<>(cells), new ArrayList<>(kinds));
        rest.cells.set(column, "");
        rest.kinds.set(column, CellKind.EMPTY);
        return rest;
    }

    /** Whether it is a named line like the other, but without a number. A title or a footer has fewer cells, or a colon. */
    public boolean lacksAmountsOf(SampleRow other) {
        boolean alike = cells.size() == other.cells.size()
                && IntStream.range(0, cells.size())
                        .allMatch(column ->
                                EnumSet.of(CellKind.NUMBER, CellKind.VECTOR).contains(other.kind(column))
                                        ? hasNoAmount(column)
                                        : kind(column) == other.kind(column));
        return alike
                && startsWithText()
                && (filled() > 1 || other.count(CellKind.VECTOR) > 0)
                && !label().matches("#.*|.*:.*");
    }

    private boolean hasNoAmount(int column) {
        return EnumSet.of(CellKind.EMPTY, CellKind.MISSING, CellKind.FAULT).contains(kind(column))
                || cell(column).equals("[]");
    }
}
