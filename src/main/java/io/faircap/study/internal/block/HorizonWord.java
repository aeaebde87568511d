package io.faircap.study.internal.block;

import io.faircap.FaircapException;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.internal.book.Horizon;
import java.util.List;

/** The word {@code horizon}. */
final class HorizonWord extends BlockWord {
    private static final Keyword<Boolean> GIVEN =
            Keyword.of("given", "true if the rows are such overlapping periods already", Given::flag);

    HorizonWord() {
        super(
                "horizon",
                "Makes each row the P&L of so many, overlapping",
                "portfolio { pnl 'desk.csv'; horizon 10 }",
                List.of(GIVEN));
    }

    @Override
    public void add(PortfolioDraft draft, List<?> raw) {
        Arguments arguments = Arguments.of(this, raw, 1);
        if (arguments.values().isEmpty()) {
            throw new FaircapException("horizon needs a number of rows, as in: " + example());
        }
        draft.setHorizon(new Horizon(
                Given.count("horizon", arguments.values().get(0)),
                arguments.get(GIVEN).orElse(false)));
    }
}
