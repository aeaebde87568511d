package io.faircap.study.internal.verb;

import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.report.internal.export.Report;
import io.faircap.report.internal.run.RunRecord;
import java.nio.file.Path;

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
    void write(Path path, Arguments arguments, RunRecord run) {
        Report.write(path, arguments.get(TITLE).orElse("Risk capital allocation"), run);
    }
}
