package io.faircap.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table whose numbers are already written out. */
public final class Table {
    /** What a row stands for. */
    public enum Role {
        ITEM,
        GROUP,
        TOTAL
    }

    /** Numbers are set flush right. */
    public record Column(String label, boolean numeric) {}

    /** Text, or else a bar whose length is from −1 to 1. */
    public record Cell(String text, Section.Tone tone, double bar) {
        public static Cell of(String text, Section.Tone tone) {
            return new Cell(text, tone, 0);
        }

        public static Cell bar(double length) {
            return new Cell("", Section.Tone.PLAIN, Double.isFinite(length) ? length : 0);
        }
    }

    /** It may have fewer cells than the table has columns. */
    public record Row(Role role, List<Cell> cells) {}

    private final String caption;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    public Table(String caption) {
        this.caption = caption;
    }

    public Table text(String label) {
        columns.add(new Column(label, false));
        return this;
    }

    public Table numbers(String... labels) {
        Arrays.stream(labels).forEach(label -> columns.add(new Column(label, true)));
        return this;
    }

    /** Each cell is a {@link Cell} or text. */
    public void row(Role role, Object... cells) {
        rows.add(new Row(
                role,
                Arrays.stream(cells)
                        .map(cell -> cell instanceof Cell ready ? ready : Cell.of(cell.toString(), Section.Tone.PLAIN))
                        .toList()));
    }

    /** Takes out a column that has nothing to say. */
    public void drop(String label) {
        int index = columns.stream().map(Column::label).toList().indexOf(label);
        columns.remove(index);
        rows.replaceAll(row -> new Row(
                row.role(),
                IntStream.range(0, row.cells().size())
                        .filter(at -> at != index)
                        .mapToObj(row.cells()::get)
                        .toList()));
    }

    public void note(String note) {
        notes.add(note);
    }

    public String caption() {
        return caption;
    }

    public List<Column> columns() {
        return columns;
    }

    public List<Row> rows() {
        return rows;
    }

    public List<String> notes() {
        return notes;
    }
}
