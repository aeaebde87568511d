package io.faircap.cli;

import io.faircap.cli.Lexemes.Kind;
import io.faircap.cli.Lexemes.Lexeme;
import io.faircap.estimator.Estimators;
import io.faircap.estimator.Option;
import io.faircap.internal.keyword.Keyword;
import io.faircap.study.internal.Vocabulary;
import io.faircap.study.internal.block.BlockVocabulary;
import io.faircap.study.internal.session.Word;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What may be typed next: words, their options, estimators, columns and paths. */
final class Completion {
    /** What the session knows, asked for only when it is needed. */
    record Knowledge(
            Supplier<Estimators> estimators,
            Supplier<List<String>> columns,
            Supplier<List<String>> variables,
            Function<String, List<String>> columnsOfFile) {}

    private final Knowledge knowledge;

    Completion(Knowledge knowledge) {
        this.knowledge = knowledge;
    }

    /** Where the word under the cursor starts: after the quote, inside text. */
    static int wordStart(String before) {
        if (before.matches(":\\S*")) {
            return 0;
        }
        if (before.matches("(?s):\\S+\\s.*")) {
            return before.length() - before.replaceFirst(":\\S+\\s+", "").length();
        }
        List<Lexeme> lexemes = Lexemes.of(before);
        Lexeme last = lexemes.isEmpty() ? null : lexemes.get(lexemes.size() - 1);
        if (last == null || last.end() < before.length()) {
            return before.length();
        }
        return last.isOpenText() ? last.start() + 1 : last.kind() == Kind.WORD ? last.start() : before.length();
    }

    /** Each is a whole replacement for the word under the cursor; the caller keeps those that match it. */
    List<String> candidates(String before) {
        int start = wordStart(before);
        String typed = before.substring(start);
        if (before.startsWith(":")) {
            if (start == 0) {
                return Help.COMMANDS.keySet().stream()
                        .map(usage -> usage.replaceFirst(" .*", " "))
                        .toList();
            }
            return before.startsWith(":help")
                    ? Stream.of(Vocabulary.verbNames(), BlockVocabulary.names(), estimators())
                            .flatMap(List::stream)
                            .toList()
                    : paths(typed, "");
        }
        List<Lexeme> lexemes = new ArrayList<>(Lexemes.of(before.substring(0, start)));
        boolean quoted = !lexemes.isEmpty() && lexemes.get(lexemes.size() - 1).isOpenText();
        String quote = quoted ? lexemes.remove(lexemes.size() - 1).text() : "";
        lexemes.removeIf(lexeme -> lexeme.kind() == Kind.COMMENT);
        List<Integer> open = Lexemes.openBrackets(lexemes);
        boolean inBlock = open.stream()
                .anyMatch(at -> at > 0
                        && lexemes.get(at - 1).is("portfolio")
                        && !lexemes.get(at).is("("));
        List<Lexeme> statement = lexemes.subList(statementStart(lexemes), lexemes.size());
        Word word = IntStream.range(0, statement.size())
                .filter(at ->
                        at + 1 == statement.size() || !statement.get(at + 1).is(":"))
                .mapToObj(at -> Vocabulary.find(statement.get(at).text()))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(null);
        if (word == null) {
            if (quoted) {
                return inBlock && statement.isEmpty() ? paths(typed, quote) : literals(columns(lexemes), quote);
            }
            return Stream.concat(
                            (inBlock ? BlockVocabulary.names() : Vocabulary.verbNames())
                                    .stream().map(text -> text + " "),
                            knowledge.variables().get().stream())
                    .toList();
        }
        Lexeme last = statement.get(statement.size() - 1);
        boolean inList =
                !open.isEmpty() && lexemes.get(open.get(open.size() - 1)).is("[");
        if (last.is(":") || inList) {
            return values(word, statement, lexemes, typed, quote);
        }
        if (word.entryNames() == Keyword.Offer.COLUMNS) {
            return columns(lexemes).stream()
                    .map(name ->
                            (quoted ? name + quote : name.matches("[A-Za-z_]\\w*") ? name : "'" + name + "'") + ": ")
                    .toList();
        }
        if (!last.is(",") && word.subject().isPresent()) {
            return offered(word.subject().get(), lexemes, typed, quote);
        }
        return quoted ? List.of() : options(word, statement);
    }

    private static int statementStart(List<Lexeme> lexemes) {
        for (int at = lexemes.size() - 1; at >= 0; at--) {
            Lexeme lexeme = lexemes.get(at);
            boolean continued =
                    at > 0 && Set.of(",", "[", "(").contains(lexemes.get(at - 1).text());
            if (lexeme.is(";")
                    || lexeme.is("{")
                    || (lexeme.is("\n") && !continued)
                    || (lexeme.is("<") && at > 0 && lexemes.get(at - 1).is("portfolio"))) {
                return at + 1;
            }
        }
        return 0;
    }

    private List<String> options(Word word, List<Lexeme> statement) {
        List<String> names = new ArrayList<>(Keyword.names(
                word.keywordsBeside(statement.stream().map(Lexeme::text).toList())));
        estimatorOptions(word, statement).forEach(option -> names.add(option.name()));
        names.removeIf(name -> statement.stream().skip(1).anyMatch(lexeme -> lexeme.is(name)));
        return names.stream().map(name -> name + ": ").toList();
    }

    private List<Option> estimatorOptions(Word word, List<Lexeme> statement) {
        return !word.takesOtherOptions()
                ? List.of()
                : texts(statement)
                        .filter(name -> estimators().contains(name))
                        .limit(1)
                        .flatMap(name -> knowledge.estimators().get().get(name).options().stream())
                        .toList();
    }

    private List<String> values(Word word, List<Lexeme> statement, List<Lexeme> all, String typed, String quote) {
        String option = "";
        for (int at = 1; at < statement.size(); at++) {
            option = statement.get(at).is(":") ? statement.get(at - 1).text() : option;
        }
        String name = option;
        Optional<Keyword<?>> keyword = word.keywords().stream()
                .filter(each -> each.name().equals(name))
                .findFirst();
        if (keyword.isPresent()) {
            return offered(keyword.get(), all, typed, quote);
        }
        List<String> choices = estimatorOptions(word, statement).stream()
                .filter(each -> each.name().equals(name))
                .flatMap(each -> each.choices().stream())
                .toList();
        return offered(
                Keyword.choice(name, "", choices)
                        .offering(name.equals("base") ? Keyword.Offer.ESTIMATORS : word.entryValues()),
                all,
                typed,
                quote);
    }

    private List<String> offered(Keyword<?> keyword, List<Lexeme> all, String typed, String quote) {
        return switch (keyword.offer()) {
            case ESTIMATORS -> literals(estimators(), quote);
            case COLUMNS -> literals(columns(all), quote);
            case PATHS -> paths(typed, quote.isEmpty() ? "open" : quote);
            case NOTHING ->
                keyword.choices().isEmpty() && quote.isEmpty() && !typed.isEmpty()
                        ? knowledge.variables().get()
                        : literals(keyword.choices(), quote);
        };
    }

    private List<String> estimators() {
        return knowledge.estimators().get().names();
    }

    /** Those of the file that is being named, or else of the last portfolio. */
    private List<String> columns(List<Lexeme> lexemes) {
        List<String> ofFiles = texts(lexemes)
                .flatMap(text -> knowledge.columnsOfFile().apply(text).stream())
                .toList();
        return ofFiles.isEmpty() ? knowledge.columns().get() : ofFiles;
    }

    private static Stream<String> texts(List<Lexeme> lexemes) {
        return lexemes.stream()
                .filter(lexeme -> lexeme.kind() == Kind.TEXT && !lexeme.isOpenText())
                .map(lexeme -> lexeme.text().substring(1, lexeme.text().length() - 1));
    }

    private static List<String> literals(List<String> texts, String openQuote) {
        String quote = openQuote.isEmpty() ? "'" : openQuote;
        return texts.stream()
                .map(text -> (openQuote.isEmpty() ? quote : "")
                        + text.replace("\\", "\\\\").replace(quote, "\\" + quote)
                        + quote)
                .toList();
    }

    /** The quote is the one that is open, "open" where one is still needed, or nothing for a command's argument. */
    private static List<String> paths(String typed, String quote) {
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        File[] files = new File(
                        folder.isEmpty()
                                ? "."
                                : folder.replaceFirst(
                                        "^~/", Matcher.quoteReplacement(System.getProperty("user.home") + "/")))
                .listFiles();
        String opening = quote.equals("open") ? "'" : "";
        String closing = quote.equals("open") ? "'" : quote;
        return files == null
                ? List.of()
                : Arrays.stream(files)
                        .filter(file -> !file.getName().startsWith("."))
                        .map(file -> opening + folder + file.getName() + (file.isDirectory() ? "/" : closing))
                        .sorted()
                        .toList();
    }
}
