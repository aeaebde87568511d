package io.faircap.input.internal.format.text;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.input.internal.source.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a file's separator: the one under which most of its first lines of data become numbers and dates. */
final class Separators {
    private static final String CANDIDATES = "\t;|,";
    private static final int LINES = 20;
    private static final int CHARS_PER_LINE = 400;

    private Separators() {}

    static char detect(String head, Origin origin, @Nullable Character decimal) {
        Optional<Character> ofVectors = betweenVectors(
                head.lines().filter(line -> !line.isBlank()).limit(LINES).toList());
        if (ofVectors.isPresent()) {
            return ofVectors.get();
        }
        List<String> lines = head.lines()
                .map(line -> line.substring(0, Math.min(line.length(), CHARS_PER_LINE)))
                .toList();
        int[] scores = new int[CANDIDATES.length()];
        int scored = 0;
        for (int at = 0; at < lines.size() && scored < LINES; at++) {
            int total = 0;
            for (int candidate = 0; candidate < scores.length; candidate++) {
                int score = score(lines.get(at), CANDIDATES.charAt(candidate));
                scores[candidate] += score;
                total += score;
            }
            scored += total > 0 ? 1 : 0;
        }
        int best = 0;
        for (int candidate = 1; candidate < scores.length; candidate++) {
            best = scores[candidate] > scores[best] ? candidate : best;
        }
        if (scores[best] == 0) {
            return withoutEvidence(lines);
        }
        char separator = CANDIDATES.charAt(best);
        return separator == ',' && isOneColumn(lines, origin, decimal) ? RowSource.ONE_COLUMN : separator;
    }

    /** The marks within vectors outnumber those between cells, but a header has only the latter. */
    private static Optional<Character> betweenVectors(List<String> lines) {
        for (int at = 0; at < lines.size(); at++) {
            for (int tried = 0; tried < CANDIDATES.length(); tried++) {
                char candidate = CANDIDATES.charAt(tried);
                List<String> cells = lines.get(at).indexOf(candidate) < 0 ? List.of() : split(lines.get(at), candidate);
                if (cells.size() > 1
                        && cells.stream().anyMatch(VectorText::is)
                        && cells.stream().allMatch(cell -> hasNoMark(cell) || VectorText.is(cell))) {
                    List<String> above = at == 0 ? List.of() : split(lines.get(at - 1), candidate);
                    boolean headed =
                            above.size() == cells.size() && above.stream().allMatch(Separators::hasNoMark);
                    // Jan 5, 2024;1;2 is a date and two numbers.
                    boolean named = at == 0
                            && !isValue(split(lines.get(0), ';').get(0))
                            && lines.stream()
                                    .limit(LINES / 2)
                                    .allMatch(line ->
                                            split(line, candidate).stream().anyMatch(VectorText::is));
                    if (headed || named) {
                        return Optional.of(candidate);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isValue(String cell) {
        CellKind kind = CellKind.of(cell);
        return kind == CellKind.NUMBER || kind == CellKind.DATE;
    }

    private static boolean hasNoMark(String cell) {
        return cell.indexOf(';') < 0 && cell.indexOf('|') < 0 && cell.indexOf('\t') < 0;
    }

    private static int score(String line, char separator) {
        if (line.indexOf(separator) < 0) {
            return 0;
        }
        List<String> cells = split(line, separator);
        int score = 0;
        for (String cell : cells) {
            score += isValue(cell) ? cell.length() : 0;
        }
        return cells.size() > 1 ? score : 0;
    }

    /** One column of numbers, or else a table without numbers, which its header must decide. */
    private static char withoutEvidence(List<String> lines) {
        if (lines.stream().noneMatch(Separators::isNumber)) {
            for (int at = 0; at < CANDIDATES.length(); at++) {
                char candidate = CANDIDATES.charAt(at);
                if (lines.stream().anyMatch(line -> line.indexOf(candidate) >= 0)) {
                    return candidate;
                }
            }
        }
        return RowSource.ONE_COLUMN;
    }

    /** Whether the commas in lines such as 12,5 are part of the numbers. */
    private static boolean isOneColumn(List<String> lines, Origin origin, @Nullable Character decimal) {
        String header = null;
        int firstNumber = -1;
        int firstComma = -1;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (isNumber(line)) {
                firstNumber = firstNumber < 0 ? at : firstNumber;
                firstComma = firstComma < 0 && split(line, ',').size() > 1 ? at : firstComma;
            } else if (score(line, ',') > 0) {
                return false;
            } else if (firstNumber < 0 && !line.isBlank()) {
                header = line;
            }
        }
        if (firstNumber < 0 || header != null) {
            return firstNumber >= 0 && header != null && split(header, ',').size() == 1;
        }
        if (decimal == null && firstComma >= 0) {
            throw origin.refusal(
                    firstComma + 1L,
                    Origin.quote(lines.get(firstComma)) + " could be one number or two,"
                            + " and there is no header to tell. Add separator: ',' for two columns, or decimal: ',' for one.");
        }
        return firstComma < 0 || Objects.equals(decimal, ',');
    }

    private static boolean isNumber(String line) {
        return CellKind.of(split(line, RowSource.ONE_COLUMN).get(0)) == CellKind.NUMBER && !line.contains("\",\"");
    }

    /** A rough split, which must bear lines that are cut off or quoted wrongly. */
    private static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || (line.charAt(at) == separator && !quoted)) {
                cells.add(line.substring(start, at).replace("\"", "").strip());
                start = at + 1;
            } else if (line.charAt(at) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }
}
