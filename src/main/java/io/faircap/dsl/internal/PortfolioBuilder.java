package io.faircap.dsl.internal;

import groovy.lang.Closure;
import io.faircap.FaircapException;
import io.faircap.input.internal.Loader;
import io.faircap.input.internal.SourceKeywords;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.Fields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers the words of a portfolio block, and builds the portfolio when the block ends. */
final class PortfolioBuilder {
    private final Session session;
    private final List<Source> sources = new ArrayList<>();
    private final Map<String, Double> positions = new LinkedHashMap<>();
    private final Map<String, List<String>> groups = new LinkedHashMap<>();

    /** Where each word stood, since its faults only show later. */
    private final Map<Word, StackTraceElement[]> sites = new LinkedHashMap<>();

    private @Nullable Portfolio simulated;

    PortfolioBuilder(Session session) {
        this.session = session;
    }

    static Portfolio build(Session session, List<?> raw) {
        PortfolioBuilder builder = new PortfolioBuilder(session);
        Object first = raw.get(0);
        if (raw.size() == 1 && PortfolioBuilder.portfolio(first).isPresent()) {
            return PortfolioBuilder.portfolio(first).orElseThrow();
        }
        if (raw.get(raw.size() - 1) instanceof Closure<?> block) {
            if (raw.size() > 1) {
                throw new FaircapException(
                        "portfolio takes either a block or a file. Put the file and its options inside: portfolio { pnl 'desk.csv', last: 500 }");
            }
            Object last = new PortfolioBlock(builder, block).run();
            if (builder.sites.isEmpty() && Given.isPath(last)) {
                builder.add(Word.PNL, Collections.singletonList(last));
            }
        } else {
            builder.add(Word.PNL, raw);
        }
        return builder.finish();
    }

    void add(Word word, List<?> raw) {
        if (word != Word.POSITIONS
                && word != Word.GROUPS
                && (simulated != null || (word == Word.SIMULATE && !sources.isEmpty()))) {
            throw new FaircapException("A simulated portfolio can have no other source.");
        }
        switch (word) {
            case POSITIONS ->
                putAll(word, raw, positions, (name, value) -> Given.number("The position in " + name, value));
            case GROUPS -> putAll(word, raw, groups, (name, value) -> Given.names("the group " + name, value));
            case SIMULATE -> simulated = SimulateWord.draw(Arguments.of(word.signature(), raw, 1), session);
            default -> {
                Arguments arguments = Arguments.withSource(word.signature(), raw);
                sources.add(SourceKeywords.source(
                        Quantity.valueOf(word.name()),
                        unwrapped(arguments.values().get(0)),
                        arguments,
                        session.workspace()));
            }
        }
        sites.putIfAbsent(
                word == Word.POSITIONS || word == Word.GROUPS ? word : Word.PNL, new Throwable().getStackTrace());
    }

    private static <T> void putAll(
            Word word, List<?> raw, Map<String, T> into, BiFunction<String, @Nullable Object, T> reader) {
        Map<String, @Nullable Object> entries =
                Arguments.of(word.signature(), raw, 0).others();
        if (entries.isEmpty()) {
            throw new FaircapException(word.text() + " needs at least one name, as in: " + word.example());
        }
        entries.forEach((name, value) -> {
            if (into.put(name, reader.apply(name, value)) != null) {
                throw new FaircapException("'" + name + "' stands twice in " + word.text() + ".");
            }
        });
    }

    private Portfolio finish() {
        if (simulated == null && sources.isEmpty()) {
            throw new FaircapException(
                    "The portfolio has no data. Name it with pnl, losses, returns, prices or simulate, as in: portfolio { pnl 'desk.csv' }");
        }
        Portfolio table = simulated != null
                ? simulated
                : at(
                        Word.PNL,
                        () -> Loader.load(
                                sources,
                                List.copyOf(positions.keySet()),
                                session.settings().limits(),
                                session.console()));
        Portfolio held = positions.isEmpty() ? table : at(Word.POSITIONS, () -> table.withPositions(positions));
        return at(Word.GROUPS, () -> held.withGroups(groups));
    }

    private Portfolio at(Word word, Supplier<Portfolio> step) {
        try {
            return step.get();
        } catch (FaircapException problem) {
            // The loader is the first to notice a position without a column.
            boolean ofPosition = positions.keySet().stream()
                    .anyMatch(name -> String.valueOf(problem.getMessage()).contains("no column '" + name + "'"));
            Word blamed = word == Word.PNL && ofPosition ? Word.POSITIONS : word;
            // With several sources the message names the file, and the block as a whole takes the blame.
            if (sites.containsKey(blamed) && (blamed != Word.PNL || sources.size() == 1)) {
                FaircapException located = new FaircapException(String.valueOf(problem.getMessage()), problem);
                located.setStackTrace(sites.get(blamed));
                throw located;
            }
            throw problem;
        }
    }

    static Optional<Portfolio> portfolio(@Nullable Object value) {
        if (value instanceof Fields fields && fields.isFromVerb() && "portfolio".equals(fields.get("kind"))) {
            return Optional.of(fields.unwrap(Portfolio.class));
        }
        return value instanceof Portfolio portfolio ? Optional.of(portfolio) : Optional.empty();
    }

    static @Nullable Object unwrapped(@Nullable Object value) {
        return portfolio(value).isPresent() ? portfolio(value).get() : value;
    }
}
