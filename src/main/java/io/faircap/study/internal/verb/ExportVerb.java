package io.faircap.study.internal.verb;

import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Keyword;
import io.faircap.report.internal.export.Export;
import io.faircap.report.internal.run.RunRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The verb {@code export}. */
public final class ExportVerb extends Output {
    private static final Keyword<String> TABLE =
            Keyword.choice("table", "write one table alone, such as 'capital'", Export.TABLES);

    public ExportVerb() {
        super(
                "export",
                "Writes the results so far as .csv, .xlsx or .json, or one table as .parquet",
                "export 'results.xlsx'",
                List.of(TABLE),
                "faircap-results.xlsx");
    }

    @Override
    BiConsumer<Path, RunRecord> writer(Arguments arguments, Optional<Recipient> recipient) {
        return (path, run) -> arguments
                .get(TABLE)
                .ifPresentOrElse(table -> Export.table(path, table, run.results), () -> Export.all(path, run));
    }
}
