package io.faircap.report.internal.run;

import static java.util.Objects.requireNonNull;

import io.faircap.internal.Lazily;
import io.faircap.internal.Phrases;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Json;
import io.faircap.report.internal.Provenance;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run so far: its results, its findings, its provenance, and how these differ from a baseline's. */
public final class RunRecord {
    /** The text and the page list so many findings of a sort. The JSON has them all. */
    private static final int MOST_LISTED = 30;

    public final List<View> results;
    public final List<Alert> warnings;
    public final Provenance provenance;

    private final @Nullable Baseline baseline;
    private final Supplier<Optional<SinceBaseline>> changes;
    private final Supplier<List<Alert>> findings;

    public RunRecord(List<View> results, List<Alert> warnings, Provenance provenance, @Nullable Baseline baseline) {
        this.results = results;
        this.warnings = warnings;
        this.provenance = provenance;
        this.baseline = baseline;
        this.changes = Lazily.value(() -> Optional.ofNullable(baseline).map(earlier -> {
            ResultKeys keys = new ResultKeys();
            Map<String, Fields> byKey = new LinkedHashMap<>();
            results.stream().map(View::result).forEach(result -> byKey.put(keys.next(result), result));
            return new SinceBaseline(earlier, byKey, provenance);
        }));
        this.findings = Lazily.value(() -> {
            ResultKeys keys = new ResultKeys();
            List<Alert> all = new ArrayList<>(warnings);
            for (View result : results) {
                String key = keys.next(result.result());
                result.alerts()
                        .forEach(alert -> all.add(alert.within(key).withText(capitalised(key) + ": " + alert.text())));
            }
            changes.get().ifPresent(since -> all.addAll(since.alerts));
            return all;
        });
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Some result must have its like in the baseline. */
    public void requireSameStudy() {
        if (baseline != null
                && !changes.get().orElseThrow().isPaired
                && !(results.isEmpty() && baseline.results.isEmpty())) {
            throw SinceBaseline.ofAnotherStudy(
                    baseline,
                    "it has no result of a kind that this one has. Its results are: "
                            + Phrases.list(baseline.results.keySet()));
        }
    }

    /** What {@code --strict} counts. */
    public boolean isRejected() {
        Baseline earlier = baseline;
        return earlier == null
                ? results.stream().anyMatch(View::rejected)
                : findings.get().stream().anyMatch(finding -> !finding.isWarning() && earlier.isNew(finding));
    }

    /** The JSON document. */
    public Fields document() {
        Fields.Builder document = new Fields.Builder()
                .put("format", Json.FORMAT)
                .put("results", results.stream().map(View::result).toList())
                .put("findings", Fields.rows(findings.get(), this::fields));
        changes.get()
                .ifPresent(since -> document.put(
                        "baseline",
                        since.fields()
                                .put(
                                        "gone",
                                        Fields.rows(
                                                gone(),
                                                finding -> identity(finding).build()))
                                .build()));
        return document.put("provenance", provenance.fields()).build();
    }

    private static Fields.Builder identity(Alert finding) {
        return new Fields.Builder()
                .put("kind", finding.kind())
                .put("name", finding.name())
                .put("text", finding.text())
                .put("subject", finding.subject());
    }

    private Fields fields(Alert finding) {
        Fields.Builder fields = identity(finding);
        return (baseline == null
                        ? fields
                        : fields.put("new", baseline.isNew(finding)).put("borderline", isBorderline(baseline, finding)))
                .build();
    }

    private static boolean isBorderline(Baseline baseline, Alert finding) {
        return !baseline.has(finding) && !baseline.isNew(finding);
    }

    private List<Alert> gone() {
        Map<List<@Nullable String>, Alert> earlier = new LinkedHashMap<>(requireNonNull(baseline).findings);
        findings.get().forEach(finding -> earlier.remove(finding.identity()));
        return List.copyOf(earlier.values());
    }

    /** For the top of a report. Beside a baseline, the new ones come first. */
    public List<Section.Finding> opening() {
        Baseline earlier = baseline;
        if (findings.get().isEmpty()) {
            return List.of(new Section.Finding("No warning, rejection, alarm or breach.", Section.Tone.PLAIN));
        }
        return earlier == null
                ? lines("", findings.get(), Section.Tone.BAD)
                : Stream.of(
                                lines("New: ", matching(earlier::isNew), Section.Tone.BAD),
                                lines("", matching(finding -> !earlier.isNew(finding)), Section.Tone.BAD))
                        .flatMap(List::stream)
                        .toList();
    }

    private List<Alert> matching(Predicate<Alert> test) {
        return findings.get().stream().filter(test).toList();
    }

    private static List<Section.Finding> lines(String label, List<Alert> alerts, Section.Tone tone) {
        List<Section.Finding> lines = new ArrayList<>();
        alerts.stream()
                .limit(MOST_LISTED)
                .forEach(alert -> lines.add(
                        new Section.Finding(label + (alert.isWarning() ? "Warning: " : "") + alert.text(), tone)));
        if (alerts.size() > MOST_LISTED) {
            lines.add(new Section.Finding(
                    label + Phrases.count(alerts.size() - MOST_LISTED, "more finding") + ", which the JSON has.",
                    tone));
        }
        return lines;
    }

    /** For the end of the output and of a report; empty without a baseline. */
    public Optional<Section> sinceBaseline() {
        Baseline earlier = baseline;
        if (earlier == null) {
            return Optional.empty();
        }
        SinceBaseline since = changes.get().orElseThrow();
        List<Alert> fresh = matching(earlier::isNew);
        List<Alert> unchanged = matching(earlier::has);
        List<Section.Finding> lines = new ArrayList<>(List.of(new Section.Finding(
                "Findings: " + fresh.size() + " new, " + unchanged.size() + " unchanged, " + gone().size() + " gone.",
                fresh.isEmpty() ? Section.Tone.PLAIN : Section.Tone.BAD)));
        lines.addAll(lines("New: ", fresh, Section.Tone.BAD));
        lines.addAll(lines(
                "Not new until p is below " + Baseline.NEW_BELOW + ": ",
                matching(finding -> isBorderline(earlier, finding)),
                Section.Tone.PLAIN));
        lines.addAll(lines("Unchanged: ", unchanged, Section.Tone.PLAIN));
        lines.addAll(lines("Gone: ", gone(), Section.Tone.PLAIN));
        String made = earlier.provenance.path("time").asString("");
        return Optional.of(new Section(
                "Since the baseline",
                earlier.name + (made.isEmpty() ? "" : ", made at " + made),
                lines,
                since.tables(),
                List.of(
                        new Section.Finding(
                                since.history.sentence(),
                                since.history.firstRestated() == null ? Section.Tone.PLAIN : Section.Tone.BAD),
                        since.study()),
                List.of()));
    }
}
