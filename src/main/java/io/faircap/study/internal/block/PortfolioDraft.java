package io.faircap.study.internal.block;

import io.faircap.FaircapException;
import io.faircap.input.internal.Loader;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.Horizon;
import io.faircap.study.internal.session.Session;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the words of a portfolio block have said so far. */
public final class PortfolioDraft {
    /** The stages of building a portfolio. */
    enum Step {
        DATA,
        POSITIONS,
        SCENARIOS,
        CURRENCY,
        HORIZON,
        GROUPS
    }

    /** Positions or units: constant, or from a source. */
    static final class Held {
        final String word;
        final boolean inUnits;
        final Map<String, Double> amounts = new LinkedHashMap<>();

        /** Of the amounts. */
        ReadOptions options = ReadOptions.NONE;

        @Nullable
        Source source;

        private Held(String word, boolean inUnits) {
            this.word = word;
            this.inUnits = inUnits;
        }

        Map<String, Double> constant() {
            refuseSecond(source != null);
            return amounts;
        }

        void setSource(Source table) {
            refuseSecond(source != null || !amounts.isEmpty());
            source = table;
        }

        private void refuseSecond(boolean second) {
            if (second) {
                throw new FaircapException(
                        "A table of " + word + " is the whole book, so there can be no other " + word + " beside it.");
            }
        }
    }

    private final Session session;
    final List<Source> sources = new ArrayList<>();
    final List<Source> hierarchies = new ArrayList<>();
    final Map<String, List<String>> groups = new LinkedHashMap<>();

    @Nullable
    Portfolio simulated;

    @Nullable
    Held holdings;

    @Nullable
    Source scenarios;

    CurrencyWord.@Nullable Choice currency;

    /** By name, the currency of the P&amp;L that other portfolios lend. */
    final Map<String, String> lentCurrencies = new LinkedHashMap<>();

    Horizon horizon = Horizon.ONE_ROW;

    /** The horizon of another portfolio that is a source. */
    int overlap = 1;

    /** Where each step's first word stood, since its faults only show later. */
    private final Map<Step, StackTraceElement[]> sites = new EnumMap<>(Step.class);

    public PortfolioDraft(Session session) {
        this.session = session;
    }

    Session session() {
        return session;
    }

    public boolean isEmpty() {
        return sites.isEmpty();
    }

    boolean every(Quantity... quantities) {
        return sources.stream().map(Source::quantity).allMatch(List.of(quantities)::contains);
    }

    /** The end of any source's period is the end of the whole portfolio's. */
    Optional<LocalDate> lastDay() {
        return sources.stream()
                .map(source -> source.options().to)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder());
    }

    void addSource(Source source) {
        refuseMixing(simulated != null);
        noteSite(Step.DATA);
        sources.add(source);
    }

    void noteLender(Portfolio lender) {
        overlap = Math.max(overlap, lender.horizon());
        session.currencyOf(lender).ifPresent(code -> lender.names().forEach(name -> lentCurrencies.put(name, code)));
    }

    void setCurrency(CurrencyWord.Choice choice) {
        once(Step.CURRENCY, "currency");
        currency = choice;
    }

    /** Lets every source convert its amounts. */
    void convertBy(Exchange exchange) {
        UnaryOperator<Source> converting =
                source -> source.with(source.options().with(SourceKeywords.EXCHANGE, exchange));
        sources.replaceAll(converting);
        scenarios = scenarios == null ? null : converting.apply(scenarios);
        if (holdings != null && holdings.source != null) {
            holdings.source = converting.apply(holdings.source);
        }
    }

    void setSimulated(Supplier<Portfolio> draw) {
        refuseMixing(sites.containsKey(Step.DATA) || scenarios != null);
        noteSite(Step.DATA);
        simulated = draw.get();
    }

    private static void refuseMixing(boolean mixed) {
        if (mixed) {
            throw new FaircapException("A simulated portfolio can have no other source.");
        }
    }

    Held holdings(String word, boolean inUnits) {
        if (holdings == null) {
            holdings = new Held(word, inUnits);
        }
        if (holdings.inUnits != inUnits) {
            throw new FaircapException("A portfolio has either positions or units, not both.");
        }
        noteSite(Step.POSITIONS);
        return holdings;
    }

    void setScenarios(Source stack) {
        refuseMixing(simulated != null);
        once(Step.SCENARIOS, "scenarios");
        scenarios = stack;
    }

    void setHorizon(Horizon span) {
        once(Step.HORIZON, "horizon");
        horizon = span;
    }

    private void once(Step step, String word) {
        if (sites.containsKey(step)) {
            throw new FaircapException(word + " stands twice in the portfolio.");
        }
        noteSite(step);
    }

    Map<String, List<String>> groups() {
        noteSite(Step.GROUPS);
        return groups;
    }

    void addHierarchy(Source file) {
        noteSite(Step.GROUPS);
        hierarchies.add(file);
    }

    private void noteSite(Step step) {
        sites.putIfAbsent(step, new Throwable().getStackTrace());
    }

    /** Does some work, and blames its refusals on the line of a step. */
    <T> T at(Step step, Supplier<T> work) {
        try {
            return work.get();
        } catch (FaircapException problem) {
            Step blamed = problem instanceof Loader.UnknownColumn ? Step.POSITIONS : step;
            // With several sources the message names the file, and the block as a whole takes the blame.
            if (sites.containsKey(blamed) && (blamed != Step.DATA || sources.size() == 1)) {
                FaircapException located = new FaircapException(String.valueOf(problem.getMessage()), problem);
                located.setStackTrace(sites.get(blamed));
                throw located;
            }
            throw problem;
        }
    }
}
