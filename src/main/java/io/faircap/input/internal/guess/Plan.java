package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.VectorText;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Selection;
import java.util.List;
import java.util.function.Supplier;

/**
 * How to read a table: the study's options and the guesses, as a role for each column.
 *
 * @param index the columns that identify a row; none where the rows run across
 * @param by the column of names, after those of groups; none in a wide table
 * @param amounts in a wide table also columns that start as text, and stay out unless a number turns up in them
 * @param watched those whose values the checks see, as they may say what the amounts mean
 * @param unnamed those of a wide table that have neither a heading nor a role
 * @param top the rows that the amounts of one line are for, where headings give them
 * @param offered the names that a wide table has for the study to choose among
 * @param guessed whether nothing in the study chooses a wide table's constituents
 * @param decimal it may take the whole file to tell, so it is only asked for where a number needs it
 * @param advice what to say if a row and a constituent have two amounts
 */
public record Plan(
        Frame frame,
        ReadOptions.Layout layout,
        Rows rows,
        ColumnList index,
        ColumnList by,
        ColumnList amounts,
        StatedColumns stated,
        ColumnList unused,
        ColumnList watched,
        ColumnList unnamed,
        VectorText.Place vectors,
        List<Long> top,
        Selection selection,
        List<String> offered,
        boolean guessed,
        Supplier<DecimalMark> decimal,
        Supplier<String> advice) {
    public static final String EVENTS =
            "These look like events with yearly rates. A year can have several events or none, so capital needs a year loss table:"
                    + " draw years from the rates, and give each loss its year.";

    /** What the keys of the rows are. */
    public enum Rows {
        TIMES,
        /** Whole numbers as they are, and labels below zero. */
        IDS,
        /** Places that mean nothing outside the table. */
        PLACES
    }

    /** Whether the headings say that the rows are events, and these weights how often each occurs in a year. */
    public boolean hasEventRates(List<String> weights) {
        return !weights.isEmpty()
                && rows != Rows.TIMES
                && (ColumnWords.RATE.fits(weights.get(0))
                        || (index.size() == 1 && index.get(0).is(ColumnWords.EVENT)));
    }

    /** Whether the study groups or filters by a column. */
    public boolean selects(Column column) {
        return by.contains(column) || stated.filtered.contains(column);
    }

    public boolean isWide() {
        return layout == ReadOptions.Layout.WIDE;
    }

    public boolean isAcross() {
        return layout == ReadOptions.Layout.ACROSS;
    }

    public boolean hasVectors() {
        return vectors != VectorText.Place.NONE;
    }
}
