package io.faircap.host.internal;

import groovy.lang.Binding;
import io.faircap.dsl.internal.Interpreter;
import io.faircap.dsl.internal.script.Problem;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.keyword.Given;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.report.internal.Printable;
import io.faircap.report.internal.TextRenderer;
import io.faircap.report.internal.View;
import io.faircap.report.internal.export.Sheet;
import io.faircap.report.internal.export.SheetLayout;
import io.faircap.study.internal.config.Settings;
import io.faircap.study.internal.session.Console;
import io.faircap.study.internal.text.SourceText;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs one study for R. Only flat vectors cross, since rJava copies those far faster than nested arrays. */
public final class RBridge {
    private final StringWriter printed = new StringWriter();
    private final StringWriter remarks = new StringWriter();
    private final Binding variables = new Binding();
    private List<View> results = List.of();
    private List<Sheet> sheets = List.of();

    /** From R's column-major values. The dates are ISO text, or none. */
    public static Portfolio table(double[] byColumn, String[] names, String[] dates) {
        int rows = byColumn.length / Math.max(1, names.length);
        double[] byRow = new double[byColumn.length];
        Arrays.setAll(byRow, at -> byColumn[at % names.length * rows + at / names.length]);
        Portfolio table = Storage.portfolio(List.of(names), Matrix.adopt(byRow, rows, names.length));
        return dates.length == 0 ? table : table.withTimeline(Timeline.ofEpochSeconds(Given.times("dates", dates)));
    }

    public static RiskMeasure mixture(double[] levels, double[] weights) {
        Map<Double, Double> byLevel = new HashMap<>();
        for (int at = 0; at < levels.length; at++) {
            byLevel.merge(levels[at], weights[at], Double::sum);
        }
        return RiskMeasure.weightedValueAtRisk(byLevel);
    }

    public void bind(String name, Object value) {
        variables.setVariable(name, value);
    }

    /** Runs the code, or else the file. Returns the error, or "" for none; only the user's own code has lines worth showing. */
    public String run(String code, String file, boolean showsLines) {
        Interpreter interpreter = null;
        try {
            interpreter = new Interpreter(Settings.installed(), Map.of(), Console.plain(printed, remarks), false);
            if (code.isEmpty()) {
                interpreter.runFile(Path.of(file), variables);
            } else {
                // Java's working folder is fixed when it starts, but R's moves.
                interpreter.session().workspace().moveTo(Path.of(file));
                interpreter.run(interpreter.scripts().compile(new SourceText("study", code)), variables);
            }
            results = interpreter.session().results();
            return "";
        } catch (Throwable failure) {
            Problem problem = interpreter == null ? Problem.of(failure) : interpreter.explain(failure);
            return Printable.lines(showsLines ? problem.toString() : problem.message());
        }
    }

    public String printed() {
        return printed.toString();
    }

    public String[] remarks() {
        return remarks.toString().split("\\R(?=note: |warning: |\\z)", -1);
    }

    public int resultCount() {
        return results.size();
    }

    public String text(int result) {
        return new TextRenderer(false, false)
                .render(results.get(result).section(Settings.installed().show()));
    }

    /** Turns to a result, and gives the names of its tables. The methods below read those. */
    public String[] open(int result) {
        sheets = SheetLayout.of(List.of(results.get(result)), name -> true).stream()
                .filter(sheet -> sheet.owner().number().equals("1"))
                .toList();
        return sheets.stream().map(Sheet::name).toArray(String[]::new);
    }

    public String[] columnNames(int table) {
        return sheets.get(table).columns().toArray(String[]::new);
    }

    /** "numeric", "logical" or "character". */
    public String columnType(int table, int column) {
        Object first = cells(table, column).filter(Objects::nonNull).findFirst().orElse("");
        return first instanceof Number ? "numeric" : first instanceof Boolean ? "logical" : "character";
    }

    public double[] numbers(int table, int column) {
        return cells(table, column)
                .mapToDouble(cell -> cell instanceof Number number ? number.doubleValue() : Double.NaN)
                .toArray();
    }

    /** Null becomes NA. */
    public @Nullable String[] texts(int table, int column) {
        return cells(table, column)
                .map(cell -> cell == null ? null : cell.toString())
                .toArray(String[]::new);
    }

    private Stream<@Nullable Object> cells(int table, int column) {
        return sheets.get(table).rows().stream().map(row -> row.get(column));
    }
}
