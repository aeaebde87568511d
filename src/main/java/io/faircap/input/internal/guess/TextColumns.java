package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Remarks;
import java.util.List;
import java.util.function.Predicate;

/** Leaves out the columns of a wide table that turn out to be text throughout. */
public final class TextColumns {
    private TextColumns() {}

    /** Each with its place among the plan's amounts. */
    public static List<Constituent> kept(Plan plan, Predicate<Column> isText, Remarks remarks) {
        Frame frame = plan.frame();
        ColumnList text = plan.guessed() ? plan.amounts().where(isText) : ColumnList.NONE;
        if (text.size() == plan.amounts().size()
                && (!text.isEmpty() || plan.offered().isEmpty())) {
            throw frame.origin()
                    .refusal(
                            frame.outline().firstLine,
                            "no column holds amounts, beside the dates, row numbers and text. If one does, name it with columns:.");
        }
        for (Column column : text.without(frame.keys().first(1)).where(each -> each.has(CellKind.GARBLED))) {
            remarks.warn(
                    frame.origin().name() + ": the column " + column.quoted()
                            + " was left out as text, but some of it looks like amounts. If it is a constituent, remove the words from its cells. If not, name those that are with columns:.");
        }
        if (!text.isEmpty()) {
            remarks.leftOut("the text in " + text.quoted());
        }
        return Constituent.inOrder(plan.amounts().names()).stream()
                .filter(kept -> !text.contains(plan.amounts().get(kept.index())))
                .toList();
    }
}
