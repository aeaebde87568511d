package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.NumberLines;
import io.faircap.input.internal.cell.NumberText;
import io.faircap.input.internal.cell.PlainNumbers;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.input.internal.guess.DecimalMark;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.MissingCodes;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads cells as numbers under the file's conventions, and turns the others into {@link Flaws}. */
final class NumberReader {

    private final Plan plan;

    private final Flaws flaws;
    private final @Nullable Boolean percent;
    private final boolean hundredths;
    private final MissingCodes na;
    private final NumberText number = new NumberText();
    private final Set<String> currencies = new LinkedHashSet<>();
    private final boolean[] hasNumbers;
    private final boolean[] hasText;
    private final int[] firstWithPercent;
    private final int[] firstWithoutPercent;

    private final PlainNumbers stored;
    private PlainNumbers plain;

    NumberReader(Plan plan, @Nullable Boolean percent, MissingCodes na, Flaws flaws) {
        this.plan = plan;
        this.flaws = flaws;

        this.percent = percent;
        this.na = na;
        hundredths = Boolean.TRUE.equals(percent);
        plain = new PlainNumbers(NumberText.NO_MARK, hundredths);
        stored = new PlainNumbers('.', hundredths);
        int width = plan.frame().width();
        hasNumbers = new boolean[width];
        hasText = new boolean[width];
        firstWithPercent = new int[width];
        firstWithoutPercent = new int[width];
    }

    /** The cell at a place in the row, which is of this column of the table: the two differ for the elements of a vector. */
    double read(Row row, int at, int column) {
        Row.Storage storage = row.storage(at);
        double value = storage == Row.Storage.PERCENT
                ? Double.NaN
                : (storage == Row.Storage.TEXT ? plain : stored).value(row.chars(), row.start(at), row.end(at));
        return Math.abs(value) <= Matrix.LARGEST ? counted(value, false, row, column) : readDressed(row, at, column);
    }

    /** Takes the lines after the body's row that need none of this reader's conventions. */
    List<NumberLines> readPlain(Body body, int[] columns) {
        List<NumberLines> runs = hundredths || !na.isEmpty() ? List.of() : body.numberLines(plain.mark());
        for (NumberLines run : runs) {
            for (int column : columns) {
                hasNumbers[column] = true;
                for (int line = 0; line < run.count && firstWithoutPercent[column] == 0; line++) {
                    firstWithoutPercent[column] = run.get(line, column) == 0 ? 0 : run.firstLine + line;
                }
            }
        }
        return runs;
    }

    /** Whether one more plain number would show nothing new of a column. */
    boolean takesPlain(int column) {
        return !hundredths && na.isEmpty() && firstWithoutPercent[column] > 0;
    }

    char plainMark() {
        return plain.mark();
    }

    private double readDressed(Row row, int at, int column) {
        if (!number.scan(row.chars(), row.start(at), row.end(at))) {
            return noNumber(row, at, column);
        }
        Row.Storage storage = row.storage(at);
        char mark = '.';
        char proven = number.provenMark();
        if (storage == Row.Storage.TEXT
                && (proven != NumberText.NO_MARK || number.ambiguousMark() != NumberText.NO_MARK)) {
            DecimalMark decimal = plan.decimal().get();
            mark = decimal.mark();
            plain = plain.withMark(mark);
            if (proven != NumberText.NO_MARK && proven != mark) {
                hasNumbers[column] = true;
                return bad(
                        row,
                        at,
                        "but " + decimal.reason() + ". Correct the cell, or the mark with decimal: '" + proven + "'.");
            }
        }
        if (!number.currency().isEmpty()) {
            currencies.add(number.currency());
        }
        boolean fraction = storage == Row.Storage.PERCENT;
        double value = number.value(mark, !fraction && (hundredths || number.isPercent()));
        if (Math.abs(value) > Matrix.LARGEST) {
            return bad(row, at, "which is too large to be real. Correct the cell.");
        }
        return counted(value, fraction || number.isPercent(), row, column);
    }

    private double counted(double value, boolean isPercent, Row row, int column) {
        hasNumbers[column] = true;
        if (na.has(isPercent || hundredths ? 100 * value : value)) {
            return Flaws.missing(row.line());
        }
        int[] firsts = isPercent ? firstWithPercent : firstWithoutPercent;
        if (firsts[column] == 0 && value != 0) {
            firsts[column] = row.line();
        }
        return value;
    }

    private double noNumber(Row row, int at, int column) {
        if (row.isEmpty(at) || CellKind.meansNoValue(row.cell(at)) || na.has(row.cell(at))) {
            return Flaws.missing(row.line());
        }
        // A column of comments must not use up the explanations.
        if (hasText[column] && !hasNumbers[column] && flaws.isCrowded()) {
            return Flaws.unexplained(row.line());
        }
        CellKind kind = CellKind.of(row.cell(at));
        hasText[column] |= kind == CellKind.TEXT || kind == CellKind.DATE || VectorText.isBracketed(row.cell(at));
        if (row.cell(at).startsWith("=")) {
            return bad(row, at, "a formula without its result. Open the file in a spreadsheet, and save it again.");
        }
        return bad(
                row,
                at,
                "which is not a number. Correct the cell"
                        + (plan.isWide() && plan.offered().size() > 1
                                ? ", or choose other columns with columns:."
                                : "."));
    }

    private double bad(Row row, int at, String why) {
        return flaws.bad(row.line(), "holds " + Origin.quote(row.cell(at)) + ", " + why);
    }

    /** The numbers in some cells of a line outside the data, with NaN where there is none. */
    double[] amounts(IntFunction<String> cells, int[] columns) {
        char mark = plain.mark() == ',' ? ',' : '.';
        return Arrays.stream(columns)
                .mapToDouble(column -> number.scan(cells.apply(column))
                        ? number.value(
                                number.provenMark() == NumberText.NO_MARK ? mark : number.provenMark(),
                                hundredths || number.isPercent())
                        : Double.NaN)
                .toArray();
    }

    /** Whether the whole column is words or dates, with no number among them. */
    boolean isText(Column column) {
        return hasText[column.index()] && !hasNumbers[column.index()];
    }

    /** What only the columns as a whole can show. */
    void finish(Source source, Remarks remarks) {
        Origin origin = plan.frame().origin();
        for (Column column : plan.amounts()) {
            int with = firstWithPercent[column.index()];
            int without = firstWithoutPercent[column.index()];
            // In a workbook the sign is only a format, which may have been applied to some cells and not others.
            if (percent == null
                    && with > 0
                    && without > 0
                    && plan.frame().input().separator() != RowSource.SHEET) {
                throw origin.refusal(
                        without,
                        "the number in column " + column.quoted() + " has no %"
                                + " sign, but the one on " + origin.line(with)
                                + " has. Add percent: true if a bare 2.96"
                                + " means 2.96%, or percent: false if it means 296%.");
            }
            if (with > 0) {
                remarks.readAs("percentages are taken as fractions");
            }
        }
        Exchange exchange = source.options().exchange;
        boolean converted = source.options().has(SourceKeywords.CURRENCY) || (exchange != null && exchange.namesAny());
        if (currencies.size() > 1 && source.quantity() != Quantity.PRICES && !converted) {
            remarks.warn(
                    WarningKind.CURRENCIES,
                    origin.name() + " has amounts in " + Phrases.list(currencies)
                            + ". They are added up as they stand, without conversion.");
        }
    }
}
