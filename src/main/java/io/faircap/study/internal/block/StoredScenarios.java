package io.faircap.study.internal.block;

import io.faircap.FaircapException;
import io.faircap.input.internal.Loader;
import io.faircap.input.internal.ScenarioStack;
import io.faircap.input.internal.feed.FeedChecks;
import io.faircap.input.internal.feed.WatchedNames;
import io.faircap.input.internal.pnl.Assembly;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Notices;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.ScenarioBook;
import io.faircap.portfolio.internal.book.Staleness;
import io.faircap.study.internal.block.PortfolioDraft.Step;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Makes the portfolio of a block with the word {@code scenarios}: an engine's nightly vectors, and what the book then earned. */
final class StoredScenarios {
    private final PortfolioDraft draft;
    private final Source scenarios;
    private final Limits limits;
    private final Notices notices;
    private final ScenarioStack stack;

    /** Reads the vectors. */
    StoredScenarios(PortfolioDraft draft, Source scenarios, Limits limits, Notices notices) {
        this.draft = draft;
        this.scenarios = scenarios;
        this.limits = limits;
        this.notices = notices;
        this.stack = draft.at(Step.SCENARIOS, () -> {
            if (draft.holdings != null || !draft.every(Quantity.PNL, Quantity.LOSSES)) {
                throw new FaircapException(
                        "scenarios are the book's own P&L, so only pnl or losses, for what it then earned, can stand beside them.");
            }
            return draft.session()
                    .counting(
                            "nights",
                            (execution, done) ->
                                    ScenarioStack.read(scenarios, limits, execution, done::accept, notices));
        });
    }

    /** Reads the P&amp;L, and hands over the groups that came with it and with the vectors. */
    Portfolio portfolio(Consumer<Map<String, List<String>>> groups) {
        return draft.at(draft.sources.isEmpty() ? Step.SCENARIOS : Step.DATA, () -> {
            Assembly.Read earned = draft.sources.isEmpty()
                    ? null
                    : Loader.withGaps(draft.sources, List.of(), false, limits, notices)
                            .asDays();
            GappedTable realised = earned == null ? null : stack.renamed(earned);
            List<ReadOptions> bothSides = Stream.concat(Stream.of(scenarios), draft.sources.stream())
                    .map(Source::options)
                    .toList();
            Notices stale = WarningKind.STALE.under(WarningKind.STALE.decidingAmong(bothSides), notices);
            if (realised != null) {
                FeedChecks.ofRows(
                        realised,
                        draft.sources,
                        draft.horizon,
                        WatchedNames.beside(stack.vectorsBefore(realised)),
                        notices);
                Staleness.ofRealised(stack.dates(), realised, draft.lastDay().orElse(LocalDate.MAX), stale);
            }
            groups.accept(stack.groupsWith(earned == null ? Map.of() : earned.groups()));
            return ScenarioBook.portfolio(stack.dates(), stack.nights(), realised, draft.horizon, stale);
        });
    }

    /** Once the groups are known. */
    void checkNights(Portfolio whole) {
        FeedChecks.ofNights(stack.dates(), stack.nights(), whole.groups(), scenarios, notices);
    }
}
