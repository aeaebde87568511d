package io.faircap.study.internal.block;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.Market;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The currency of one portfolio: reads its rates before the sources, and says afterwards what their use has shown. */
final class StudyCurrency {
    private final PortfolioDraft draft;
    private final Notices notices;
    private final @Nullable Exchange exchange;

    StudyCurrency(PortfolioDraft draft, Limits limits, Notices notices) {
        this.draft = draft;
        this.notices = notices;
        CurrencyWord.Choice choice = draft.currency;
        Set<String> lent = new TreeSet<>(draft.lentCurrencies.values());
        if (choice == null && lent.size() > 1) {
            throw new FaircapException("The portfolios that are sources are in " + Phrases.list(lent)
                    + ". Say what to convert them into, with the word currency.");
        }
        exchange = choice == null
                ? null
                : draft.at(PortfolioDraft.Step.CURRENCY, () -> {
                    Exchange read = choice.exchange(draft, limits, notices);
                    if (draft.simulated != null && read.namesAny()) {
                        throw new FaircapException(
                                "A simulated portfolio is drawn in one currency, so it takes no of:.");
                    }
                    return read;
                });
        if (exchange != null) {
            draft.convertBy(exchange);
        }
    }

    Optional<String> code() {
        return exchange != null
                ? Optional.of(exchange.currency)
                : draft.lentCurrencies.values().stream().findFirst();
    }

    void tell(Portfolio table) {
        if (exchange == null) {
            return;
        }
        Exchange rates = exchange;
        if (!rates.lastRates().isEmpty()) {
            boolean ofMoves =
                    draft.sources.stream().anyMatch(source -> source.quantity().hasMoves());
            notices.note(
                    "Converted at " + (rates.isConstant() ? "" : "rates such as ") + Phrases.list(rates.lastRates())
                            + ((rates.isConstant() && ofMoves)
                                    ? ". Constant rates do not move, so the capital leaves out the currencies' risk."
                                    : "."));
        }
        List<String> unmet = rates.unmet().stream()
                .filter(name -> !draft.lentCurrencies.containsKey(name))
                .toList();
        List<String> unlisted = table.names().stream()
                .filter(name -> rates.codeOf(new Constituent(name, 0)) == null)
                .toList();
        // A list for a whole universe may name more than one portfolio has. It is a slip only if that leaves a name
        // unconverted.
        if (!unmet.isEmpty() && !unlisted.isEmpty()) {
            WarningKind.CURRENCIES.tellOfCurrency(
                    "of: has " + Origin.quote(unmet) + ", which no source has."
                            + Phrases.suggestion(unmet.get(0), unlisted) + " A name that it lacks is taken to be in "
                            + rates.currency + ".",
                    options(),
                    notices);
        }
        Predicate<Source> byLine = source -> source.options().has(SourceKeywords.CURRENCY);
        Source nights = draft.scenarios;
        if (nights != null
                && !rates.namesAny()
                && !rates.lastRates().isEmpty()
                && draft.sources.stream().anyMatch(source -> byLine.test(source) != byLine.test(nights))) {
            WarningKind.CURRENCIES.tellOfCurrency(
                    "Of the scenarios and the P&L that they are tested on, only one has currency:, so the other is taken to be in "
                            + rates.currency
                            + ". If it is in the trades' own currencies, give it currency: too, or list them in of:.",
                    options(),
                    notices);
        }
        tellOfRates();
    }

    /** What is added to the portfolio later may need other rates. */
    Market telling(Market market) {
        return (window, whole, amounts) -> {
            Portfolio larger = market.add(window, whole, amounts);
            tellOfRates();
            return larger;
        };
    }

    private void tellOfRates() {
        if (exchange != null) {
            exchange.tellWarnings(options(), notices);
        }
    }

    private ReadOptions options() {
        return requireNonNull(draft.currency).options();
    }
}
