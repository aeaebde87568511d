package io.faircap.host.internal;

import io.faircap.backtest.Backtest;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Json;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.TextRenderer;
import io.faircap.report.internal.View;
import io.faircap.report.internal.export.Export;
import io.faircap.report.internal.export.Fragment;
import io.faircap.report.internal.export.SheetLayout;
import io.faircap.report.internal.view.BacktestView;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.Callable;

/** One result, in each of the forms that a host shows. */
public final class HostResult {
    private final HostStudy study;
    private final View view;
    private final int mostRows;

    HostResult(HostStudy study, View view, int mostRows) {
        this.study = study;
        this.view = view;
        this.mostRows = Math.max(1, mostRows);
    }

    public Job text(boolean unicode) {
        return start(() -> new TextRenderer(false, unicode).render(view.section(mostRows)));
    }

    public Job html() {
        return start(() -> Fragment.of(view, mostRows));
    }

    /** As JSON. */
    public Job charts() {
        return start(() -> json(view.charts().stream().map(Chart::spec).toList()));
    }

    /** As JSON: the keys that are not tables of their own. */
    public Job figures() {
        return start(() -> {
            Fields all = view.result();
            Fields.Builder figures = new Fields.Builder();
            all.keys(false).stream()
                    .filter(key -> all.rowsOf(key).isEmpty() && !Export.TABLES.contains(key))
                    .forEach(key -> figures.put(key, all.get(key)));
            return json(figures.build());
        });
    }

    /** A list of {@link HostSheet}, under the names of {@code export}. The curve is slow to make, so it may be left out. */
    public Job tables(boolean withCurve) {
        return start(() -> SheetLayout.of(List.of(view), name -> withCurve || !name.equals("curve")).stream()
                .filter(sheet -> sheet.owner().number().equals("1"))
                .map(HostSheet::new)
                .toList());
    }

    /** A comparison's backtests, best first, as a list of results. */
    public Job backtests() {
        return start(() -> view.result().rowsOf("backtests").stream()
                .map(scored -> new HostResult(
                        study,
                        new ScoredBacktest(scored, new BacktestView(scored.unwrap(Backtest.class), List.of())),
                        mostRows))
                .toList());
    }

    private Job start(Callable<Object> work) {
        return HostStudy.start(List.of(study), work);
    }

    private static String json(Object value) {
        StringWriter text = new StringWriter();
        Json.write(value, false, text);
        return text.toString();
    }

    HostStudy study() {
        return study;
    }

    View view() {
        return view;
    }

    /** A backtest with the keys that its comparison adds. */
    private record ScoredBacktest(Fields result, View alone) implements View {
        @Override
        public Section section(int mostRows) {
            return alone.section(mostRows);
        }

        @Override
        public List<Chart> charts() {
            return alone.charts();
        }

        @Override
        public List<Alert> alerts() {
            return alone.alerts();
        }

        @Override
        public List<String> warnings() {
            return alone.warnings();
        }
    }
}
