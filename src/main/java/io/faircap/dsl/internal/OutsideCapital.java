package io.faircap.dsl.internal;

import io.faircap.FaircapException;
import io.faircap.backtest.DailyCapital;
import io.faircap.input.internal.Loader;
import io.faircap.input.internal.Quantity;
import io.faircap.input.internal.ReadOptions;
import io.faircap.input.internal.Source;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Matrix;
import io.faircap.portfolio.internal.Names;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the allocations of {@code backtest capital:}, and their value-at-risk. */
final class OutsideCapital {
    private static final String VALUE_AT_RISK = Params.VALUE_AT_RISK.name();

    private OutsideCapital() {}

    static DailyCapital read(Arguments arguments, Portfolio portfolio, RiskMeasure measure, Session session) {
        arguments.refuseOthersThan(List.of());
        arguments.refuse(
                List.of(Params.USING, Params.WINDOW), "cannot go with capital:, whose allocations are already made");
        Source source = Tables.source(
                Quantity.CAPITAL, arguments.get(Params.CAPITAL).orElseThrow(), arguments, session.workspace());
        Portfolio capital = load(source, session);
        if (!capital.timeline().isDated() && capital.days() != portfolio.days()) {
            // A row's place in its own source says nothing about the portfolio's.
            Optional<Timeline> stated =
                    source instanceof Source.FromFile file ? rowNumbers(file, session) : Optional.empty();
            capital = stated.map(capital::withTimeline).orElse(Portfolio.of(capital.names(), Matrix.of(capital)));
        }
        Object given = arguments.get(Params.VALUE_AT_RISK).orElse(null);
        if (given != null && measure.alpha().orElse(1) == 1) {
            throw new FaircapException("valueAtRisk: needs a single level alpha below 1.");
        }
        Portfolio valueAtRisk = null;
        if (given instanceof CharSequence name
                && Names.of(capital.names()).find(name.toString()).isPresent()) {
            String column = capital.names().get(capital.indexOf(name.toString()));
            valueAtRisk = only(capital, column::equals);
            capital = only(capital, other -> !other.equals(column));
        } else if (given != null) {
            valueAtRisk = valueAtRisk(given, source.options(), capital, session);
        }
        DailyCapital daily = DailyCapital.given(portfolio, capital, measure);
        daily = valueAtRisk == null ? daily : daily.withValueAtRisk(valueAtRisk);
        return arguments.get(Params.DAYS).map(daily::last).orElse(daily);
    }

    private static Portfolio valueAtRisk(Object given, ReadOptions like, Portfolio capital, Session session) {
        if (!Values.isPath(given)) {
            Object numbers = given instanceof Number ? Collections.nCopies(capital.days(), given) : given;
            return Tables.byColumn(
                    numbers instanceof Map<?, ?> map ? Values.named(map) : Map.of(VALUE_AT_RISK, numbers));
        }

        Portfolio table = load(
                Tables.file(
                        Quantity.CAPITAL, dialect(like, List.of(), null, null), given.toString(), session.workspace()),
                session);
        return table.names().contains(VALUE_AT_RISK) ? only(table, VALUE_AT_RISK::equals) : table;
    }

    /** An export of an undated backtest says in its column "row" which rows it is for. */
    private static Optional<Timeline> rowNumbers(Source.FromFile file, Session session) {
        ReadOptions options = dialect(
                file.options(),
                List.of("row"),
                file.options().sheet(),
                file.options().last());
        double[] numbers;
        try {
            numbers = Loader.load(
                            List.of(new Source.FromFile(Quantity.CAPITAL, options, file.path(), file.shownAs())),
                            List.of(),
                            session.settings().limits(),
                            Console.silent())
                    .totals();
        } catch (FaircapException noSuchColumn) {
            return Optional.empty();
        }
        return Optional.of(Timeline.ofRowNumbers(Arrays.stream(numbers)
                .mapToInt(number -> Values.count("A row number", number))
                .toArray()));
    }

    /** One system wrote the capital and its value-at-risk, so they share a dialect. */
    private static ReadOptions dialect(
            ReadOptions like, List<String> columns, @Nullable String sheet, @Nullable Integer last) {
        return new ReadOptions(
                columns,
                null,
                null,
                last,
                sheet,
                null,
                like.missing(),
                like.dateFormat(),
                like.decimal(),
                like.separator(),
                like.encoding(),
                null,
                null);
    }

    private static Portfolio load(Source source, Session session) {
        return Loader.load(List.of(source), List.of(), session.settings().limits(), session.console());
    }

    private static Portfolio only(Portfolio table, Predicate<String> kept) {
        Map<String, Double> ones = new LinkedHashMap<>();
        table.names().stream().filter(kept).forEach(name -> ones.put(name, 1.0));
        return table.withPositions(ones);
    }
}
