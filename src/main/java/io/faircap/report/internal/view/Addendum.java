package io.faircap.report.internal.view;

import io.faircap.estimator.Attribution;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.List;

/** A further question about an allocation, answered beside it. */
public interface Addendum {
    /** Adds the keys of the whole result. */
    void addTo(Fields.Builder result);

    /** Adds those of one constituent or group. */
    default void addTo(Fields.Builder row, Attribution.Charge charge) {}

    Table table(int mostRows, Digits money);

    Section.Finding finding(Digits money);

    default List<String> warnings() {
        return List.of();
    }

    default List<Alert> alerts() {
        return List.of();
    }

    default List<Chart> charts() {
        return List.of();
    }
}
