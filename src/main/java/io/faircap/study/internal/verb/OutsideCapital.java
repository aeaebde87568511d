package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.backtest.DailyCapital;
import io.faircap.input.internal.GivenSource;
import io.faircap.input.internal.Loader;
import io.faircap.input.internal.QueryKeywords;
import io.faircap.input.internal.feed.FeedChecks;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Notices;
import io.faircap.internal.data.Names;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.internal.keyword.Signature;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.study.internal.session.Console;
import io.faircap.study.internal.session.Session;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the allocations of {@code capital:}, in a backtest or a comparison, and their value-at-risk. */
final class OutsideCapital {
    static final Keyword<Object> CAPITAL = Keyword.any("capital", "allocations made elsewhere: a path, a map or rows")
            .offering(Keyword.Offer.PATHS);
    static final Keyword<Object> VALUE_AT_RISK = Keyword.any(
                    "valueAtRisk", "with capital: one of its columns, a path, or numbers")
            .offering(Keyword.Offer.PATHS);
    static final Keyword<Double> VALUE_AT_RISK_ALPHA = Keyword.of(
            "valueAtRiskAlpha", "the alpha of valueAtRisk:, where the capital has another, such as 0.01", Given::alpha);
    static final List<Keyword<?>> KEYWORDS =
            Keyword.join(List.of(CAPITAL, VALUE_AT_RISK, VALUE_AT_RISK_ALPHA, Lag.KEYWORD), SourceKeywords.OF_SOURCES);

    private static final List<Keyword<?>> DIALECT = List.of(
            SourceKeywords.MISSING,
            SourceKeywords.DATE_FORMAT,
            SourceKeywords.DECIMAL,
            SourceKeywords.SEPARATOR,
            SourceKeywords.ENCODING);

    private static final Signature ENTRY = new Signature() {
        @Override
        public String name() {
            return "An entry with capital:";
        }

        @Override
        public String example() {
            return "[name: 'Production', capital: 'capital.csv', valueAtRisk: 'var.csv']";
        }

        @Override
        public List<Keyword<?>> keywords() {
            return KEYWORDS;
        }
    };

    private OutsideCapital() {}

    /** Whether an entry in the list of {@code compare} is another system's allocations. */
    static boolean isEntry(@Nullable Object entry) {
        return entry instanceof Map<?, ?> map
                && (map.containsKey(CAPITAL.name()) || map.containsKey(VALUE_AT_RISK.name()));
    }

    static DailyCapital readEntry(Map<?, ?> entry, Portfolio portfolio, RiskMeasure measure, Session session) {
        Map<String, @Nullable Object> options = Given.named(entry);
        Object name = options.remove("name");
        if (name == null || !options.containsKey(CAPITAL.name())) {
            throw new FaircapException(
                    "Allocations made elsewhere need a name and their capital, as in " + ENTRY.example() + ".");
        }
        return read(Arguments.of(ENTRY, List.of(options), 0), portfolio, measure, session)
                .withName(Given.text("name", name));
    }

    /** {@code name:} is the title, as in an entry. But a constituent's name says whose capital a single column is. */
    static DailyCapital readNamed(Arguments arguments, Portfolio portfolio, RiskMeasure measure, Session session) {
        Optional<String> name = arguments.get(SourceKeywords.NAME);
        if (name.isEmpty() || Names.of(portfolio.names()).find(name.get()).isPresent()) {
            return read(arguments, portfolio, measure, session);
        }
        return read(arguments.without(SourceKeywords.NAME), portfolio, measure, session)
                .withName(name.get());
    }

    private static DailyCapital read(Arguments arguments, Portfolio portfolio, RiskMeasure measure, Session session) {
        arguments.refuseOthersThan(List.of());

        Object written = arguments.get(CAPITAL).orElseThrow();
        Source source = session.source(Quantity.CAPITAL, written, arguments);
        // Capital is not converted, but a column that names another currency must not pass unseen.
        Exchange own = session.currencyOf(portfolio).map(Exchange::withoutRates).orElse(null);
        Portfolio capital = Loader.load(
                List.of(source.with(source.options().with(SourceKeywords.EXCHANGE, own))),
                List.of(),
                session.settings().limits(),
                session.console());
        if (!capital.timeline().isDated() && capital.days() != portfolio.days()) {
            // A row's place in its own source says nothing about the portfolio's.
            Optional<Timeline> stated = Given.isPath(written) || QueryKeywords.isQuery(written)
                    ? rowNumbers(written, arguments, session)
                    : rowNumbers(written, capital.days());
            capital = stated.map(capital::withTimeline).orElse(Storage.portfolio(capital.names(), Storage.of(capital)));
        }
        Object given = arguments.get(VALUE_AT_RISK).orElse(null);
        Optional<Double> level = arguments.get(VALUE_AT_RISK_ALPHA);
        if (given == null) {
            arguments.refuse(List.of(VALUE_AT_RISK_ALPHA), "is the alpha of valueAtRisk:, which is not given");
        } else if (level.isEmpty() && measure.alpha().orElse(1) == 1) {
            throw new FaircapException(
                    "valueAtRisk: needs a single alpha below 1, or one of its own in valueAtRiskAlpha:.");
        }
        Portfolio valueAtRisk = null;
        if (given instanceof CharSequence name
                && Names.of(capital.names()).find(name.toString()).isPresent()) {
            String column = capital.names().get(capital.indexOf(name.toString()));
            if (capital.names().size() == 1) {
                throw new FaircapException(
                        "capital: holds only the value-at-risk, '" + column
                                + "'. The expected shortfall is missing: add a column with each constituent's. faircap does not test a value-at-risk alone.");
            }
            valueAtRisk = only(capital, column::equals);
            capital = only(capital, other -> !other.equals(column));
        }
        int lag = arguments.get(Lag.KEYWORD).orElse(0);
        DailyCapital daily = DailyCapital.given(portfolio, Lag.apply(capital, portfolio, lag), measure);
        refuseOwnPnl(daily);
        FeedChecks.ofCapital(
                IntStream.range(0, daily.days()).mapToDouble(daily::total).toArray(),
                daily.pnl(),
                portfolio,
                lag > 0,
                source,
                session.console());
        if (daily.days() > 1 && Instants.areDays(capital.timeline()) && !Instants.areDays(portfolio.timeline())) {
            WarningKind.TIMES.tell(
                    "The capital has a row for each day, but the portfolio has times of day, so only its rows at midnight (in UTC, if they have a zone) are tested. Give both the same steps.",
                    source.options(),
                    session.console());
        }
        if (given != null && valueAtRisk == null) {
            valueAtRisk = valueAtRisk(given, arguments, lag == 0 ? daily.days() : capital.days(), session);
        }
        if (valueAtRisk != null && lag > 0) {
            // Bare numbers stand beside the rows of the capital.
            boolean beside = !valueAtRisk.timeline().isDated() && valueAtRisk.days() == capital.days();
            valueAtRisk =
                    Lag.apply(beside ? valueAtRisk.withTimeline(capital.timeline()) : valueAtRisk, portfolio, lag);
        }
        return valueAtRisk == null
                ? daily
                : level.isPresent()
                        ? daily.withValueAtRisk(valueAtRisk, level.get())
                        : daily.withValueAtRisk(valueAtRisk);
    }

    /** Capital that is the P&amp;L itself, with either sign, is a file that was named by mistake. */
    private static void refuseOwnPnl(DailyCapital daily) {
        Portfolio pnl = daily.pnl();
        int columns = pnl.names().size();
        int cells = daily.days() * columns;
        for (int sign : new int[] {1, -1}) {
            if (IntStream.range(0, cells)
                            .allMatch(at -> daily.capital(at / columns, at % columns)
                                    == sign * pnl.value(at / columns, at % columns))
                    // Cash alone does not vary, and its capital is rightly minus its P&L.
                    && IntStream.range(0, cells)
                            .anyMatch(at -> pnl.value(at / columns, at % columns) != pnl.value(0, at % columns))) {
                throw new FaircapException(
                        "The capital is the portfolio's own P&L" + (sign < 0 ? " with its sign turned" : "")
                                + ", on every day. capital: takes the allocations that were held against it, each made the day before.");
            }
        }
    }

    /** A host numbers the rows of its table as the portfolio's, where their labels match. */
    private static Optional<Timeline> rowNumbers(Object written, int rows) {
        return written instanceof GappedTable table && table.rows() == rows && table.timeline.number(rows - 1) != rows
                ? Optional.of(table.timeline)
                : Optional.empty();
    }

    private static Portfolio valueAtRisk(Object given, Arguments arguments, int days, Session session) {
        if (!Given.isPath(given) && !QueryKeywords.isQuery(given)) {
            Object numbers = given instanceof Number ? Collections.nCopies(days, given) : given;
            return GivenSource.byColumn(
                    numbers instanceof Map<?, ?> map ? Given.named(map) : Map.of(VALUE_AT_RISK.name(), numbers));
        }

        // One system wrote the capital and its value-at-risk, so they share a dialect.
        Portfolio table = load(given, arguments.keeping(DIALECT), session, session.console());
        return table.names().contains(VALUE_AT_RISK.name()) ? only(table, VALUE_AT_RISK.name()::equals) : table;
    }

    /** An export of an undated backtest says in its column "row" which rows it is for. */
    private static Optional<Timeline> rowNumbers(Object file, Arguments arguments, Session session) {
        Arguments rowColumn = arguments
                .keeping(Keyword.join(DIALECT, List.of(SourceKeywords.SHEET, SourceKeywords.LAST)))
                .with(SourceKeywords.COLUMNS, "row");
        double[] numbers;
        try {
            numbers = load(file, rowColumn, session, Console.silent()).totals();
        } catch (FaircapException noSuchColumn) {
            return Optional.empty();
        }
        return Optional.of(Timeline.ofRowNumbers(Arrays.stream(numbers)
                .mapToInt(number -> Given.count("A row number", number))
                .toArray()));
    }

    private static Portfolio load(Object written, Arguments arguments, Session session, Notices notices) {
        Source source = session.source(Quantity.CAPITAL, written, arguments);
        return Loader.load(List.of(source), List.of(), session.settings().limits(), notices);
    }

    private static Portfolio only(Portfolio table, Predicate<String> kept) {
        Map<String, Double> ones = new LinkedHashMap<>();
        table.names().stream().filter(kept).forEach(name -> ones.put(name, 1.0));
        return table.withPositions(ones);
    }
}
