package io.faircap.study.internal.block;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.HierarchyFile;
import io.faircap.input.internal.HoldingsReader;
import io.faircap.input.internal.Loader;
import io.faircap.input.internal.ScenarioStack;
import io.faircap.input.internal.pnl.Assembly;
import io.faircap.input.internal.source.Doubt;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Notices;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Horizon;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.portfolio.internal.book.Market;
import io.faircap.portfolio.internal.book.PositionBook;
import io.faircap.portfolio.internal.book.ScenarioBook;
import io.faircap.study.internal.block.PortfolioDraft.Holdings;
import io.faircap.study.internal.block.PortfolioDraft.Step;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads what a finished portfolio block names, and makes the portfolio: of constant positions, or of a book that changes. */
public final class PortfolioBuilder {
    private final PortfolioDraft draft;
    private final Limits limits;
    private final Notices notices;

    /** The groups that came with the first source that has any. */
    private Map<String, List<String>> ofSources = Map.of();

    private @Nullable Market market;

    private PortfolioBuilder(PortfolioDraft draft) {
        this.draft = draft;
        this.limits = draft.session().settings().limits();
        this.notices = draft.session().console();
    }

    public static Portfolio build(PortfolioDraft draft) {
        PortfolioBuilder builder = new PortfolioBuilder(draft);
        StudyCurrency currency = new StudyCurrency(draft, builder.limits, builder.notices);
        Portfolio table = builder.table();
        currency.tell(table);
        Portfolio whole = draft.at(Step.GROUPS, () -> table.withGroups(builder.groups(table.names())));
        if (builder.market != null) {
            draft.session().setMarket(whole, currency.telling(builder.market));
        }
        currency.code().ifPresent(code -> draft.session().setCurrency(whole, code));
        return whole;
    }

    private Portfolio table() {
        if (draft.simulated == null && draft.sources.isEmpty() && draft.scenarios == null) {
            throw new FaircapException(
                    "The portfolio has no data. Name it with pnl, losses, returns, prices or simulate, as in: portfolio { pnl 'desk.csv' }");
        }
        draft.at(Step.HORIZON, this::checkedHorizon);
        Holdings holdings = draft.holdings;
        if (draft.scenarios != null) {
            return ofScenarios(draft.scenarios);
        }
        if (holdings == null) {
            return constant(Map.of());
        }
        if (holdings.inUnits && (draft.simulated != null || !every(Quantity.PRICES))) {
            return draft.at(Step.POSITIONS, () -> {
                throw new FaircapException(
                        "units need prices, to know what a unit is worth. For amounts of money, write positions.");
            });
        }
        // A unit earns a difference of prices as it stands, but one of cash is worth its rate.
        boolean drifts = holdings.inUnits
                && (draft.currency != null
                        || draft.sources.stream()
                                .anyMatch(source -> source.options().change == ReadOptions.Change.RELATIVE));
        Source source = holdings.source;
        if (source == null) {
            return drifts ? drifting(holdings.amounts) : constant(holdings.amounts);
        }
        boolean inMoney = draft.simulated == null
                && every(Quantity.PRICES, Quantity.RETURNS)
                && draft.sources.stream().allMatch(moves -> moves.options().change == ReadOptions.Change.RELATIVE);
        Assembly.Read read = draft.at(
                Step.POSITIONS,
                () -> HoldingsReader.read(
                        source.with(source.options().with(SourceKeywords.IN_MONEY, inMoney ? true : null)),
                        limits,
                        notices));
        noteGroups(read.groups());
        GappedTable table = read.table();
        try {
            if (table.timeline.isDated()) {
                return changing(table, drifts);
            }
            Map<String, Double> amounts = new LinkedHashMap<>();
            table.names.forEach(name -> amounts.put(name, table.get(0, amounts.size())));
            return drifts ? drifting(amounts) : constant(amounts);
        } catch (FaircapException problem) {
            throw problem.getCause() instanceof Loader.UnknownColumn unpriced
                    ? unpriced(unpriced, table, problem)
                    : problem;
        }
    }

    private static FaircapException unpriced(
            Loader.UnknownColumn column, GappedTable holdings, FaircapException located) {
        FaircapException advised = new FaircapException(
                column.finding + " " + holdings.origin + " holds '" + column.name
                        + "'. If that has no market risk, as cash has not, list the other names in columns: on this line.");
        advised.setStackTrace(located.getStackTrace());
        return advised;
    }

    private boolean every(Quantity... quantities) {
        return draft.sources.stream().map(Source::quantity).allMatch(List.of(quantities)::contains);
    }

    private Horizon checkedHorizon() {
        Horizon horizon = draft.horizon;
        if (draft.overlap > 1 && !horizon.equals(new Horizon(draft.overlap, true))) {
            throw new FaircapException("The rows of the portfolio that is a source overlap. Say so here too: horizon "
                    + draft.overlap + ", given: true");
        }
        if (horizon.given()
                && horizon.rows() > 1
                && (draft.simulated != null
                        || draft.sources.stream().anyMatch(source -> source.quantity() == Quantity.PRICES))) {
            throw new FaircapException(
                    "given: true is for rows that overlap already, which those of prices and simulate never do. Leave it out.");
        }
        return horizon;
    }

    private Portfolio constant(Map<String, Double> positions) {
        Portfolio table = draft.simulated != null
                ? draft.simulated
                : draft.at(
                        Step.DATA, () -> Loader.load(draft.sources, List.copyOf(positions.keySet()), limits, notices));
        noteGroups(GroupColumns.members(table));
        Portfolio held = positions.isEmpty()
                ? table
                : draft.at(Step.POSITIONS, () -> table.withGroups(Map.of()).withPositions(positions));
        if (draft.simulated != null) {
            market = positions.isEmpty() ? null : new SimulatedMarket(table, positions, draft.horizon);
        } else if (!positions.isEmpty() || every(Quantity.PRICES, Quantity.RETURNS)) {
            market = new SourceMarket(draft.sources, false, draft.horizon, limits, notices);
        }
        return draft.at(Step.HORIZON, () -> draft.horizon.periodsOf(held));
    }

    /** Constant units, which are held from the first price on. */
    private Portfolio drifting(Map<String, Double> units) {
        Assembly.Read read = readMarket(List.copyOf(units.keySet()), true);
        GappedTable prices = read.prices();
        Timeline start = Instants.range((prices == null ? read.table() : prices).timeline, 0, 1);
        return book(
                new GappedTable(
                        "the units",
                        List.copyOf(units.keySet()),
                        start,
                        units.values().stream().mapToDouble(Double::doubleValue).toArray()),
                read);
    }

    private Portfolio changing(GappedTable holdings, boolean inUnits) {
        if (draft.simulated != null) {
            throw new FaircapException("Simulated days have no dates, so dated positions cannot be matched with them.");
        }
        Assembly.Read read = readMarket(holdings.names, inUnits);
        if (!read.table().timeline.isDated()) {
            throw new FaircapException(read.table().origin + " has no dates, so those of " + holdings.origin
                    + " cannot be matched with it.");
        }
        // The end of any source's period is the end of the whole portfolio's.
        Optional<LocalDate> end = draft.sources.stream()
                .map(source -> source.options().to)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder());
        return book(
                draft.at(
                        Step.POSITIONS,
                        () -> end.map(day -> holdings.through(day, read.table().days()))
                                .orElse(holdings)),
                read);
    }

    private Assembly.Read readMarket(List<String> names, boolean withPrices) {
        Assembly.Read read =
                draft.at(Step.DATA, () -> days(Loader.withGaps(draft.sources, names, withPrices, limits, notices)));
        noteGroups(read.groups());
        market = new SourceMarket(draft.sources, withPrices, draft.horizon, limits, notices);
        return read;
    }

    private static Assembly.Read days(Assembly.Read read) {
        if (read.hasProbabilities()) {
            throw new FaircapException(
                    "A book that changes needs a series of days, so its sources cannot have probability:.");
        }
        return read;
    }

    private Portfolio book(GappedTable holdings, Assembly.Read read) {
        Source source = requireNonNull(draft.holdings).source;
        Notices ofBooks = source == null ? notices : Doubt.STALE.under(source.options(), notices);
        return draft.at(
                Step.POSITIONS,
                () -> PositionBook.portfolio(
                        holdings,
                        read.table(),
                        read.prices(),
                        draft.horizon,
                        source != null && source.options().trades,
                        ofBooks));
    }

    private Portfolio ofScenarios(Source scenarios) {
        ScenarioStack stack = draft.at(Step.SCENARIOS, () -> {
            if (draft.holdings != null || !every(Quantity.PNL, Quantity.LOSSES)) {
                throw new FaircapException(
                        "scenarios are the book's own P&L, so only pnl or losses, for what it then earned, can stand beside them.");
            }
            return draft.session()
                    .counting(
                            "nights",
                            (execution, done) ->
                                    ScenarioStack.read(scenarios, limits, execution, done::accept, notices));
        });
        return draft.at(draft.sources.isEmpty() ? Step.SCENARIOS : Step.DATA, () -> {
            Assembly.Read earned = draft.sources.isEmpty()
                    ? null
                    : days(Loader.withGaps(draft.sources, List.of(), false, limits, notices));
            noteGroups(stack.groupsWith(earned == null ? Map.of() : earned.groups()));
            return ScenarioBook.portfolio(
                    stack.dates(),
                    stack.nights(),
                    earned == null ? null : stack.renamed(earned),
                    draft.horizon,
                    Doubt.STALE.under(scenarios.options(), notices));
        });
    }

    private void noteGroups(Map<String, List<String>> groups) {
        if (ofSources.isEmpty()) {
            ofSources = groups;
        }
    }

    /** Those of the sources, as far as the portfolio has their constituents; of the files; and of the study. */
    private Map<String, List<String>> groups(List<String> constituents) {
        Map<String, List<String>> all = GroupColumns.within(ofSources, constituents);
        BiConsumer<String, List<String>> define = (name, members) -> {
            if (all.put(name, members) != null) {
                throw new FaircapException(
                        "The group '" + name
                                + "' is defined twice, among by:, the files of groups and the study's own. Keep one, or rename it.");
            }
        };
        draft.hierarchies.forEach(
                file -> HierarchyFile.read(file, constituents, limits, notices).forEach(define));
        draft.groups.forEach(define);
        return all;
    }
}
