package io.faircap.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rough split of half-typed Groovy, for what the prompt does on each key. It needs none of Groovy itself. */
final class Lexemes {
    enum Kind {
        COMMENT,
        TEXT,
        NUMBER,
        WORD,
        SIGN
    }

    /** A piece of the input, and where it starts. */
    record Lexeme(Kind kind, String text, int start) {
        boolean is(String other) {
            return text.equals(other);
        }

        int end() {
            return start + text.length();
        }

        boolean isOpenText() {
            return kind == Kind.TEXT && (text.length() == 1 || text.charAt(text.length() - 1) != text.charAt(0));
        }
    }

    private static final Pattern LEXEME = Pattern.compile(
            "(//[^\\n]*|/\\*.*?(?:\\*/|\\z))"
                    + "|('''.*?(?:'''|\\z)|\"\"\".*?(?:\"\"\"|\\z)|'(?:[^'\\\\\\n]++|\\\\.)*+'?|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?)"
                    + "|(\\d[\\d_]*(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)"
                    + "|([\\p{L}_$][\\p{L}\\d_$]*)"
                    + "|(->|\\+\\+|--|&&|\\|\\||\\.\\*|\\n|\\S)",
            Pattern.DOTALL);
    private static final Set<String> CONTINUING = Set.of(",", "+", "-", "*", "&&", "||", "=", "?", ".", "\\", "->");

    private Lexemes() {}

    static List<Lexeme> of(String input) {
        List<Lexeme> lexemes = new ArrayList<>();
        Matcher matcher = LEXEME.matcher(input);
        while (matcher.find()) {
            int group = 1;
            while (matcher.group(group) == null) {
                group++;
            }
            lexemes.add(new Lexeme(Kind.values()[group - 1], matcher.group(), matcher.start()));
        }
        return lexemes;
    }

    /** For each bracket that is still open, outermost first, the place of its lexeme. {@code portfolio <} counts as one. */
    static List<Integer> openBrackets(List<Lexeme> lexemes) {
        List<Integer> open = new ArrayList<>();
        for (int at = 0; at < lexemes.size(); at++) {
            Lexeme lexeme = lexemes.get(at);
            boolean inAngles =
                    !open.isEmpty() && lexemes.get(open.get(open.size() - 1)).is("<");
            if (Set.of("(", "[", "{").contains(lexeme.text())
                    || (lexeme.is("<") && at > 0 && lexemes.get(at - 1).is("portfolio"))) {
                open.add(at);
            } else if (!open.isEmpty()
                    && (Set.of(")", "]", "}").contains(lexeme.text()) || (inAngles && lexeme.is(">")))) {
                open.remove(open.size() - 1);
            }
        }
        return open;
    }

    /** Whether more lines must follow before the input can run. */
    static boolean isUnfinished(String input) {
        List<Lexeme> all = of(input);
        if (all.isEmpty() || all.get(0).is(":")) {
            return false;
        }
        String last = all.get(all.size() - 1).text();
        for (String opening : List.of("/*", "'''", "\"\"\"")) {
            if (last.startsWith(opening)
                    && !last.substring(opening.length()).endsWith(opening.equals("/*") ? "*/" : opening)) {
                return true;
            }
        }
        List<Lexeme> code = all.stream()
                .filter(lexeme -> lexeme.kind() != Kind.COMMENT && !lexeme.is("\n"))
                .toList();
        // A quote left open on a line is an error whatever follows, and may have swallowed the closing bracket.
        if (code.isEmpty() || code.stream().anyMatch(Lexeme::isOpenText)) {
            return false;
        }
        return !openBrackets(code).isEmpty()
                || CONTINUING.contains(code.get(code.size() - 1).text());
    }
}
