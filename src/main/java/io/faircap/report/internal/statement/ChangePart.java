package io.faircap.report.internal.statement;

import static io.faircap.report.internal.statement.StatementPart.movement;
import static io.faircap.report.internal.statement.StatementPart.number;

import io.faircap.internal.data.Rounding;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import java.util.List;

/** Why a member's charge moved between two closes. */
final class ChangePart implements StatementPart {
    @Override
    public String title() {
        return "Why the charge moved";
    }

    @Override
    public List<Section.Finding> sentences(Fields own, Fields book, Digits money) {
        return List.of(new Section.Finding(
                "The charge of " + own.get("name") + " is "
                        + movement(
                                Rounding.zeroIfNoise(
                                        number(own, "after") - number(own, "before"), Math.abs(number(own, "after"))),
                                money)
                        + ", at " + money.of(number(own, "after")) + ".",
                Section.Tone.PLAIN));
    }
}
