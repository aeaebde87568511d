package io.faircap.input.internal.cell;

import io.faircap.input.internal.source.Origin;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some columns of one table. Two with the same place count as one, whatever they are called. */
public final class ColumnList extends AbstractList<Column> {
    public static final ColumnList NONE = of(Stream.empty());

    private final List<Column> columns;
    private final BitSet places = new BitSet();

    private ColumnList(List<Column> columns) {
        this.columns = columns;
        columns.forEach(column -> places.set(column.index()));
    }

    public static ColumnList of(Stream<Column> columns) {
        return new ColumnList(columns.toList());
    }

    public static ColumnList of(@Nullable Column column) {
        return of(Stream.ofNullable(column));
    }

    @Override
    public Column get(int at) {
        return columns.get(at);
    }

    @Override
    public int size() {
        return columns.size();
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return item instanceof Column column && places.get(column.index());
    }

    public ColumnList where(Predicate<Column> test) {
        return of(columns.stream().filter(test));
    }

    public ColumnList where(ColumnWords words) {
        return where(column -> column.is(words));
    }

    public ColumnList without(ColumnWords words) {
        return where(column -> !column.is(words));
    }

    public ColumnList without(ColumnList others) {
        return where(column -> !others.contains(column));
    }

    public ColumnList and(ColumnList more) {
        return of(Stream.concat(stream(), more.without(this).stream()));
    }

    /** These, or the others if there are none. */
    public ColumnList or(ColumnList others) {
        return isEmpty() ? others : this;
    }

    public ColumnList first(int most) {
        return new ColumnList(subList(0, Math.min(most, size())));
    }

    public ColumnList last() {
        return of(isEmpty() ? null : get(size() - 1));
    }

    public boolean has(Predicate<Column> test) {
        return columns.stream().anyMatch(test);
    }

    public boolean has(ColumnWords words) {
        return has(column -> column.is(words));
    }

    /** The place after the rightmost. */
    public int end() {
        return places.length();
    }

    public List<Integer> places() {
        return columns.stream().map(Column::index).toList();
    }

    public int[] indexes() {
        return columns.stream().mapToInt(Column::index).toArray();
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    public String quoted() {
        return Origin.quote(names());
    }
}
