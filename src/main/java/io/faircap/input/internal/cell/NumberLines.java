package io.faircap.input.internal.cell;

/** A run of lines that hold nothing but numbers as programs write them. It lasts until its cursor moves on. */
public final class NumberLines {
    /**
     * What each line must be like.
     *
     * @param decimalMark where it is {@link NumberText#NO_MARK}, only whole numbers are taken
     * @param key the column that has a whole number or an ISO date, which comes as its time; -1 for none
     */
    public record Form(int width, char decimalMark, int key, boolean dated) {}

    public final int firstLine;
    public final int count;

    private final double[] cells;
    private final int width;

    public NumberLines(int firstLine, int count, double[] cells, int width) {
        this.firstLine = firstLine;
        this.count = count;
        this.cells = cells;
        this.width = width;
    }

    /** Both count from 0. */
    public double get(int line, int column) {
        return cells[line * width + column];
    }

    /** Some columns of so many lines, line after line. */
    public void copy(int first, int lines, int[] columns, double[] into, int start) {
        double[] all = cells;
        for (int from = first * width, end = (first + lines) * width, at = start; from < end; from += width) {
            for (int column : columns) {
                into[at++] = all[from + column];
            }
        }
    }
}
