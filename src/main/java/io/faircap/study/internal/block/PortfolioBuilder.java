package io.faircap.study.internal.block;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.HierarchyFile;
import io.faircap.input.internal.HoldingsReader;
import io.faircap.input.internal.Loader;
import io.faircap.input.internal.feed.FeedChecks;
import io.faircap.input.internal.feed.WatchedNames;
import io.faircap.input.internal.pnl.Assembly;
import io.faircap.input.internal.pnl.BookInMoney;
import io.faircap.input.internal.pnl.HeldBook;
import io.faircap.input.internal.pnl.UnitWorth;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Holdings;
import io.faircap.portfolio.internal.book.Horizon;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.portfolio.internal.book.Market;
import io.faircap.portfolio.internal.book.PositionBook;
import io.faircap.study.internal.block.PortfolioDraft.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what a finished portfolio block names, and makes the portfolio: of constant positions, or of a book that changes. */
public final class PortfolioBuilder {
    private final PortfolioDraft draft;
    private final Limits limits;
    private final Notices notices;

    /** The groups that came with the first source that has any. */
    private Map<String, List<String>> ofSources = Map.of();

    private @Nullable Market market;
    private @Nullable StoredScenarios stored;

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
        refuseTiny(whole);
        if (builder.stored != null) {
            builder.stored.checkNights(whole);
        }
        if (builder.market != null) {
            draft.session().setMarket(whole, currency.telling(builder.market));
        }
        currency.code().ifPresent(code -> draft.session().setCurrency(whole, code));
        return whole;
    }

    private static void refuseTiny(Portfolio table) {
        Matrix rows = Storage.of(table);
        if (IntStream.range(rows.first, rows.first + rows.rows).allMatch(row -> rows.gross[row] < 1 / Matrix.LARGEST)
                && IntStream.range(rows.first, rows.first + rows.rows).anyMatch(row -> rows.gross[row] > 0)) {
            throw new FaircapException(
                    "Every amount is below 1e-100 in size, where squares vanish and no statistic holds. Give the amounts in a smaller unit.");
        }
    }

    private void checkRows(GappedTable table) {
        FeedChecks.ofRows(table, draft.sources, draft.horizon, WatchedNames.ALL, notices);
    }

    private Portfolio table() {
        if (draft.simulated == null && draft.sources.isEmpty() && draft.scenarios == null) {
            throw new FaircapException(
                    "The portfolio has no data. Name it with pnl, losses, returns, prices or simulate, as in: portfolio { pnl 'desk.csv' }");
        }
        draft.at(Step.HORIZON, this::checkedHorizon);
        PortfolioDraft.Held held = draft.holdings;
        if (draft.scenarios != null) {
            stored = new StoredScenarios(draft, draft.scenarios, limits, notices);
            return stored.portfolio(this::noteGroups);
        }
        if (held == null) {
            return constant(null);
        }
        if (held.inUnits && (draft.simulated != null || !draft.every(Quantity.PRICES))) {
            return draft.at(Step.POSITIONS, () -> {
                throw new FaircapException(
                        "units need prices, to know what a unit is worth. For amounts of money, write positions.");
            });
        }
        HeldBook book = draft.at(Step.POSITIONS, () -> read(held));
        noteGroups(book.groups);
        if (book.hasPaths) {
            try {
                return holding(Holdings.of(book.holdings.amounts), book, held);
            } catch (Unpriced byPath) {
                // No source knows the holdings by their paths, so the last column of by: names the instruments.
            }
        }
        return holding(book.holdings, book, held);
    }

    private HeldBook read(PortfolioDraft.Held held) {
        Source source = held.source;
        if (source == null) {
            double[] amounts = held.amounts.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            return new HeldBook(
                    new GappedTable(
                            "the " + held.word, List.copyOf(held.amounts.keySet()), Storage.numbered(1), amounts),
                    held.options,
                    notices);
        }
        boolean inMoney = hasMoves()
                && draft.sources.stream().noneMatch(moves -> moves.options().hasAbsolute());
        return HoldingsReader.read(
                source.with(source.options().with(SourceKeywords.IN_MONEY, inMoney ? true : null)), limits, notices);
    }

    private boolean hasMoves() {
        return draft.simulated == null && draft.every(Quantity.PRICES, Quantity.RETURNS);
    }

    private boolean spans() {
        return draft.sources.stream().anyMatch(source -> source.options().missing == ReadOptions.Missing.SPAN);
    }

    private Portfolio holding(Holdings holdings, HeldBook book, PortfolioDraft.Held held) {
        // A unit earns a difference of prices as it stands, but one of cash is worth its rate.
        boolean drifts = held.inUnits
                && (draft.currency != null
                        || holdings.instruments.stream()
                                .anyMatch(name -> draft.sources.stream()
                                        .anyMatch(source -> !source.options().isAbsolute(name))));
        try {
            if (holdings.amounts.timeline.isDated() || drifts) {
                return changing(holdings, book, drifts);
            }
            Portfolio table = constant(holdings);
            tellWorth(holdings, book, null);
            return table;
        } catch (FaircapException problem) {
            throw held.source != null && problem.getCause() instanceof Loader.UnknownColumn column
                    ? new Unpriced(column, holdings.amounts, problem)
                    : problem;
        }
    }

    /** Positions that the study lists are in plain sight already. */
    private void tellWorth(Holdings holdings, HeldBook book, @Nullable GappedTable prices) {
        PortfolioDraft.Held held = requireNonNull(draft.holdings);
        if (prices != null) {
            BookInMoney.tell(holdings, name -> prices.lastKnown(name, Long.MAX_VALUE), notices);
        } else if (!held.inUnits && held.source != null && hasMoves()) {
            BookInMoney.tell(
                    holdings,
                    name -> draft.sources.stream()
                                    .anyMatch(source -> source.options().isAbsolute(name))
                            ? Double.NaN
                            : 1,
                    notices);
        }
        UnitWorth.check(book, prices, notices);
    }

    /** A table holds a name that no source has. */
    private static final class Unpriced extends FaircapException {
        private static final long serialVersionUID = 1L;

        Unpriced(Loader.UnknownColumn column, GappedTable holdings, FaircapException located) {
            super(
                    column.finding + " " + holdings.origin + " holds '" + column.name
                            + "'. If that has no market risk, as cash has not, list the other names in columns: on this line. If it is a holder, name the column of what it holds with instrument:.");
            setStackTrace(located.getStackTrace());
        }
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
        if (horizon.given() && horizon.rows() > 1 && spans()) {
            throw new FaircapException(
                    "Rows that overlap cannot be added up, so given: true cannot go with missing: 'span'.");
        }
        return horizon;
    }

    private Portfolio constant(@Nullable Holdings holdings) {
        List<String> instruments = holdings == null ? List.of() : holdings.distinctInstruments();
        Portfolio table = draft.simulated != null
                ? draft.simulated
                : draft.at(Step.DATA, () -> Loader.load(draft.sources, instruments, limits, notices));
        Map<String, Double> positions = new LinkedHashMap<>();
        Portfolio held;
        if (holdings != null && holdings.isShared()) {
            if (draft.simulated != null) {
                throw new FaircapException(
                        "A simulated portfolio takes one position in each name, so it takes no instrument:.");
            }
            held = draft.at(Step.POSITIONS, () -> holdings.under(table));
        } else {
            noteGroups(GroupColumns.members(table));
            instruments.forEach(
                    name -> positions.put(name, requireNonNull(holdings).amounts.get(0, positions.size())));
            held = positions.isEmpty()
                    ? table
                    : draft.at(Step.POSITIONS, () -> table.withGroups(Map.of()).withPositions(positions));
        }
        if (draft.simulated != null) {
            market = positions.isEmpty() ? null : new SimulatedMarket(table, positions, draft.horizon);
        } else if (holdings != null || hasMoves()) {
            market = market(instruments.isEmpty() ? table.names() : instruments, table.timeline(), false, false);
        }
        if (draft.simulated == null) {
            checkRows(GappedTable.of(
                    Phrases.list(draft.sources.stream().map(Source::shownAs).toList()),
                    holdings != null && holdings.isShared() ? table : held));
        }
        return draft.at(Step.HORIZON, () -> draft.horizon.periodsOf(held));
    }

    private Market market(List<String> held, Timeline rows, boolean keepsGaps, boolean inUnits) {
        return new SourceMarket(
                draft.sources,
                spans() ? new SourceMarket.Calendar(held, rows, keepsGaps) : null,
                inUnits,
                draft.horizon,
                limits,
                notices);
    }

    /** Of dated holdings, or of constant units, which are held from the first price on. */
    private Portfolio changing(Holdings holdings, HeldBook book, boolean inUnits) {
        GappedTable amounts = holdings.amounts;
        boolean dated = amounts.timeline.isDated();
        if (draft.simulated != null) {
            throw new FaircapException("Simulated days have no dates, so dated positions cannot be matched with them.");
        }
        boolean keepsGaps = dated || !spans();
        Map<String, Long> heldUntil = dated && spans() ? holdings.heldUntil() : null;
        List<Source> sources = draft.sources.stream()
                .map(moves -> moves.with(moves.options().with(SourceKeywords.HELD_UNTIL, heldUntil)))
                .toList();
        Assembly.Read read = draft.at(
                Step.DATA,
                () -> Loader.read(sources, holdings.distinctInstruments(), keepsGaps, inUnits, limits, notices)
                        .withGaps()
                        .asDays());
        GappedTable moves = read.table();
        GappedTable prices = read.prices();
        noteGroups(holdings.isShared() ? Map.of() : read.groups());
        market = market(holdings.distinctInstruments(), moves.timeline, keepsGaps, inUnits);
        if (dated && !moves.timeline.isDated()) {
            throw new FaircapException(
                    moves.origin + " has no dates, so those of " + amounts.origin + " cannot be matched with it.");
        }
        Source source = requireNonNull(draft.holdings).source;
        Notices ofBooks = source == null ? notices : WarningKind.STALE.under(source.options(), notices);
        return draft.at(Step.POSITIONS, () -> {
            Holdings books = holdings.with(
                    dated
                            ? draft.lastDay()
                                    .map(day -> amounts.through(day, moves.days()))
                                    .orElse(amounts)
                            : new GappedTable(
                                    "the units",
                                    amounts.names,
                                    Instants.range((prices == null ? moves : prices).timeline, 0, 1),
                                    amounts.values(IntStream.range(0, amounts.names.size())
                                            .toArray())));
            Portfolio earned = PositionBook.portfolio(
                    books, moves, prices, draft.horizon, source != null && source.options().trades, ofBooks);
            tellWorth(books, book, prices);
            checkRows(moves);
            if (source != null) {
                FeedChecks.ofBooks(books.amounts, source, notices);
            }
            return earned;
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
