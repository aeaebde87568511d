package io.faircap.report.internal.export;

import io.faircap.FaircapException;
import io.faircap.report.internal.Json;
import io.faircap.report.internal.View;
import io.faircap.report.internal.run.RunRecord;
import io.faircap.report.internal.view.InCurrency;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes a study's results to the kind of file that a path's ending asks for. */
public final class Export {
    /** The tables that can be exported alone. */
    public static final List<String> TABLES = List.of(
            "capital",
            "totals",
            "curve",
            "constituents",
            "groups",
            "summary",
            "drivers",
            "factors",
            "ranking",
            "points",
            "periods",
            "period-parts",
            "evidence",
            "changes",
            "holdout-ranking",
            "charges");

    private Export() {}

    public static void all(Path path, RunRecord run) {
        List<View> results = run.results;
        switch (ending(path)) {
            case "json" -> WholeFile.writeText(path, writer -> Json.write(run.document(), true, writer));
            case "csv" ->
                WholeFile.writeText(
                        path,
                        writer -> CsvExport.tidy(SheetLayout.of(results, name -> !name.endsWith("ranking")), writer));
            case "parquet" ->
                throw new FaircapException(
                        "A Parquet file holds one table. Name it, as in table: 'capital'. The tables are "
                                + String.join(", ", TABLES) + ".");
            default ->
                WholeFile.write(path, stream -> XlsxExport.write(SheetLayout.of(results, name -> true), run, stream));
        }
    }

    /** The table of that name from the last result that has one of its own: a comparison's backtests do not count. */
    public static void table(Path path, String table, List<View> results) {
        if (ending(path).equals("json")) {
            throw new FaircapException(
                    "table: is for .csv, .xlsx and .parquet files. A .json export holds every table.");
        }
        for (int index = results.size() - 1; index >= 0; index--) {
            View result = results.get(index);
            List<Sheet> found = (table.equals("charges")
                            ? SheetLayout.charges(result.result())
                            : SheetLayout.of(List.of(result), table::equals))
                    .stream()
                            .filter(sheet -> sheet.owner().number().equals("1"))
                            // Alone, a table has no summary to name its currency.
                            .map(sheet -> result instanceof InCurrency named && !table.equals("charges")
                                    ? sheet.with(InCurrency.KEY, named.code())
                                    : sheet)
                            .toList();
            if (found.isEmpty()) {
                continue;
            }
            if (ending(path).equals("csv")) {
                WholeFile.writeText(path, writer -> CsvExport.wide(found.get(0), writer));
            } else if (ending(path).equals("parquet")) {
                WholeFile.write(path, stream -> ParquetExport.write(found.get(0), stream));
            } else {
                WholeFile.write(path, stream -> XlsxExport.write(found, null, stream));
            }
            return;
        }
        if (results.get(0).result().keys().contains("for")) {
            throw new FaircapException(
                    "This statement has no table '" + table
                            + "'. It can have summary, constituents, groups and drivers, and after a backtest capital and totals.");
        }
        throw new FaircapException("No result so far has the table '" + table + "'."
                + (TABLES.indexOf(table) < 3
                        ? " Run backtest first."
                        : table.equals("evidence")
                                ? " It is the monitor's, which needs a backtest with a value-at-risk."
                                : table.startsWith("period") ? " Run backtest with periods: first." : ""));
    }

    private static String ending(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        return Stream.of("csv", "xlsx", "json", "parquet")
                .filter(ending -> name.endsWith("." + ending))
                .findFirst()
                .orElseThrow(() -> new FaircapException(
                        "export writes .csv, .xlsx, .json or .parquet, but the file is called '" + path.getFileName()
                                + "'." + (name.endsWith(".html") ? " For a page, use report." : "")));
    }
}
