package io.faircap.report.internal;

import io.faircap.input.internal.UsedFile;
import io.faircap.input.internal.format.sql.UsedQuery;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a validator needs to run a study again.
 *
 * @param commit that of the build; null where it was not built from a clone
 * @param time when the study began
 * @param seeds what each seed was used for
 */
public record Provenance(
        String version,
        @Nullable String commit,
        Instant time,
        String scriptName,
        String script,
        List<UsedFile> inputs,
        List<UsedQuery> queries,
        Map<String, Object> parameters,
        Set<String> seeds,
        Map<String, Object> settings) {

    /** What does not depend on the data, and so needs no file hashed. */
    public Fields ofStudy() {
        return head().put("parameters", parameters).put("settings", settings).build();
    }

    private Fields.Builder head() {
        return new Fields.Builder()
                .put("version", version)
                .put("commit", commit)
                .put("time", time.truncatedTo(ChronoUnit.SECONDS).toString())
                .put("java", Runtime.version().toString())
                .put(
                        "script",
                        new Fields.Builder()
                                .put("name", scriptName)
                                .put("text", script)
                                .build());
    }

    public Fields fields() {
        return head().put(
                        "inputs",
                        Fields.rows(
                                inputs,
                                input -> new Fields.Builder()
                                        .put("name", input.name())
                                        .put("bytes", input.bytes())
                                        .put("sha256", input.sha256())
                                        .build()))
                .put(
                        "queries",
                        Fields.rows(
                                queries,
                                query -> new Fields.Builder()
                                        .put("sql", query.sql())
                                        .put("url", query.url())
                                        .put("user", query.user())
                                        .put("parameters", query.parameters())
                                        .put("rows", query.rows())
                                        .put("sha256", query.sha256())
                                        .build()))
                .put("parameters", parameters)
                .put("seeds", seeds)
                .put("settings", settings)
                .build();
    }
}
