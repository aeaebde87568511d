package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnWords;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Neighbouring rows that hold numbers: the table's data, or only details of the export such as "Rows, 250". */
record DataRun(List<SampleRow> all, int start, int end) {
    private static final int LEAST_NUMBERED = 5;
    private static final Pattern WHOLE = Pattern.compile("\\d+");

    List<SampleRow> rows() {
        return all.subList(start, end);
    }

    /** Below a whole header, a line whose amounts are lacking is data, and must not pass for a row of units. */
    DataRun withLinesAbove() {
        SampleRow model = all.get(start);
        int first = start;
        while (first > 1
                && all.get(first - 1).lacksAmountsOf(model)
                && all.get(first - 2).firstFilled() == model.firstFilled()
                && all.get(first - 2).cells().size() == model.cells().size()
                && !ColumnWords.KEY.fits(all.get(first - 1).label())) {
            first--;
        }
        return new DataRun(all, first, end);
    }

    private int width() {
        return rows().stream().mapToInt(SampleRow::filled).max().orElseThrow();
    }

    private boolean isDated() {
        return rows().stream().anyMatch(row -> row.kind(row.firstFilled()) == CellKind.DATE && row.filled() > 1);
    }

    private boolean isHeaded() {
        if (start == 0) {
            return false;
        }
        SampleRow above = all.get(start - 1);
        if (ColumnWords.KEY.fits(above.label()) && above.count(CellKind.DATE) == 0) {
            return true;
        }
        boolean pairs = width() <= 2 && all.get(start).startsWithText();
        boolean cornerEmpty = above.firstFilled() > all.get(start).firstFilled();
        return cornerEmpty || (!pairs && above.filled() >= width());
    }

    boolean isPreambleTo(List<DataRun> later) {
        if (isHeaded() && !(width() == 1 && end - start == 1)) {
            return false;
        }
        boolean labelled = rows().stream().allMatch(SampleRow::startsWithText);
        return later.stream()
                .anyMatch(run -> (run.width() > width() && run.isHeaded() && (labelled || end - start <= 2))
                        || (labelled && (run.isDated() || (run.isHeaded() && run.end - run.start > end - start))));
    }

    /** Whether the first row is a header though it holds numbers, as the tickers 7203 and 0700 are. */
    boolean startsWithHeader(List<String> knownNames) {
        if (end - start < 2 || isHeaded()) {
            return false;
        }
        SampleRow first = all.get(start);
        SampleRow second = all.get(start + 1);
        boolean dated = second.count(CellKind.DATE) > 0;
        if (first.count(CellKind.DATE) > 0
                || (!dated && !hasOnlyWholeNumbers(first) && !knownNames.containsAll(first.cells()))) {
            return false;
        }
        for (int column = 0; column < first.cells().size(); column++) {
            boolean valueBelow = second.kind(column) == CellKind.NUMBER || second.kind(column) == CellKind.DATE;
            // Text above text is the name of a line, whether the study knows it or not.
            boolean text = first.kind(column) == CellKind.TEXT;
            boolean namesLine = text && second.kind(column) == CellKind.TEXT;
            if ((text && valueBelow) || (!namesLine && knownNames.contains(first.cell(column)))) {
                return true;
            }
        }
        if (first.startsWithText() && second.startsWithText() && numbersColumns(first) && !numbersColumns(second)) {
            return true;
        }
        // pandas names columns 0, 1, 2, and leaves the corner above its index empty.
        int from = first.firstFilled();
        boolean counts = IntStream.range(from, first.cells().size())
                .allMatch(column -> first.cell(column).equals(Integer.toString(column - from)));
        return from > second.firstFilled()
                ? dated || counts || second.startsWithText() || areNumberedBelow(second.firstFilled())
                : counts && first.filled() > 1 && !hasOnlyWholeNumbers(second);
    }

    /** Whether the rows after the first count up in this column. */
    private boolean areNumberedBelow(int column) {
        List<String> ids = rows().stream().skip(1).map(row -> row.cell(column)).toList();
        return ids.size() > 1
                && ids.stream().allMatch(id -> id.matches("\\d{1,18}"))
                && IntStream.range(1, ids.size())
                        .allMatch(at -> Long.parseLong(ids.get(at)) > Long.parseLong(ids.get(at - 1)));
    }

    static boolean hasOnlyWholeNumbers(SampleRow row) {
        return IntStream.range(0, row.cells().size())
                .allMatch(column -> row.kind(column) != CellKind.NUMBER
                        || WHOLE.matcher(row.cell(column)).matches());
    }

    /** Whether the row is some text, and then 1, 2, 3 and so on. */
    private static boolean numbersColumns(SampleRow row) {
        List<String> numbers = row.cells()
                .subList(
                        row.cells().size() - row.count(CellKind.NUMBER),
                        row.cells().size());
        int from = numbers.contains("0") ? 0 : 1;
        return numbers.size() >= LEAST_NUMBERED
                && IntStream.range(0, numbers.size())
                        .allMatch(at -> numbers.get(at).equals(Integer.toString(from + at)));
    }
}
