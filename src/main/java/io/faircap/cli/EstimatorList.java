package io.faircap.cli;

import io.faircap.estimator.Estimator;
import io.faircap.estimator.Estimators;
import io.faircap.estimator.Option;
import io.faircap.internal.Phrases;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Json;
import io.faircap.report.internal.Printable;
import io.faircap.study.internal.session.Console;
import java.util.ArrayList;
import java.util.List;

/** The command {@code estimators}. */
final class EstimatorList {
    private EstimatorList() {}

    static void print(Estimators registry, Console console) {
        if (console.text() != null) {
            registry.names().forEach(name -> describe(registry, name).forEach(console.out()::println));
            return;
        }
        List<Fields> estimators = Fields.rows(
                registry.names(),
                name -> new Fields.Builder()
                        .put("name", name)
                        .put("about", registry.get(name).about())
                        .put("origin", registry.origin(name))
                        .put(
                                "options",
                                Fields.rows(
                                        registry.get(name).options(),
                                        option -> new Fields.Builder()
                                                .put("name", option.name())
                                                .put(
                                                        "default",
                                                        option.byDefault().orElse(null))
                                                .put("about", option.about())
                                                .build()))
                        .build());
        Json.write(
                new Fields.Builder()
                        .put("format", Json.FORMAT)
                        .put("estimators", estimators)
                        .build(),
                false,
                console.out());
    }

    static List<String> describe(Estimators registry, String name) {
        Estimator estimator = registry.get(name);
        List<String> lines = new ArrayList<>(
                List.of(String.format("%-23s %s [%s]", name, estimator.about(), registry.origin(name))));
        for (Option option : estimator.options()) {
            lines.add(" ".repeat(26) + option.name() + ": "
                    + option.byDefault().map(Phrases::literal).orElse("none")
                    + (option.about().isEmpty() ? "" : "  (" + option.about() + ")"));
        }
        return lines.stream().map(Printable::line).toList();
    }
}
