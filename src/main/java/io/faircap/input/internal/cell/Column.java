package io.faircap.input.internal.cell;

import io.faircap.input.internal.source.Origin;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A column of a table, with what its first rows hold.
 *
 * @param name one that the study can use, also where the heading is empty
 * @param index its place among the cells of a row, counted from 0
 */
public record Column(String name, String heading, int index, Sample sample) {
    /** The first rows of a table's data. */
    public interface Sample {
        int count(int column, CellKind kind);

        int filled(int column);

        List<String> cells(int column);
    }

    public Column named(String other) {
        return new Column(other, heading, index, sample);
    }

    public String quoted() {
        return Origin.quote(name);
    }

    public boolean is(ColumnWords words) {
        return words.fits(name);
    }

    public int count(CellKind kind) {
        return sample.count(index, kind);
    }

    public boolean has(CellKind kind) {
        return count(kind) > 0;
    }

    public int filled() {
        return sample.filled(index);
    }

    public boolean isFilled() {
        return filled() > 0;
    }

    public boolean isText() {
        return !has(CellKind.NUMBER) && has(CellKind.TEXT);
    }

    /** But for those that are empty or stand in a summary row. */
    public List<String> cells() {
        return sample.cells(index);
    }

    public boolean allMatch(String pattern) {
        return cells().stream().allMatch(Pattern.compile(pattern).asMatchPredicate());
    }

    /** Whether no cell repeats another. */
    public boolean isDistinct() {
        List<String> cells = cells();
        return Set.copyOf(cells).size() == cells.size();
    }

    /** Under either decimal mark. */
    public double[] numbers() {
        NumberText number = new NumberText();
        return cells().stream()
                .mapToDouble(cell -> number.scan(cell)
                        ? number.value(number.provenMark() == ',' ? ',' : '.', number.isPercent())
                        : Double.NaN)
                .filter(Double::isFinite)
                .toArray();
    }
}
