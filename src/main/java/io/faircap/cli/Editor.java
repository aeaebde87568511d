package io.faircap.cli;

import io.faircap.report.internal.Printable;
import io.faircap.study.internal.Vocabulary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Sets JLine up for the language: multi-line input, history, highlighting and completion. */
final class Editor {
    private Editor() {}

    static LineReader on(Terminal terminal, Completion completion, Optional<Path> history, boolean colour) {
        LineReaderBuilder builder = LineReaderBuilder.builder()
                .appName("faircap")
                .terminal(terminal)
                .parser(Editor::parse)
                .completer((reader, line, candidates) ->
                        completion.candidates(line.line().substring(0, line.cursor())).stream()
                                .filter(text -> text.equals(Printable.line(text)))
                                .forEach(text -> candidates.add(new Candidate(
                                        text, text.replaceAll("^['\"]|['\"]$| $", ""), null, null, null, null, false))))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, false)
                .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false)
                .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
                .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "     ... ");
        history.ifPresent(file -> builder.variable(LineReader.HISTORY_FILE, file));
        if (colour) {
            builder.highlighter(new Colours());
        }
        return builder.build();
    }

    private static ParsedLine parse(String line, int cursor, Parser.ParseContext context) {
        // Two empty lines give up on an input that will never be complete, and let its error show.
        if (context == Parser.ParseContext.ACCEPT_LINE && Lexemes.isUnfinished(line) && !line.endsWith("\n\n")) {
            throw new EOFError(-1, -1, "unfinished");
        }
        String before = line.substring(0, Math.min(cursor, line.length()));
        return new Line(line, cursor, before.substring(Completion.wordStart(before)));
    }

    /** JLine's own parser would treat quotes and backslashes as a shell does. */
    private record Line(String line, int cursor, String word) implements CompletingParsedLine {
        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }
    }

    private static final class Colours implements Highlighter {
        @Override
        public AttributedString highlight(LineReader reader, String buffer) {
            AttributedStringBuilder coloured = new AttributedStringBuilder();
            int done = 0;
            for (Lexemes.Lexeme lexeme : Lexemes.of(buffer)) {
                coloured.append(buffer.substring(done, lexeme.start()));
                coloured.append(lexeme.text(), style(lexeme, buffer.startsWith(":", lexeme.end())));
                done = lexeme.end();
            }
            return coloured.append(buffer.substring(done)).toAttributedString();
        }

        private static AttributedStyle style(Lexemes.Lexeme lexeme, boolean isKey) {
            return switch (lexeme.kind()) {
                case COMMENT -> AttributedStyle.DEFAULT.faint();
                case TEXT -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
                case NUMBER -> AttributedStyle.DEFAULT.foreground(AttributedStyle.MAGENTA);
                case WORD ->
                    isKey
                            ? AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN)
                            : Vocabulary.find(lexeme.text()).isPresent()
                                    ? AttributedStyle.BOLD
                                    : AttributedStyle.DEFAULT;
                case SIGN -> AttributedStyle.DEFAULT;
            };
        }
    }
}
