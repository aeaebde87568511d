package io.faircap.report.internal.view;

import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.View;
import java.util.List;

/** Any result, with the currency of its amounts named. */
public record InCurrency(View view, String code) implements View {
    public static final String KEY = "currency";

    @Override
    public Fields result() {
        return view.result().with(KEY, code);
    }

    @Override
    public Section section(int mostRows) {
        Section bare = view.section(mostRows);
        return new Section(
                bare.title(),
                bare.subtitle() + "; amounts in " + code,
                bare.headlines(),
                bare.tables(),
                bare.findings(),
                bare.details());
    }

    @Override
    public List<Chart> charts() {
        return view.charts();
    }

    @Override
    public List<String> warnings() {
        return view.warnings();
    }

    @Override
    public List<Alert> alerts() {
        return view.alerts();
    }

    @Override
    public boolean rejected() {
        return view.rejected();
    }
}
