package io.faircap.input.internal.scan;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.NumberText;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.row.RowCursor;
import io.faircap.input.internal.row.RowSource;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.table.Column;
import io.faircap.internal.Phrases;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A file's decimal mark.
 *
 * @param reason why it is this one, as the end of a sentence
 */
record DecimalMark(char mark, String reason) {
    /** So many numbers outvote a slip of the fingers. */
    private static final int ENOUGH = 100;

    private record Seen(int line, String cell, String column) {}

    static DecimalMark stated(char mark) {
        if (mark != '.' && mark != ',') {
            throw new FaircapException("The decimal mark is a point or a comma: write decimal: '.' or decimal: ','.");
        }
        return new DecimalMark(mark, "the study says decimal: '" + mark + "'");
    }

    /** Reads ahead, to the end if need be, and through the columns that the study does not use as well. */
    static DecimalMark decide(TableShape shape, Remarks remarks) {
        Votes votes = new Votes();
        List<Column> columns = Stream.concat(shape.constituents.stream(), Stream.ofNullable(shape.stated.probability()))
                .toList();
        try (RowCursor rows = shape.input.open()) {
            for (Row row = rows.next(); row != null && votes.points + votes.commas < ENOUGH; row = rows.next()) {
                if (row.line() >= shape.firstLine()) {
                    for (Column column : columns) {
                        votes.add(row, column);
                    }
                }
            }
        }
        return votes.verdict(shape.input, remarks);
    }

    private static final class Votes {
        private final NumberText number = new NumberText();
        private final Map<Character, Seen> proofs = new HashMap<>();
        private final Map<Character, Seen> doubts = new HashMap<>();
        private int points;
        private int commas;
        private boolean wholeNumbers;

        void add(Row row, Column column) {
            int index = column.index();
            if (row.storage(index) != Row.Storage.TEXT || !number.scan(row.chars(), row.start(index), row.end(index))) {
                return;
            }
            boolean proves = number.provenMark() != NumberText.NO_MARK;
            char mark = proves ? number.provenMark() : number.doubtfulMark();
            points += proves && mark == '.' ? 1 : 0;
            commas += proves && mark == ',' ? 1 : 0;
            wholeNumbers |= mark == NumberText.NO_MARK && number.value('.', false) != 0;
            Map<Character, Seen> firsts = proves ? proofs : doubts;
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
                        Origin.quote(proof.cell()) + " on " + input.origin().line(proof.line())
                                + " shows the file's decimal mark to be '" + mark + "'");
            }
            Seen comma = doubts.get(',');
            Seen point = doubts.get('.');
            if (comma != null) {
                throw new FaircapException(doubt(input, comma, ',') + " Add decimal: ',' or decimal: '.' to say which"
                        + " is the decimal mark.");
            }
            // Semicolons come from the spreadsheets that write a thousand as 1.000, and commas from those that do not.
            if (point != null && input.separator() == ';') {
                throw new FaircapException(doubt(input, point, '.') + " Add decimal: '.' or decimal: ',' to say which"
                        + " is the decimal mark.");
            }
            if (point != null && input.separator() != ',' && wholeNumbers) {
                remarks.warn(doubt(input, point, '.') + " It was read as the first. Add decimal: '.' to confirm that,"
                        + " or decimal: ','.");
            }
            return new DecimalMark('.', "the file's decimal mark is '.'");
        }

        private String doubt(RowSource input, Seen seen, char mark) {
            number.scan(seen.cell());
            return input.origin().at(seen.line()) + ": " + Origin.quote(seen.cell()) + " in column "
                    + Origin.quote(seen.column()) + " could be " + Phrases.plain(number.value(mark, false)) + " or "
                    + Phrases.plain(number.value(mark == ',' ? '.' : ',', false)) + ", and no other number settles it.";
        }
    }
}
