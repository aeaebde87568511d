package io.faircap.input.internal.guess;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.NumberText;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Phrases;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A file's decimal mark.
 *
 * @param reason why it is this one, as the end of a sentence
 */
public record DecimalMark(char mark, String reason) {
    /** So many numbers outvote a slip of the fingers. */
    private static final int ENOUGH = 100;

    private record Seen(int line, String cell, String column) {}

    /** Reads ahead, to the end if need be, and through the columns that the study does not use as well. */
    static DecimalMark decide(TableShape shape, ColumnList columns, VectorText.Place vectors) {
        Optional<String> stated = shape.options.get(SourceKeywords.DECIMAL);
        if (stated.isPresent()) {
            return new DecimalMark(stated.get().charAt(0), "the study says decimal: '" + stated.get() + "'");
        }
        RowSource input = shape.outline.input;
        Votes votes = new Votes();
        Row elements = input.newRow();
        try (RowCursor rows = input.open()) {
            for (Row row = rows.next(); row != null && votes.points + votes.commas < ENOUGH; row = rows.next()) {
                for (Column column : row.line() < shape.outline.firstLine ? ColumnList.NONE : columns) {
                    if (vectors == VectorText.Place.NONE) {
                        votes.add(row, column.index(), column);
                    } else {
                        int count =
                                vectors.elements(row, column.index(), elements).size();
                        IntStream.range(0, count).forEach(at -> votes.add(elements, at, column));
                    }
                }
            }
        }
        return votes.verdict(input, shape.remarks);
    }

    private static final class Votes {
        private final NumberText number = new NumberText();
        private final Map<Character, Seen> proofs = new HashMap<>();
        private final Map<Character, Seen> ambiguous = new HashMap<>();
        private int points;
        private int commas;
        private boolean wholeNumbers;

        void add(Row row, int index, Column column) {
            if (row.storage(index) != Row.Storage.TEXT || !number.scan(row.chars(), row.start(index), row.end(index))) {
                return;
            }
            boolean proves = number.provenMark() != NumberText.NO_MARK;
            char mark = proves ? number.provenMark() : number.ambiguousMark();
            points += proves && mark == '.' ? 1 : 0;
            commas += proves && mark == ',' ? 1 : 0;
            wholeNumbers |= mark == NumberText.NO_MARK && number.value('.', false) != 0;
            Map<Character, Seen> firsts = proves ? proofs : ambiguous;
            if (mark != NumberText.NO_MARK && !firsts.containsKey(mark)) {
                firsts.put(mark, new Seen(row.line(), row.cell(index), column.name()));
            }
        }

        DecimalMark verdict(RowSource input, Remarks remarks) {
            char mark = points >= commas ? '.' : ',';
            Seen proof = proofs.get(mark);
            if (proof != null) {
                if (mark == ',') {
                    remarks.readAs("the decimal mark is a comma");
                }
                return new DecimalMark(
                        mark,
                        Origin.quote(proof.cell()) + " on " + input.origin.line(proof.line())
                                + " shows the file's decimal mark to be '" + mark + "'");
            }
            Seen comma = ambiguous.get(',');
            Seen point = ambiguous.get('.');
            // Semicolons come from the spreadsheets that write a thousand as 1.000, and commas from those that do not.
            if (comma != null || (point != null && input.separator() == ';')) {
                throw new FaircapException((comma != null
                                ? ambiguity(input, comma, ',') + " Add decimal: ',' or decimal: '.'"
                                : ambiguity(input, requireNonNull(point), '.') + " Add decimal: '.' or decimal: ','")
                        + " to say which is the decimal mark.");
            }
            if (point != null && input.separator() != ',' && wholeNumbers) {
                remarks.warn(ambiguity(input, point, '.')
                        + " It was read as the first. Add decimal: '.' to confirm that," + " or decimal: ','.");
            }
            return new DecimalMark('.', "the file's decimal mark is '.'");
        }

        private String ambiguity(RowSource input, Seen seen, char mark) {
            number.scan(seen.cell());
            return input.origin.at(seen.line()) + ": " + Origin.quote(seen.cell()) + " in column "
                    + Origin.quote(seen.column()) + " could be " + Phrases.plain(number.value(mark, false)) + " or "
                    + Phrases.plain(number.value(mark == ',' ? '.' : ',', false)) + ", and no other number settles it.";
        }
    }
}
