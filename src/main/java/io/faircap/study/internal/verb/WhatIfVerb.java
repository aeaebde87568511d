package io.faircap.study.internal.verb;

import static java.util.Objects.requireNonNull;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.followup.Change;
import io.faircap.estimator.internal.followup.Increment;
import io.faircap.input.internal.GivenSource;
import io.faircap.input.internal.source.Hierarchy;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Group;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.portfolio.internal.SliceStack;
import io.faircap.portfolio.internal.Sliced;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Market;
import io.faircap.portfolio.internal.book.SameRows;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.View;
import io.faircap.report.internal.view.WhatIfView;
import io.faircap.study.internal.config.DefaultKeywords;
import io.faircap.study.internal.session.GivenPortfolio;
import io.faircap.study.internal.session.ModelChoice;
import io.faircap.study.internal.session.Session;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The verb {@code whatIf}. */
public final class WhatIfVerb extends ModelAnalysis {
    private static final Keyword<Object> ADDING = Keyword.any(
            "adding",
            "amounts by name, such as [AAPL: 500_000] or [Elm: [Crude: -1e5]] for one holder, or a portfolio with a candidate's P&L");
    private static final Keyword<List<String>> WITHOUT = Keyword.of(
                    "without", "constituents or groups to leave out", Given::names)
            .offering(Keyword.Offer.COLUMNS);

    /** A book after a step, the step in words, and the groups of the constituents that it brings. */
    private record Step(Portfolio book, String words, Map<String, String> parents) {
        Step(Portfolio book, String words) {
            this(book, words, Map.of());
        }
    }

    public WhatIfVerb() {
        super(
                "whatIf",
                "Shows everyone's capital before and after a trade",
                "whatIf without: ['Credit']",
                List.of(ADDING, WITHOUT, DefaultKeywords.WINDOW, ChosenClose.ON, ModelChoice.LESS_MEAN));
    }

    @Override
    View analyse(Session session, Arguments arguments, Portfolio portfolio, Execution execution) {
        Model model = model(session, arguments);
        if (!arguments.has(ADDING) && !arguments.has(WITHOUT)) {
            throw new FaircapException("whatIf needs a change, as in: whatIf adding: [AAPL: 500_000], or " + example());
        }
        ChosenClose close = ChosenClose.of(
                portfolio, arguments, arguments.get(DefaultKeywords.WINDOW).or(session::lastWindow));
        Portfolio before = close.window();
        Optional<Step> added = arguments.get(ADDING).map(written -> add(written, before, portfolio, session));
        Portfolio larger = added.map(Step::book).orElse(before);
        List<String> left = arguments.get(WITHOUT).orElse(List.of());
        int[] dropped = columnsOf(left, before);
        if (Arrays.stream(dropped)
                .anyMatch(column -> !Arrays.equals(
                        Arrays.copyOf(Storage.of(before).copyColumn(column), larger.days()),
                        larger.column(before.names().get(column))))) {
            throw new FaircapException(
                    "adding: changes a name that without: leaves out. Give only one of them for it.");
        }
        int[] droppedAfter = Arrays.stream(dropped)
                .map(column -> larger.indexOf(before.names().get(column)))
                .toArray();
        Optional<Portfolio> after = dropped.length == larger.names().size()
                ? Optional.empty()
                : Optional.of(Increment.remainder(larger, droppedAfter));
        String words = Stream.concat(
                        added.map(Step::words).stream(),
                        left.isEmpty() ? Stream.empty() : Stream.of("without " + Phrases.list(left)))
                .collect(Collectors.joining(", "));
        Portfolio layout = grouped(portfolio, added.map(Step::parents).orElse(Map.of()));
        return new WhatIfView(
                Change.ofBook(model, layout, Optional.of(Storage.asPartOf(larger, before)), after),
                words,
                before,
                close.book());
    }

    /** The names and groups, with some more constituents in theirs. */
    private static Portfolio grouped(Portfolio portfolio, Map<String, String> parents) {
        if (parents.isEmpty()) {
            return portfolio;
        }
        List<String> names = Stream.concat(portfolio.names().stream(), parents.keySet().stream())
                .toList();
        Map<String, List<String>> groups = GroupColumns.members(portfolio);
        parents.forEach((name, group) -> groups.merge(
                group,
                List.of(name),
                (old, more) -> Stream.concat(old.stream(), more.stream()).toList()));
        return Portfolio.of(names, new double[1][names.size()]).withGroups(groups);
    }

    private static int[] columnsOf(List<String> written, Portfolio window) {
        Map<String, int[]> columns = GroupColumns.byName(window);
        Names known = Names.of(Stream.concat(window.names().stream(), GroupColumns.names(window).stream())
                .toList());
        return written.stream()
                .map(name -> known.list()
                        .get(known.find(name)
                                .orElseThrow(() -> new FaircapException(
                                        "The book holds no '" + name + "'." + Phrases.suggestion(name, known.list())
                                                + " It has " + Phrases.list(known.list()) + "."))))
                .flatMapToInt(name -> Arrays.stream(requireNonNull(columns.get(name))))
                .distinct()
                .toArray();
    }

    private static Step add(Object written, Portfolio window, Portfolio whole, Session session) {
        Optional<Portfolio> candidate = GivenPortfolio.other(ADDING, written, whole);
        if (candidate.isPresent()) {
            Optional<String> other = session.currencyOf(candidate.get());
            if (other.isPresent()
                    && session.currencyOf(whole)
                            .filter(own -> !own.equals(other.get()))
                            .isPresent()) {
                throw new FaircapException("The candidate is in " + other.get()
                        + ". Give it the book's currency, with the word currency.");
            }
            session.currencyOf(whole)
                    .filter(own -> other.isEmpty())
                    .ifPresent(own -> session.console()
                            .note("The candidate names no currency, and is taken to be in " + own + "."));
        }
        if (!window.slices().isEmpty()) {
            return addSlices(candidate, window);
        }
        if (candidate.isPresent()) {
            Sliced.refuse(candidate.get().slices(), "adding: to this book");
            if (candidate.get().changes() || candidate.get().horizon() != whole.horizon()) {
                throw new FaircapException("A candidate needs constant positions, and the book's horizon of "
                        + Phrases.count(whole.horizon(), "row") + ".");
            }
            return addPnl(candidate.get(), window, whole);
        }
        if (written instanceof GappedTable table) {
            if (whole.horizon() > 1) {
                throw new FaircapException("A candidate needs the book's horizon of "
                        + Phrases.count(whole.horizon(), "row") + ". Make it a portfolio with that horizon.");
            }
            return addPnl(table, window, whole);
        }
        if (!(written instanceof Map<?, ?> map) || map.isEmpty()) {
            throw Given.wrong(
                    ADDING.name(),
                    "amounts by name, such as [AAPL: 500_000], or what portfolio { ... } returned",
                    written);
        }
        if (map.values().stream().allMatch(Given::isList)) {
            return addPnl(GivenSource.byColumn(Given.named(map)), window, whole);
        }
        List<Market.Trade> trades = new ArrayList<>();
        List<String> words = new ArrayList<>();
        Map<String, String> parents = new LinkedHashMap<>();
        Given.named(map).forEach((name, value) -> {
            if (value instanceof Map<?, ?> own && !own.isEmpty()) {
                Given.named(own).forEach((instrument, amount) -> {
                    trades.add(trade(constituentFor(name, instrument, whole, parents), instrument, amount));
                    words.add(inWords(trades.get(trades.size() - 1)) + " for " + name);
                });
            } else {
                trades.add(trade(null, name, value));
                words.add(inWords(trades.get(trades.size() - 1)));
            }
        });
        Market market = session.marketOf(whole)
                .orElseThrow(
                        () -> new FaircapException(
                                "This portfolio is P&L, not amounts under prices or returns, so there are no amounts to change. Give adding: a portfolio with the candidate's P&L, or give the book positions."));
        return new Step(market.add(window, whole, trades), "adding " + Phrases.list(words), parents);
    }

    private static Market.Trade trade(@Nullable String constituent, String instrument, @Nullable Object amount) {
        return new Market.Trade(constituent, instrument, Given.number("The amount of " + instrument, amount));
    }

    private static String inWords(Market.Trade trade) {
        double amount = trade.amount();
        return (amount == Math.rint(amount) ? new Digits(0).of(amount) : Phrases.plain(amount)) + " of "
                + trade.instrument();
    }

    /** The holder itself; or where that is a group, its holding of the instrument, which may be new to it. */
    private static String constituentFor(
            String holder, String instrument, Portfolio whole, Map<String, String> parents) {
        OptionalInt place = Names.of(GroupColumns.names(whole)).find(holder);
        if (place.isEmpty()) {
            Names names = Names.of(whole.names());
            return names.find(holder).stream()
                    .mapToObj(names.list()::get)
                    .findFirst()
                    .orElse(holder);
        }
        Group group = whole.groups().get(place.getAsInt());
        String ending = Names.key(Hierarchy.JOINT + instrument);
        return group.members().stream()
                .filter(member -> group.constituents().contains(member)
                        && Names.key(Hierarchy.JOINT + member).endsWith(ending))
                .findFirst()
                .orElseGet(() -> {
                    String path = group.name() + Hierarchy.JOINT + instrument;
                    parents.put(path, group.name());
                    return path;
                });
    }

    private static Step addSlices(Optional<Portfolio> candidate, Portfolio window) {
        Portfolio trade = candidate
                .filter(given -> !given.changes()
                        && given.horizon() == window.horizon()
                        && !given.slices().isEmpty())
                .orElseThrow(() -> new FaircapException(
                        "This book is in slices, so adding: needs a portfolio of one close with the same horizon, and slices: "
                                + Phrases.literal(List.copyOf(
                                        window.slices().get(0).labels().keySet())) + "."));
        return new Step(
                new SliceStack().addAll(window).addAll(trade).portfolio(), "adding " + Phrases.list(trade.names()));
    }

    private static Step addPnl(Portfolio candidate, Portfolio window, Portfolio whole) {
        return addPnl(GappedTable.of("the candidate", candidate), window, whole);
    }

    private static Step addPnl(GappedTable candidate, Portfolio window, Portfolio whole) {
        return new Step(
                SameRows.plus(window, candidate.names, SameRows.columns(candidate, window, whole)),
                "adding " + Phrases.list(candidate.names));
    }
}
