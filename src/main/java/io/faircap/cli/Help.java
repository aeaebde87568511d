package io.faircap.cli;

import io.faircap.FaircapException;
import io.faircap.estimator.Estimators;
import io.faircap.internal.Phrases;
import io.faircap.study.internal.Vocabulary;
import io.faircap.study.internal.block.BlockVocabulary;
import io.faircap.study.internal.session.Word;
import io.faircap.study.internal.verb.PortfolioVerb;
import java.util.ArrayList;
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
        lines.add("Verbs");
        Vocabulary.VERBS.forEach(word -> lines.add(entry(word.name(), word.about())));
        lines.add("Inside portfolio { }");
        BlockVocabulary.WORDS.forEach(word -> lines.add(entry(word.name(), word.about())));
        lines.add("Commands");
        COMMANDS.forEach((usage, about) -> lines.add(entry(usage, about)));
        lines.add("Tab completes, and Ctrl-C stops a long run. :help estimators lists those.");
        return lines;
    }

    static List<String> on(String topic, Supplier<Estimators> registry) {
        Optional<Word> word = Vocabulary.find(topic);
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
        List<String> lines = Vocabulary.WORDS.stream()
                .flatMap(each -> each.keywords().stream()
                        .filter(keyword -> keyword.name().equals(topic.replace(":", "")))
                        .map(keyword -> entry(each.name(), keyword.name() + ": " + keyword.about())))
                .toList();
        if (lines.isEmpty()) {
            throw new FaircapException("There is no help on '" + topic + "'."
                    + Phrases.suggestion(
                            topic,
                            Stream.of(Vocabulary.verbNames(), BlockVocabulary.names(), estimators)
                                    .flatMap(List::stream)
                                    .toList()));
        }
        return lines;
    }

    private static List<String> on(Word word) {
        List<String> lines = new ArrayList<>(List.of(word.name() + ": " + word.about() + "."));
        if (word instanceof PortfolioVerb) {
            lines.add("Its words are " + Phrases.list(BlockVocabulary.names()) + ".");
        } else {
            word.keywordsBeside(List.of()).forEach(keyword -> lines.add(entry(keyword.name() + ":", keyword.about())));
        }
        lines.add("Example");
        word.example().lines().forEach(line -> lines.add("  " + line));
        return lines;
    }

    private static String entry(String name, String about) {
        return String.format("  %-13s %s", name, about);
    }
}
