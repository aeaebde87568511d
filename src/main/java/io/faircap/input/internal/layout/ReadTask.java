package io.faircap.input.internal.layout;

import io.faircap.input.internal.source.ColumnRoles;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.table.Selection;

/** What one source is read for, under which limits, and where remarks on it go. */
record ReadTask(Source source, Selection selection, Limits limits, Remarks remarks) {
    ReadOptions options() {
        return source.options();
    }

    ColumnRoles roles() {
        return source.options().roles();
    }

    ReadTask with(Selection other) {
        return new ReadTask(source, other, limits, remarks);
    }
}
