package io.faircap.study.internal.block;

import io.faircap.FaircapException;
import io.faircap.input.internal.QueryKeywords;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Keyword;
import java.util.List;
import java.util.Optional;

/** The word {@code scenarios}. */
final class ScenariosWord extends BlockWord {

    ScenariosWord() {
        super(
                "scenarios",
                "The P&L vectors that a risk engine stored at each close; pnl beside it is what was then earned",
                "portfolio { scenarios([Close: ['2024-01-02', '2024-01-02'], FX: [-3, 1]], asOf: 'Close') }",
                Keyword.join(List.of(SourceKeywords.AS_OF, SourceKeywords.CURRENCY), QueryKeywords.WITH_SOURCES));
    }

    @Override
    public Optional<Keyword<?>> subject() {
        return aPath();
    }

    @Override
    public void add(PortfolioDraft draft, List<?> raw) {
        Arguments arguments = QueryKeywords.withSource(this, raw);
        if (!arguments.has(SourceKeywords.AS_OF)) {
            throw new FaircapException(
                    "scenarios needs asOf:, the column of the close at which each vector was made. For the vectors of one close alone, use pnl.");
        }
        draft.setScenarios(
                draft.session().source(Quantity.PNL, arguments.values().get(0), arguments));
    }
}
