package io.faircap.report.internal.statement;

import io.faircap.FaircapException;
import io.faircap.backtest.Backtest;
import io.faircap.estimator.Attribution;
import io.faircap.estimator.internal.followup.Change;
import io.faircap.estimator.internal.followup.Explanation;
import io.faircap.internal.Lazily;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Provenance;
import io.faircap.report.internal.View;
import io.faircap.report.internal.run.RunRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Cuts a run down to one member. A statement is built from what is known to be safe, and never by taking out what is not: the
 * estimator's options, the warnings, the study and its inputs may all speak of others, so none of them is in it.
 */
public final class Statements {
    /** A result that statements can show, and the portfolio that has its names. */
    private record Original(Fields result, Portfolio layout, Supplier<String> subtitle, Supplier<List<Alert>> alerts) {}

    private static final Set<String> OF_THE_WHOLE_BOOK = Set.of(
            "kind",
            "alpha",
            "measure",
            "ties",
            "from",
            "to",
            "window",
            "days",
            "horizon",
            "scale",
            "book",
            "currency",
            "total",
            "valueAtRisk",
            "meanCapital",
            "verdict",
            "split",
            "previous",
            "before",
            "after",
            "change",
            "positions",
            "market");

    /** The findings whose text is about their own name alone. */
    private static final Set<String> OF_ONE_NAME = Set.of("limit", "undercharged", "overcharged");

    private static final Set<String> OF_THE_LEVEL = Set.of("too-low", "too-high");

    private final RunRecord run;
    private final List<Original> originals = new ArrayList<>();
    private final Names names;

    public Statements(RunRecord run) {
        this.run = run;
        for (View view : run.results) {
            Fields result = view.result();
            Portfolio layout = switch (String.valueOf(result.get("kind"))) {
                case "allocation" -> result.unwrap(Attribution.class).window();
                case "backtest" -> result.unwrap(Backtest.class).daily().pnl();
                // Its figures would not be those that were billed.
                case "explanation" ->
                    view.warnings().contains(Change.WITHOUT_MEMORY)
                            ? null
                            : result.unwrap(Explanation.class).change().layout();
                default -> null;
            };
            if (layout != null) {
                originals.add(new Original(
                        result, layout, Lazily.value(() -> view.section(1).subtitle()), Lazily.value(view::alerts)));
            }
        }
        if (originals.isEmpty()) {
            throw new FaircapException(
                    "A statement is made from the results of allocate, backtest and explain, and there is none.");
        }
        this.names = Names.of(originals.stream()
                .map(Original::layout)
                .flatMap(Member::allNames)
                .distinct()
                .toList());
    }

    /** Those that are in no group in any result. */
    public List<String> topLevel() {
        Set<String> within = originals.stream()
                .flatMap(original -> original.layout().groups().stream())
                .flatMap(group -> group.members().stream())
                .collect(Collectors.toSet());
        return names.list().stream().filter(name -> !within.contains(name)).toList();
    }

    /** As the portfolio writes it. */
    public String named(String written) {
        return names.list()
                .get(names.find(written)
                        .orElseThrow(
                                () -> new FaircapException("for: " + Phrases.unknown("name", written, names.list()))));
    }

    /** Another's name that stands in a text as a word of its own. The groups that the member is in are no others. */
    public Optional<String> otherNamedIn(String text, String name) {
        String folded = Names.key(text);
        List<String> own = originals.stream()
                .flatMap(original -> Member.of(original.layout(), name).stream())
                .flatMap(member -> member.names().stream())
                .toList();
        // In "Alder Two", "Alder" is not another's name; but in a statement for Alder, "Alder Two" is.
        return names.list().stream()
                .filter(other -> folded.contains(Names.key(other)) && !own.contains(other))
                .filter(other ->
                        standsIn(Names.key(name).contains(Names.key(other)) ? text.replace(name, " ") : text, other))
                .filter(other -> originals.stream()
                        .flatMap(original -> Member.of(original.layout(), other).stream())
                        .noneMatch(group -> group.names().contains(name)))
                .findFirst();
    }

    /** A short name, such as A or IT, would be found in any sentence if its letter case did not count. */
    private static boolean standsIn(String text, String name) {
        return Pattern.compile(
                        "(?<![\\p{L}\\p{N}])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}])",
                        name.length() < 3 ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text)
                .find();
    }

    public long allocations() {
        return originals.stream()
                .filter(original -> "allocation".equals(original.result().get("kind")))
                .count();
    }

    public RunRecord of(String name) {
        List<View> views = originals.stream()
                .flatMap(original -> Member.of(original.layout(), name).map(member -> view(original, member)).stream())
                .toList();
        Provenance whole = run.provenance;
        return new RunRecord(
                views,
                run.warnings.isEmpty()
                        ? List.of()
                        : List.of(new Alert(
                                Alert.WARNING,
                                null,
                                "withheld",
                                "The study gave " + Phrases.count(run.warnings.size(), "warning")
                                        + ". Statements leave warnings out, since they may speak of others. Ask the sender.",
                                true,
                                Double.NaN)),
                new Provenance(
                        whole.version(),
                        whole.commit(),
                        whole.time(),
                        "",
                        "",
                        List.of(),
                        List.of(),
                        Map.of(),
                        Set.of(),
                        Map.of()),
                null);
    }

    private View view(Original original, Member member) {
        Fields whole = original.result();
        // A scenario may well be called "Default of Birch".
        Predicate<String> isSafe = text -> otherNamedIn(text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "), member.name())
                        .isEmpty()
                && otherNamedIn(text, member.name()).isEmpty();
        String estimator = Optional.of(String.valueOf(whole.get("estimator")))
                .filter(isSafe)
                .orElse("custom");
        Fields.Builder own = new Fields.Builder()
                .put("kind", whole.get("kind"))
                .put("for", member.name())
                .put("estimator", estimator)
                .put("options", Map.of());
        whole.keys().stream().filter(OF_THE_WHOLE_BOOK::contains).forEach(key -> own.put(key, whole.get(key)));
        own.put("constituents", member.rows(whole, "constituents")).put("groups", member.rows(whole, "groups"));
        List<Alert> alerts = original.alerts().get().stream()
                .filter(alert -> OF_THE_LEVEL.contains(alert.kind())
                        || (OF_ONE_NAME.contains(alert.kind()) && member.names().contains(alert.name())))
                .toList();
        StatementPart part = switch (String.valueOf(whole.get("kind"))) {
            case "allocation" -> new ChargePart(whole.unwrap(Attribution.class), member, alerts, isSafe);
            case "backtest" -> new HistoryPart(whole.unwrap(Backtest.class), member, alerts);
            default -> new ChangePart();
        };
        part.addTo(own);
        return new StatementView(
                own.build(), "By " + estimator + ". " + original.subtitle().get(), part, alerts);
    }
}
