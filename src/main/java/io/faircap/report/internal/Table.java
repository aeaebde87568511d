package io.faircap.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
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

    /**
     * It may have fewer cells than the table has columns.
     *
     * @param depth how many groups of a tree stand above it
     * @param closed whether it only shows once the reader of a page opens its group
     */
    public record Row(Role role, int depth, boolean closed, List<Cell> cells) {}

    private record Draft(Role role, int depth, boolean closed, Supplier<Object[]> cells) {}

    private final String caption;
    private final List<Column> columns = new ArrayList<>();
    private final List<Draft> rows = new ArrayList<>();
    private final Set<String> dropped = new HashSet<>();
    private boolean tree;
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
        rows.add(new Draft(role, 0, false, () -> cells));
    }

    /** A row of a tree. A terminal never asks for the cells of a closed one. */
    public void branch(Role role, int depth, boolean closed, Supplier<Object[]> cells) {
        tree = true;
        rows.add(new Draft(role, depth, closed, cells));
    }

    /** Takes out a column that has nothing to say. */
    public void drop(String label) {
        dropped.add(label);
    }

    public void note(String note) {
        notes.add(note);
    }

    public Table withoutNotes() {
        notes.clear();
        return this;
    }

    public String caption() {
        return caption;
    }

    public List<Column> columns() {
        return columns.stream()
                .filter(column -> !dropped.contains(column.label()))
                .toList();
    }

    public boolean isTree() {
        return tree;
    }

    public List<Row> rows() {
        return rows(false);
    }

    public List<Row> rows(boolean withClosed) {
        return rows.stream()
                .filter(row -> withClosed || !row.closed())
                .map(row -> new Row(
                        row.role(), row.depth(), row.closed(), cells(row.cells().get())))
                .toList();
    }

    private List<Cell> cells(Object[] given) {
        return IntStream.range(0, given.length)
                .filter(at -> !dropped.contains(columns.get(at).label()))
                .mapToObj(at ->
                        given[at] instanceof Cell ready ? ready : Cell.of(given[at].toString(), Section.Tone.PLAIN))
                .toList();
    }

    public List<String> notes() {
        return notes;
    }
}
