package io.faircap.study.internal.verb;

import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.report.internal.Provenance;
import io.faircap.report.internal.View;
import io.faircap.report.internal.export.Report;
import java.nio.file.Path;
import java.util.List;

/** The verb {@code report}. */
public final class ReportVerb extends Output {
    private static final Keyword<String> TITLE = Keyword.of("title", "the report's heading", Given::text);

    public ReportVerb() {
        super(
                "report",
                "Writes the results so far as a page with charts",
                "report 'study.html', title: 'Equity desk'",
                TITLE,
                "faircap-report.html");
    }

    @Override
    void write(Path path, Arguments arguments, List<View> results, Provenance provenance) {
        Report.write(path, arguments.get(TITLE).orElse("Risk capital allocation"), results, provenance);
    }
}
