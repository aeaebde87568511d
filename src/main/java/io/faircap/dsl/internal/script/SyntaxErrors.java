package io.faircap.dsl.internal.script;

import groovyjarjarantlr4.v4.runtime.Token;
import io.faircap.internal.Phrases;
import io.faircap.study.internal.Vocabulary;
import io.faircap.study.internal.block.BlockVocabulary;
import io.faircap.study.internal.text.Place;
import io.faircap.study.internal.text.PlacedException;
import io.faircap.study.internal.text.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.groovy.parser.antlr4.GroovyLexer;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;
import org.codehaus.groovy.syntax.SyntaxException;

/** Finds where a study that does not compile really goes wrong, and says what to write instead. */
final class SyntaxErrors {
    private static final Pattern STRAY_DOLLAR = Pattern.compile("\\$[^A-Za-z_{]");
    private static final String TEXT = "'[^']*'|\"[^\"]*\"";

    /** A sign of a common slip in a line whose quoted text has been emptied. The first that fits wins. */
    private record Slip(String sign, String advice) {}

    private static final List<Slip> SLIPS = List.of(
            new Slip("[‘’“”]", "These are a word processor's curly quotes. Write straight ones: 'desk.csv'"),
            new Slip("^\\s*#", "A comment starts with //, not #."),
            new Slip("\\d\\s*%\\s*($|[,;>}])", "Write a share as a fraction: 0.05, not 5%."),
            new Slip("^\\s*(long|short)\\s", "For a position, write: positions AAPL: 1, JPM: -1"),
            new Slip("(^|[\\s,])\\w+[-.&/^=][\\w.&/-]*\\s*:", "A name with signs in it needs quotes: 'BRK.B': 1"),
            new Slip(
                    "(''|\\d|\\])\\s+(\\w+|'')\\s*:",
                    "A comma is missing between two arguments, as in: positions AAPL: 1, JPM: -1"),
            new Slip("''\\s+''|\\d\\s+-?\\d", "A comma is missing between two values."),
            new Slip(
                    "(,|positions|groups)\\s*[A-Za-z]\\w*\\s+[A-Za-z]\\w*\\s*:",
                    "A name with a space in it needs quotes: 'Equity desk': 1"),
            new Slip("^\\s*(\\w+|'')\\s*:", "An option or a position " + Pitfalls.STRAY_OPTION),
            new Slip(",\\s*\\w+\\s+(''|\\d)", "An option needs a colon after its name, as in: window: 250"),
            new Slip(",\\s*($|[;>}])", "The line ends in a comma, but no further argument follows."),
            new Slip(":\\s*($|[,;>}])", "An option has no value after its colon."));

    private SyntaxErrors() {}

    static PlacedException explain(SourceText source, String code, Throwable failure) {
        SyntaxException error = firstError(failure).orElse(null);
        if (error == null) {
            return new PlacedException(
                    source.place(1), "This cannot be compiled: " + PlainErrors.general(failure), failure);
        }
        if (error.getCause() instanceof PlacedException pitfall) {
            return pitfall;
        }
        List<Token> tokens = Brackets.tokens(code);
        Optional<Token> open = Brackets.unclosed(tokens);
        boolean lexed = !tokens.isEmpty() && tokens.get(tokens.size() - 1).getType() == Token.EOF;
        if (lexed && open.isPresent()) {
            return new PlacedException(
                    source.place(open.get().getLine()),
                    "The " + open.get().getText() + " on this line is never closed.",
                    failure);
        }
        Place place;
        if (lexed) {
            error = innermost(code, error);
            place = source.place(Math.min(
                    error.getLine(), (int) source.text().stripTrailing().lines().count()));
        } else {
            place = source.place(
                    tokens.isEmpty() ? 1 : Math.max(error.getLine(), lineAfter(tokens.get(tokens.size() - 1))));
        }
        return new PlacedException(place, advice(place, error), failure);
    }

    /** Groovy's parser prints its own internals when the lexer fails on a $ in double quotes, so that is caught before. */
    static void refuseStrayDollar(SourceText source) {
        if (STRAY_DOLLAR.matcher(source.text()).find()) {
            List<Token> tokens = Brackets.tokens(source.text());
            Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
            if (last != null
                    && (last.getType() == GroovyLexer.GStringBegin || last.getType() == GroovyLexer.GStringPart)) {
                throw new PlacedException(
                        source.place(lineAfter(last)),
                        "In double quotes, $ starts the name of a variable. For a plain $, use single quotes: 'P&L in $'");
            }
        }
    }

    private static int lineAfter(Token token) {
        return token.getLine()
                + (int) token.getText()
                        .chars()
                        .filter(character -> character == '\n')
                        .count();
    }

    private static Optional<SyntaxException> firstError(Throwable failure) {
        if (failure instanceof MultipleCompilationErrorsException several
                && several.getErrorCollector().getError(0) instanceof SyntaxErrorMessage message) {
            return Optional.of(message.getCause());
        }
        return Optional.empty();
    }

    /** Groovy blames an error inside a block on its opening brace; the body, parsed alone, gives the true place. */
    private static SyntaxException innermost(String code, SyntaxException error) {
        Optional<String> body = error.getOriginalMessage().startsWith("Unexpected input")
                ? Brackets.bodyAlone(code, error.getLine(), error.getStartColumn())
                : Optional.empty();
        if (body.isEmpty()) {
            return error;
        }
        try {
            SourceUnit unit = SourceUnit.create("body", body.get());
            unit.parse();
            unit.completePhase();
            unit.convert();
            return error;
        } catch (CompilationFailedException inner) {
            return firstError(inner).map(found -> innermost(body.get(), found)).orElse(error);
        }
    }

    private static String advice(Place place, SyntaxException error) {
        String message = error.getOriginalMessage().strip();
        String line = place.code();
        String bare = line.replaceAll(TEXT, "''").replaceAll("//.*", "");
        if (message.contains("octal")) {
            return Pitfalls.leadingZero(line);
        }
        if (message.startsWith("unable to resolve class ")) {
            String name = message.substring("unable to resolve class ".length()).split("\\s", -1)[0];
            return Vocabulary.find(name).isPresent()
                    ? Pitfalls.COLON_NOT_EQUALS
                    : "There is no word or class '" + name + "'." + Phrases.suggestion(name, Vocabulary.verbNames())
                            + Phrases.suggestion(name, BlockVocabulary.names());
        }
        if (message.startsWith("No map entry allowed")) {
            return "A map needs parentheses around its brackets here, as in: weightedVar([0.01: 0.3, 0.05: 0.7])";
        }
        if (message.contains("already contains a variable")) {
            return "This variable is already defined. Leave out def to give it a new value.";
        }
        if (message.startsWith("Duplicated named parameter")) {
            return message.replaceFirst("(?s)Duplicated named parameter '(.*)' found.*", "'$1' stands twice.");
        }
        if (Pattern.compile("['\"][^'\"]*\\\\[^\\\\btnfr'\"$]").matcher(line).find()) {
            return "A backslash in quotes starts an escape. In a path, write / or \\\\ in its place.";
        }
        if (bare.replace("''", "").matches(".*['\"].*")) {
            return "A quote on this line is never closed.";
        }
        if (!message.startsWith("Unexpected") && !message.startsWith("Missing") && !message.contains("expecting")) {
            return PlainErrors.withoutClassNames(message.lines().findFirst().orElse(""));
        }
        return SLIPS.stream()
                .filter(slip -> Pattern.compile(slip.sign()).matcher(bare).find())
                .map(Slip::advice)
                .findFirst()
                .orElse("This line cannot be read near column " + error.getStartColumn()
                        + ". Check its commas, quotes and brackets, and those of the line before.");
    }
}
