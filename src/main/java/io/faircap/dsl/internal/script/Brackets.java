package io.faircap.dsl.internal.script;

import groovyjarjarantlr4.v4.runtime.CharStreams;
import groovyjarjarantlr4.v4.runtime.Token;
import io.faircap.study.internal.text.PlacedException;
import io.faircap.study.internal.text.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.groovy.parser.antlr4.GroovyLangLexer;
import org.apache.groovy.parser.antlr4.GroovyLexer;
import org.apache.groovy.parser.antlr4.GroovySyntaxError;

/**
 * The language's only new syntax: {@code portfolio < … >} becomes {@code portfolio { … }}. It goes by Groovy's own lexer, so
 * text and comments are left alone, and swaps single characters, so lines and columns stay.
 */
final class Brackets {
    private static final Pattern MAY_HAVE_ANGLES = Pattern.compile("portfolio\\s*<");
    private static final Set<Integer> OPENING =
            Set.of(GroovyLexer.LPAREN, GroovyLexer.LBRACK, GroovyLexer.SAFE_INDEX, GroovyLexer.LBRACE);
    private static final Set<Integer> CLOSING = Set.of(GroovyLexer.RPAREN, GroovyLexer.RBRACK, GroovyLexer.RBRACE);
    private static final Set<Integer> ENDING = Set.of(GroovyLexer.NL, GroovyLexer.SEMI, GroovyLexer.COMMA, Token.EOF);

    private Brackets() {}

    static String toBraces(SourceText source) {
        if (!MAY_HAVE_ANGLES.matcher(source.text()).find()) {
            return source.text();
        }
        int[] points = source.text().codePoints().toArray();
        List<Token> tokens = tokens(source.text());
        for (int at = 0; at + 1 < tokens.size(); at++) {
            boolean isVerb = tokens.get(at).getText().equals("portfolio")
                    && (at == 0 || tokens.get(at - 1).getType() != GroovyLexer.DOT);
            if (isVerb && tokens.get(at + 1).getType() == GroovyLexer.LT) {
                int close = closingAngle(tokens, at + 2);
                if (close >= 0) {
                    points[tokens.get(at + 1).getStartIndex()] = '{';
                    points[tokens.get(close).getStartIndex()] = '}';
                } else if (tokens.get(tokens.size() - 1).getType() == Token.EOF
                        && unclosed(tokens).isEmpty()) {
                    throw new PlacedException(
                            source.place(tokens.get(at).getLine()),
                            "This < is never closed. End the portfolio with >, followed by ; or a new line: portfolio < pnl 'desk.csv' >");
                }
            }
        }
        return new String(points, 0, points.length);
    }

    private static int closingAngle(List<Token> tokens, int from) {
        int depth = 0;
        for (int at = from; at + 1 < tokens.size() && depth >= 0; at++) {
            int type = tokens.get(at).getType();
            int next = tokens.get(at + 1).getType();
            if (type == GroovyLexer.GT && depth == 0 && (ENDING.contains(next) || CLOSING.contains(next))) {
                return at;
            }
            if (type == GroovyLexer.LT && tokens.get(at - 1).getText().equals("portfolio")) {
                return -1;
            }
            depth += OPENING.contains(type) ? 1 : CLOSING.contains(type) ? -1 : 0;
        }
        return -1;
    }

    /** Up to the end of the text, or to where the lexer gives up: the compiler will report that. */
    static List<Token> tokens(String text) {
        GroovyLangLexer lexer = new GroovyLangLexer(CharStreams.fromString(text));
        lexer.removeErrorListeners();
        List<Token> tokens = new ArrayList<>();
        try {
            Token token;
            do {
                token = lexer.nextToken();
                if (token.getChannel() == Token.DEFAULT_CHANNEL) {
                    tokens.add(token);
                }
            } while (token.getType() != Token.EOF && token.getType() != GroovyLexer.UNEXPECTED_CHAR);
        } catch (GroovySyntaxError | RuntimeException unreadable) {
            return tokens;
        }
        return tokens;
    }

    /** The innermost bracket that is never closed, or is closed by one of another kind. */
    static Optional<Token> unclosed(List<Token> tokens) {
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : tokens) {
            if (OPENING.contains(token.getType())) {
                open.push(token);
            } else if (CLOSING.contains(token.getType()) && !open.isEmpty()) {
                Token opening = open.pop();
                if (!opening.getText().endsWith(String.valueOf("([{".charAt(")]}".indexOf(token.getText()))))) {
                    return Optional.of(opening);
                }
            }
        }
        return Optional.ofNullable(open.peek());
    }

    /** The text with all blanked out but what stands between the bracket at this place and its partner. */
    static Optional<String> bodyAlone(String text, int line, int column) {
        int depth = 0;
        int start = 0;
        for (Token token : tokens(text)) {
            if (depth == 0
                    && token.getType() == GroovyLexer.LBRACE
                    && token.getLine() == line
                    && token.getCharPositionInLine() + 1 >= column) {
                depth = 1;
                start = token.getStartIndex();
            } else if (depth > 0 && token.getType() == GroovyLexer.ARROW && depth == 1 && token.getLine() == line) {
                start = token.getStopIndex();
            } else if (depth > 0) {
                depth += OPENING.contains(token.getType()) ? 1 : CLOSING.contains(token.getType()) ? -1 : 0;
                if (depth == 0) {
                    int[] points =
                            text.codePoints().limit(token.getStartIndex()).toArray();
                    for (int at = 0; at <= start; at++) {
                        points[at] = points[at] == '\n' ? '\n' : ' ';
                    }
                    return Optional.of(new String(points, 0, points.length));
                }
            }
        }
        return Optional.empty();
    }
}
