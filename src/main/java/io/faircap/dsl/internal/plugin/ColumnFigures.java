package io.faircap.dsl.internal.plugin;

import io.faircap.internal.data.Names;
import java.util.List;

/** A list with one figure for each constituent, which can also be asked by name. */
public final class ColumnFigures extends NumberList {
    private static final long serialVersionUID = 1;

    private final transient List<String> names;

    ColumnFigures(List<String> names, double[] values) {
        super(values);
        this.names = names;
    }

    public Double getAt(String name) {
        return get(Names.of(names).indexOf(name));
    }
}
