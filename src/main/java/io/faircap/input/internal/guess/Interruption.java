package io.faircap.input.internal.guess;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.WarningKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lines after a row of data that are not data: a comment, a repeated header, a footer or the top of another table. */
final class Interruption {
    private static final int WORDS_OF_A_NAME = 3;

    private final Frame frame;
    private final Origin origin;
    private final Remarks remarks;
    private final SampleRow first;
    private final boolean afterBlank;
    private boolean titled;
    private boolean sameHeader;
    private boolean otherHeader;
    private final List<SampleRow> strays = new ArrayList<>();
    private @Nullable FaircapException strayRefusal;

    Interruption(Frame frame, SampleRow first, boolean afterBlank, Remarks remarks) {
        this.frame = frame;
        this.remarks = remarks;
        origin = frame.origin();
        this.first = first;
        this.afterBlank = afterBlank;
    }

    int line() {
        return first.line();
    }

    void addText(SampleRow text, boolean repeatsHeader) {
        if (repeatsHeader) {
            sameHeader = true;
        } else if (!text.label().startsWith("#")) {
            otherHeader |= text.filled() > 1;
            titled |= text.filled() == 1;
        }
    }

    /** A row with numbers, but without the date or label that would make it data. */
    void addStray(SampleRow row, FaircapException refusal) {
        strayRefusal = strays.isEmpty() ? refusal : strayRefusal;
        if (strays.size() < 2) {
            strays.add(row);
        }
    }

    /** Whether numbers that follow these lines, and are not dated like the first table's, belong to another. */
    boolean isNewTable() {
        return strays.isEmpty() && (sameHeader || otherHeader) && (afterBlank || titled);
    }

    /**
     * Judges these lines now that more data follows them.
     *
     * @param datesFollow whether the next row carries on the dates from before
     */
    boolean endsTable(boolean datesFollow) {
        if (strayRefusal != null) {
            throw strayRefusal;
        }
        boolean dated = frame.dates() != null;
        boolean setApart = afterBlank || (titled && (sameHeader || otherHeader));
        boolean onlyComments = !titled && !sameHeader && !otherHeader;
        if (onlyComments || (!otherHeader && (datesFollow || (!setApart && (dated || !titled))))) {
            if (titled) {
                warnOf(first, "stands amid the data. The rows on both sides were read as one table.");
            }
            return false;
        }
        if (!setApart) {
            throw origin.refusal(
                    line(),
                    Origin.quote(String.join(", ", first.cells()).replaceAll("(, )+$", ""))
                            + " stands amid the data, and is not a row of numbers. Correct it, or remove the "
                            + origin.lineWord()
                            + ". If a second table starts here, put a blank line above it.");
        }
        leaveOutTable(!dated || datesFollow || isNextBlock() || !(titled && (sameHeader || otherHeader)));
        return true;
    }

    /** Reports give each desk a block with the same header, below its name. Titles that describe a table are longer. */
    private boolean isNextBlock() {
        List<SampleRow> header = frame.outline().header.rows();
        return sameHeader
                && first.label().split("\\h+", -1).length <= WORDS_OF_A_NAME
                && frame.outline().above.stream()
                        .anyMatch(title -> title.line() == header.get(0).line() - 1);
    }

    void leaveOutTable(boolean mayBeMoreData) {
        remarks.leftOut("a second table, from " + origin.line(line()));
        if (mayBeMoreData) {
            warnOf(
                    first,
                    "was taken as the start of a second table, and nothing below it was read. If the data goes on there, remove the text, or give each block's name a column.");
        }
    }

    /** Judges these lines now that they are the file's last. */
    void endFile(Predicate<SampleRow> isTotal, boolean noData) {
        String from = origin.line(line());
        if (strayRefusal == null) {
            remarks.leftOut("the footer " + Origin.quote(first.label()) + ", from " + from);
            boolean likeData = !afterBlank
                    && frame.dates() == null
                    && first.filled() > 1
                    && frame.numbers().stream()
                            .anyMatch(column -> first.cell(column).matches(".*\\p{Nd}{3}.*"));
            if (likeData) {
                warnOf(first, "was taken for a footer. If it is data, correct its amounts.");
            }
            return;
        }
        SampleRow stray = strays.get(0);
        String key = stray.cell(frame.key());
        if (!noData && strays.size() == 1 && key.isEmpty() && isTotal.test(stray)) {
            remarks.leftOut(origin.line(stray.line()) + ", which is the total of the rows above");
            return;
        }
        boolean underTitle = afterBlank && stray.line() > line();
        boolean worded =
                CellKind.of(key) == CellKind.TEXT && (afterBlank || key.chars().noneMatch(Character::isDigit));
        if (noData || !(underTitle || worded)) {
            throw strayRefusal;
        }
        remarks.leftOut("the footer, from " + from);
        warnOf(
                stray,
                "has numbers beside it, but is not " + (frame.dates() == null ? "numbered" : "dated")
                        + " like the rows above. It was left out as a footer. If it is data, write it like them.");
    }

    private void warnOf(SampleRow row, String predicate) {
        remarks.warn(WarningKind.LAYOUT, origin.at(row.line()) + ": " + Origin.quote(row.label()) + " " + predicate);
    }
}
