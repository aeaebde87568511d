package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.internal.RunAccess;
import io.faircap.internal.Access;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How one test of a backtest is shown. To add a test, implement this, and name it in {@link #of}. */
interface TestView {
    @SuppressWarnings("unchecked") // As Backtest grants it.
    RunAccess<Backtest> INSIDE = (RunAccess<Backtest>) Access.to(Backtest.class);

    /** In the order of the opening lines. */
    static List<TestView> of(Backtest backtest) {
        return List.of(
                new LevelView(backtest),
                new SplitView(backtest),
                new DailySplitView(backtest),
                new MonitorView(backtest),
                new ClassicView(backtest),
                new WorstDayView(backtest));
    }

    /** The keys that a backtest and each of its periods have. */
    default void addVerdicts(Fields.Builder fields) {}

    /** Those of the whole backtest only. */
    default void addDetails(Fields.Builder fields) {}

    /** Series with a value for each day tested. */
    default void addDaily(Fields.Builder daily) {}

    /** A short line among the opening verdicts. */
    Optional<Section.Finding> headline();

    /** The sentences under the table. */
    List<Section.Finding> findings();

    /** What a nightly job should hear of. */
    default List<Alert> alerts() {
        return List.of();
    }

    /** For a table in which each row is a backtest. */
    default List<TableCell> cells() {
        return List.of();
    }

    default List<Table> tables() {
        return List.of();
    }

    default List<Chart> charts() {
        return List.of();
    }

    /** With its column's label, and a note on that column, which may be empty. */
    record TableCell(String label, boolean numeric, Table.Cell content, String note) {}

    private static Stream<TableCell> cells(Backtest backtest) {
        return of(backtest).stream().flatMap(test -> test.cells().stream());
    }

    /** Adds the tests' columns and notes to a table of backtests such as this one. */
    static Table withColumns(Table table, Backtest any) {
        cells(any).forEach(cell -> {
            Table unused = cell.numeric() ? table.numbers(cell.label()) : table.text(cell.label());
            if (!cell.note().isEmpty()) {
                table.note(cell.note());
            }
        });
        return table;
    }

    /** A row of that table: the tests' cells between others. */
    static Object[] row(List<String> before, Backtest backtest, List<String> after) {
        return Stream.of(before.stream(), cells(backtest).map(TableCell::content), after.stream())
                .flatMap(cells -> cells)
                .toArray();
    }
}
