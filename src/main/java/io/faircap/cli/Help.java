package io.faircap.cli;

import io.faircap.FaircapException;
import io.faircap.dsl.internal.Word;
import io.faircap.estimator.Estimators;
import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Keyword;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The prompt's {@code :help}, written from the declarations of the words and their options. */
final class Help {
    static final Map<String, String> COMMANDS = commands();

    private Help() {}

    private static Map<String, String> commands() {
        Map<String, String> commands = new LinkedHashMap<>();
        commands.put(":help [word]", "This list, or the options and an example of a word or an estimator");
        commands.put(":load FILE", "Runs a study");
        commands.put(":save FILE", "Writes the statements that worked as a study");
        commands.put(":reload", "Reads the plugins again");
        commands.put(":quit", "Leaves, as Ctrl-D does");
        return Collections.unmodifiableMap(commands);
    }

    static List<String> overview() {
        List<String> lines = new ArrayList<>();
        for (boolean inBlock : List.of(false, true)) {
            lines.add(inBlock ? "Inside portfolio { }" : "Verbs");
            Arrays.stream(Word.values())
                    .filter(word -> word.inBlock() == inBlock)
                    .forEach(word -> lines.add(entry(word.text(), word.about())));
        }
        lines.add("Commands");
        COMMANDS.forEach((usage, about) -> lines.add(entry(usage, about)));
        lines.add("Tab completes, and Ctrl-C stops a long run. :help estimators lists those.");
        return lines;
    }

    static List<String> on(String topic, Supplier<Estimators> registry) {
        Optional<Word> word = Word.find(topic);
        if (word.isPresent()) {
            return on(word.get());
        }
        List<String> estimators = registry.get().names();
        if (topic.equals("estimators") || estimators.contains(topic)) {
            return estimators.stream()
                    .filter(name -> topic.equals("estimators") || name.equals(topic))
                    .flatMap(name -> EstimatorList.describe(registry.get(), name).stream())
                    .toList();
        }
        List<String> lines = Arrays.stream(Word.values())
                .flatMap(each -> each.params().stream()
                        .filter(param -> param.name().equals(topic.replace(":", "")))
                        .map(param -> entry(each.text(), param.name() + ": " + param.about())))
                .toList();
        if (lines.isEmpty()) {
            throw new FaircapException("There is no help on '" + topic + "'."
                    + Phrases.suggestion(
                            topic,
                            Stream.of(Word.texts(false), Word.texts(true), estimators)
                                    .flatMap(List::stream)
                                    .toList()));
        }
        return lines;
    }

    private static List<String> on(Word word) {
        List<String> lines = new ArrayList<>(List.of(word.text() + ": " + word.about() + "."));
        for (Keyword<?> param : word == Word.PORTFOLIO ? List.<Keyword<?>>of() : word.params()) {
            if (word != Word.BACKTEST || !Word.PNL.params().contains(param)) {
                lines.add(entry(param.name() + ":", param.about()));
            }
        }
        if (word == Word.PORTFOLIO) {
            lines.add("Its words are " + Phrases.list(Word.texts(true)) + ".");
        }
        lines.add("Example");
        word.example().lines().forEach(line -> lines.add("  " + line));
        return lines;
    }

    private static String entry(String name, String about) {
        return String.format("  %-13s %s", name, about);
    }
}
