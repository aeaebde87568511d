package io.faircap.report.internal.run;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Json;
import io.faircap.report.internal.Provenance;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What has changed since a baseline, apart from the findings: capital, history, and the study itself. */
final class SinceBaseline {
    private static final int MOST_MOVES = 5;

    final History history;
    final List<Alert> alerts = new ArrayList<>();
    /** Whether any result has its like in the baseline. */
    final boolean isPaired;

    private final List<Move> moves = new ArrayList<>();
    private final List<String> differences;

    /** Of the capital of a name, or of the total. */
    private record Move(String result, String name, double before, double after) {
        double change() {
            return after - before;
        }

        Move plus(Move other) {
            return new Move(result, name, before + other.before, after + other.after);
        }
    }

    /** Takes the results by their keys. */
    SinceBaseline(Baseline baseline, Map<String, Fields> results, Provenance provenance) {
        Map<String, JsonNode> unpaired = new LinkedHashMap<>(baseline.results);
        unpaired.keySet().removeAll(results.keySet());
        History all = History.UNKNOWN;

        boolean paired = false;
        for (Map.Entry<String, Fields> entry : results.entrySet()) {
            Fields now = entry.getValue();
            // A result whose estimator has changed takes the place of the first of its kind that is left.
            JsonNode then = Optional.ofNullable(baseline.results.get(entry.getKey()))
                    .or(() -> unpaired.keySet().stream()
                            .filter(key -> key.startsWith(String.valueOf(now.get("kind"))))
                            .findFirst()
                            .map(unpaired::remove))
                    .orElse(null);
            if (then == null) {
                continue;
            }
            requireSameBook(baseline, now, then);
            paired = true;
            addIfEarlier(entry.getKey(), now, then);
            if ("allocation".equals(now.get("kind"))) {
                addMoves(entry.getKey(), now, then);
            } else {
                History own = history(now, then);
                if (own.firstRestated() != null) {
                    alerts.add(Alert.of("restated", null, String.valueOf(own.firstRestated()), own.sentence())
                            .within(entry.getKey()));
                }
                all = all.and(own);
            }
        }
        this.history = all;
        this.isPaired = paired;
        this.differences = differences(provenance, baseline.provenance);
    }

    /** Of a backtest, or of the models that two comparisons share. */
    private static History history(Fields now, JsonNode then) {
        if (now.keys().contains("daily")) {
            return History.of((Fields) requireNonNull(now.get("daily")), then.path("daily"));
        }
        List<Fields> onHoldout = now.keys().contains("holdout") && now.get("holdout") instanceof Fields holdout
                ? holdout.rowsOf("backtests")
                : List.of();
        Map<String, History> byModel = new LinkedHashMap<>();
        Stream.concat(now.rowsOf("backtests").stream(), onHoldout.stream()).forEach(model -> {
            String label = String.valueOf(model.get("label"));
            Stream.concat(
                            then.path("backtests").valueStream(),
                            then.at("/holdout/backtests").valueStream())
                    .filter(earlier -> earlier.path("label").asString("").equals(label))
                    .forEach(earlier -> byModel.merge(label, history(model, earlier), History::followedBy));
        });
        return byModel.values().stream().reduce(History.UNKNOWN, History::and);
    }

    /** A file that is cut at the end of a line reads well, and its days are all as they were. */
    private void addIfEarlier(String key, Fields now, JsonNode then) {
        String before = then.path("to").isString() ? then.path("to").stringValue() : "";
        if (now.keys().contains("to") && now.get("to") instanceof String last && last.compareTo(before) < 0) {
            alerts.add(Alert.of(
                            "ends-earlier",
                            null,
                            last,
                            "The " + key + " ends on " + last + ", but the baseline's ran to " + before + ".")
                    .within(key));
        }
    }

    private static Stream<Fields> rows(Fields result) {
        return Stream.concat(result.rowsOf("constituents").stream(), result.rowsOf("groups").stream());
    }

    private static Stream<JsonNode> rows(JsonNode result) {
        return Stream.concat(
                result.path("constituents").valueStream(), result.path("groups").valueStream());
    }

    private static void requireSameBook(Baseline baseline, Fields now, JsonNode then) {
        List<String> names = rows(now.rowsOf("backtests").stream().findFirst().orElse(now))
                .map(row -> String.valueOf(row.get("name")))
                .toList();
        List<String> earlier = rows(then.has("backtests") ? then.at("/backtests/0") : then)
                .map(row -> row.path("name").asString(""))
                .toList();
        if (!names.isEmpty() && !earlier.isEmpty() && Collections.disjoint(new HashSet<>(names), earlier)) {
            throw ofAnotherStudy(
                    baseline,
                    "its " + now.get("kind") + " is of " + Phrases.list(earlier)
                            + ", and has no name in common with this one's");
        }
    }

    static FaircapException ofAnotherStudy(Baseline baseline, String reason) {
        return new FaircapException("The baseline '" + baseline.name + "' is of another study: " + reason + ".");
    }

    private void addMoves(String key, Fields now, JsonNode then) {
        Map<String, Double> before = new LinkedHashMap<>();
        rows(then)
                .forEach(row -> before.put(
                        row.path("name").asString(""), row.path("capital").asDouble(Double.NaN)));
        Map<String, Double> after = new LinkedHashMap<>();
        rows(now)
                .forEach(
                        row -> after.put(String.valueOf(row.get("name")), (Double) requireNonNull(row.get("capital"))));
        CommonNames common = new CommonNames(after.keySet(), before.keySet());
        Map<String, Move> all = new LinkedHashMap<>();
        after.forEach(
                (name, capital) -> all.merge(common.of(name), new Move(key, common.of(name), 0, capital), Move::plus));
        before.forEach(
                (name, capital) -> all.merge(common.of(name), new Move(key, common.of(name), capital, 0), Move::plus));
        all.values().stream()
                .filter(move -> move.change() != 0)
                .sorted(Comparator.comparingDouble(move -> -Math.abs(move.change())))
                .limit(MOST_MOVES)
                .forEach(moves::add);
        moves.add(new Move(
                key, "Total", then.path("total").asDouble(Double.NaN), (Double) requireNonNull(now.get("total"))));
    }

    private static List<String> differences(Provenance provenance, JsonNode then) {
        StringWriter text = new StringWriter();
        Json.write(provenance.ofStudy(), false, text);
        JsonNode now = new JsonMapper().readTree(text.toString());
        Map<String, Boolean> same = new LinkedHashMap<>();
        same.put("study", now.at("/script/text").equals(then.at("/script/text")));
        same.put("parameters", now.path("parameters").equals(then.path("parameters")));
        same.put("settings", now.path("settings").equals(then.path("settings")));
        same.put(
                "faircap",
                Stream.of("version", "commit").allMatch(key -> now.path(key).equals(then.path(key))));
        return same.keySet().stream()
                .filter(key -> !requireNonNull(same.get(key)))
                .toList();
    }

    Fields.Builder fields() {
        return new Fields.Builder()
                .put("history", history.word())
                .put("daysCompared", history.daysCompared())
                .put("firstRestated", history.firstRestated())
                .put("differs", differences)
                .put(
                        "moves",
                        Fields.rows(
                                moves,
                                move -> new Fields.Builder()
                                        .put("result", move.result())
                                        .put("name", move.name())
                                        .put("before", move.before())
                                        .put("after", move.after())
                                        .put("change", move.change())
                                        .build()));
    }

    List<Table> tables() {
        Map<String, Table> tables = new LinkedHashMap<>();
        for (Move move : moves) {
            Digits money = Digits.suiting(
                    4,
                    moves.stream()
                            .filter(other -> other.result().equals(move.result()))
                            .mapToDouble(Move::after));
            tables.computeIfAbsent(
                            move.result(),
                            key -> new Table("The largest moves in the " + key)
                                    .text("Name")
                                    .numbers("Before", "Now", "Change"))
                    .row(
                            move.name().equals("Total") ? Table.Role.TOTAL : Table.Role.ITEM,
                            move.name(),
                            money.of(move.before()),
                            money.of(move.after()),
                            money.of(move.change()));
        }
        return List.copyOf(tables.values());
    }

    Section.Finding study() {
        Map<String, String> words = Map.of(
                "study",
                "the study's text",
                "parameters",
                "the parameters",
                "settings",
                "the settings",
                "faircap",
                "the build of faircap");
        return new Section.Finding(
                differences.isEmpty()
                        ? "The study's text, its parameters, the settings and faircap itself are the same."
                        : "Not as in the baseline: "
                                + Phrases.list(differences.stream()
                                        .map(key -> requireNonNull(words.get(key)))
                                        .toList()) + ".",
                Section.Tone.PLAIN);
    }
}
