package io.faircap.report.internal.run;

import io.faircap.FaircapException;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The JSON of an earlier run. It is only data: nothing in it is run. */
public final class Baseline {
    /** A p-value that is read every night crosses 5% by chance, so a rejection that the baseline lacks is new only below this. */
    static final double NEW_BELOW = 0.005;

    final String name;
    final JsonNode provenance;
    /** By their {@link ResultKeys}. */
    final Map<String, JsonNode> results = new LinkedHashMap<>();
    /** By their identity. */
    final Map<List<@Nullable String>, Alert> findings = new LinkedHashMap<>();

    private Baseline(String name, JsonNode document) {
        this.name = name;
        this.provenance = document.path("provenance");
        ResultKeys keys = new ResultKeys();
        for (JsonNode result : document.path("results")) {
            String key = keys.next(result.path("kind").asString(), text(result, "estimator"));
            results.put(key, result);
            if (!document.has("findings")) {
                findingsOf(result, key).forEach(this::add);
            }
        }
        for (JsonNode finding : document.path("findings")) {
            // One that was too weak to be new must still be able to become so.
            if (!finding.path("borderline").asBoolean(false)) {
                add(Alert.of(
                        finding.path("kind").asString(),
                        text(finding, "name"),
                        finding.path("subject").asString(""),
                        finding.path("text").asString("")));
            }
        }
    }

    private void add(Alert finding) {
        findings.put(finding.identity(), finding);
    }

    private static @Nullable String text(JsonNode node, String key) {
        return node.path(key).isString() ? node.path(key).stringValue() : null;
    }

    public static Baseline read(Path file) {
        String advice = " It must be what export 'results.json' or --format json wrote in an earlier run.";
        if (!Files.isRegularFile(file)) {
            throw new FaircapException(
                    "There is no baseline '" + file + "'." + advice + " For a first run, leave --baseline out.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            JsonNode document = JsonMapper.builder()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .build()
                    .readTree(stream);
            if (document.path("format").isInt() && document.path("format").intValue() > Json.FORMAT) {
                throw new FaircapException(
                        "The baseline '" + file + "' is in the format of a later faircap, which this one cannot read.");
            }
            boolean sound = document.path("format").isInt()
                    && document.path("results").isArray()
                    && (!document.has("findings") || document.path("findings").isArray())
                    && Stream.of("results", "findings")
                            .flatMap(list -> document.path(list).valueStream())
                            .allMatch(item -> item.path("kind").isString());
            if (!sound) {
                throw new FaircapException(
                        "The baseline '" + file + "' is not faircap's JSON, or is damaged." + advice);
            }
            return new Baseline(file.toString(), document);
        } catch (IOException | JacksonException problem) {
            throw new FaircapException(
                    "The baseline '" + file + "' "
                            + (Files.isReadable(file)
                                    ? "is damaged or cut short, or is not JSON." + advice
                                    : "may not be read."),
                    problem);
        }
    }

    /** What an export from before there were findings shows of them. It does not have the reader's warnings. */
    private static Stream<Alert> findingsOf(JsonNode result, String key) {
        List<Alert> found = new ArrayList<>();
        String verdict = result.path("verdict").asString("");
        if (verdict.equals("too-low") || verdict.equals("too-high")) {
            found.add(Alert.of(verdict, null, key, "The total capital is " + verdict.replace('-', ' ') + "."));
        }
        for (JsonNode row : result.path("constituents")) {
            String charge = row.path("charge").asString("");
            if (charge.endsWith("charged")) {
                found.add(Alert.of(charge, text(row, "name"), key, text(row, "name") + " is " + charge + "."));
            }
        }
        if (result.at("/dailySplit/verdict").asString("").equals("unfair")) {
            found.add(Alert.of("unfair-by-day", null, key, "Split by day: unfair."));
        }
        if (result.path("monitor").hasNonNull("alarm")) {
            found.add(Alert.of("alarm", null, key, "The monitor raised its alarm."));
        }
        result.path("warnings").forEach(warning -> found.add(Alert.warning(Alert.WARNING, warning.asString(""))));
        return Stream.concat(
                found.stream(),
                result.path("backtests")
                        .valueStream()
                        .flatMap(model -> findingsOf(model, key + ", " + text(model, "estimator"))));
    }

    boolean has(Alert finding) {
        return findings.containsKey(finding.identity());
    }

    public boolean isNew(Alert finding) {
        return !has(finding) && !(finding.pValue() >= NEW_BELOW);
    }
}
