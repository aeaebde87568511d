package io.faircap.host.internal;

import io.faircap.internal.HeldNotices;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.report.internal.Provenance;
import io.faircap.report.internal.View;
import io.faircap.report.internal.run.RunRecord;
import io.faircap.study.internal.verb.ExportVerb;
import io.faircap.study.internal.verb.Output;
import io.faircap.study.internal.verb.ReportVerb;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** {@code report} and {@code export} for results that come from several studies, as each call of a host's is one. */
public final class HostOutput {
    private HostOutput() {}

    /** The path is absolute. The job gives the list of files. */
    public static Job write(String verb, List<HostResult> results, String path, Map<String, Object> options) {
        List<HostStudy> studies = results.stream()
                .flatMap(result -> result.study().lineage().stream())
                .distinct()
                .toList();
        return HostStudy.start(results.stream().map(HostResult::study).toList(), () -> {
            List<View> views = results.stream().map(HostResult::view).toList();
            Provenance provenance = joined(
                    studies.stream().map(study -> study.session().provenance()).toList());
            RunRecord run = new RunRecord(
                    views,
                    studies.stream()
                            .flatMap(study -> study.session().console().log().warnings().stream())
                            .distinct()
                            .toList(),
                    provenance,
                    null);
            Function<String, Path> file = written -> {
                // Each refuses to write over its own inputs.
                studies.forEach(study -> study.session().workspace().output(written));
                return Path.of(written);
            };
            Output output = verb.equals("report") ? new ReportVerb() : new ExportVerb();
            return Given.list(output.write(
                    Arguments.of(output, List.of(options), 0),
                    path,
                    run,
                    new Output.Destination(file, any -> true, new HeldNotices())));
        });
    }

    private static Provenance joined(List<Provenance> parts) {
        Provenance first = parts.get(0);
        return new Provenance(
                first.version(),
                first.commit(),
                first.time(),
                parts.stream().map(Provenance::scriptName).distinct().collect(Collectors.joining(", ")),
                parts.stream().map(Provenance::script).collect(Collectors.joining("\n")),
                parts.stream()
                        .flatMap(part -> part.inputs().stream())
                        .distinct()
                        .toList(),
                parts.stream()
                        .flatMap(part -> part.queries().stream())
                        .distinct()
                        .toList(),
                first.parameters(),
                parts.stream()
                        .flatMap(part -> part.seeds().stream())
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                first.settings());
    }
}
