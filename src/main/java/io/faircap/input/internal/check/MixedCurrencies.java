package io.faircap.input.internal.check;

import static java.util.Objects.requireNonNull;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.MoneyUnit;
import io.faircap.input.internal.guess.SampleRow;
import io.faircap.input.internal.read.ColumnDigest;
import io.faircap.input.internal.read.SourceTable;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.CurrencyCodes;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.StudyText;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** An unused column, or a row of units, that gives amounts other currencies than those in which they are taken. */
final class MixedCurrencies {
    private MixedCurrencies() {}

    static void check(Evidence source) {
        // Beside a heading such as "PnL USD", a column of currencies is that of the trades.
        if (source.plan == null
                || (source.amounts.size() == 1 && source.amounts.has(ColumnWords.IN_ONE_CURRENCY))
                || source.options.has(SourceKeywords.CURRENCY)) {
            return;
        }
        currencies(source.table).forEach(digest -> judge(source, digest));
        if (source.plan.isWide()) {
            source.plan.frame().outline().header.rows().forEach(row -> judge(source, row));
        }
    }

    private static void judge(Evidence source, ColumnDigest digest) {
        Exchange exchange = source.options.exchange;
        String name = digest.column.name();
        boolean ofUnits = source.quantity == Quantity.UNITS;
        Function<Constituent, Stream<String>> written = column -> digest.shares().stream()
                .filter(share -> share.constituents.get(column.index()))
                .map(share -> share.value);
        Optional<String> finding = exchange == null
                ? unconverted(source, digest)
                : ofUnits && exchange.linesNameTheirs ? Optional.empty() : mistaken(source, exchange, written);
        String advice = source.quantity == Quantity.CAPITAL
                ? " Give the capital in the currency of the P&L."
                : ofUnits
                        ? " Say what the prices are in with of: on the word currency."
                        : " Add currency: " + StudyText.of(name) + " to the source"
                                + (exchange == null ? ", and give the rates with the word currency." : ".");
        if (source.blames(name) && finding.isPresent()) {
            source.warn(
                    WarningKind.CURRENCIES, ": the column " + Origin.quote(name) + " has " + finding.get() + advice);
        }
    }

    private static void judge(Evidence source, SampleRow heading) {
        Exchange exchange = source.options.exchange;
        List<String> units = headings(source.table, heading).stream()
                .map(MixedCurrencies::unit)
                .toList();
        if (units.equals(source.table.names()) || !CurrencyCodes.prevail(units)) {
            return;
        }
        // A name without a unit is none.
        Set<String> named = new LinkedHashSet<>(units);
        named.removeIf(text -> text.length() > 3 || (text.equals("$") && units.contains("USD")));
        Optional<String> finding = exchange == null
                ? Optional.of(Phrases.list(named) + ", but nothing is converted.")
                        .filter(found -> named.size() > 1)
                : mistaken(
                        source,
                        exchange,
                        column -> Stream.of(unit(heading(source.table, heading, column)))
                                .filter(named::contains));
        finding.ifPresent(found -> source.warn(
                WarningKind.CURRENCIES,
                ": " + source.part.origin.line(heading.line()) + " has " + found
                        + " Say whose they are with of: on the word currency."));
    }

    /** What a row of the header has above each constituent of a wide table. */
    static List<String> headings(SourceTable table, SampleRow row) {
        return table.columns().stream()
                .map(column -> heading(table, row, column))
                .toList();
    }

    private static String heading(SourceTable table, SampleRow row, Constituent column) {
        return row.cell(
                requireNonNull(table.plan()).amounts().get(column.index()).index());
    }

    /** USD for "Rates (USD)" and kUSD. Any other cell stays as it is. */
    private static String unit(String cell) {
        return MoneyUnit.of(cell)
                .map(MoneyUnit::currency)
                .filter(code -> !code.isEmpty())
                .orElseGet(() -> cell.replaceFirst(".*[(\\[](\\w{3})[)\\]]$", "$1"));
    }

    /** A source in one currency may be joined with one in another. */
    private static Optional<String> unconverted(Evidence source, ColumnDigest digest) {
        List<String> all = source.join.parts.stream()
                .flatMap(part -> part.equals(source.part) ? Stream.of(digest) : currencies(part.table).stream())
                .flatMap(other -> other.values().stream())
                .distinct()
                .toList();
        // A currency may be left blank wherever it is the usual one.
        boolean blanks = all.size() == 1
                && digest.shares().stream().anyMatch(share -> share.value.isEmpty() && !share.constituents.isEmpty());
        String others = blanks
                ? " on some lines and no currency on others"
                : all.size() > digest.values().size() ? ", among the " + Phrases.list(all) + " of all sources" : "";
        return Optional.of(Phrases.list(digest.values()) + others + ", but nothing is converted."
                        + (blanks ? " Give every line its own." : ""))
                .filter(found -> blanks || all.size() > 1);
    }

    /** The first constituent with a currency written beside it that is not the one in which it is taken. */
    private static Optional<String> mistaken(
            Evidence source, Exchange exchange, Function<Constituent, Stream<String>> written) {
        return source.table.columns().stream()
                .flatMap(column -> {
                    String taken = Objects.requireNonNullElse(
                            source.quantity == Quantity.POSITIONS ? null : exchange.codeOf(column), exchange.currency);
                    String cash = source.quantity == Quantity.UNITS ? column.name() : taken;
                    return written.apply(column)
                            .filter(code -> !code.isEmpty() && !CellKind.meansNoValue(code))
                            .filter(code -> !CurrencyCodes.same(code, cash) && !CurrencyCodes.same(code, taken))
                            .map(code -> code + " for " + Origin.quote(column.name()) + ", which is taken to be in "
                                    + taken + ".");
                })
                .findFirst();
    }

    /** Beside a column of the reporting currency, any other is that of the trades, unless the amounts are headed as local. */
    private static List<ColumnDigest> currencies(SourceTable table) {
        List<ColumnDigest> all = table.seen().digests().stream()
                .filter(digest -> !digest.values().isEmpty() && !MoneyUnit.fill(digest.values()))
                .filter(digest -> digest.column.is(ColumnWords.CURRENCY) || CurrencyCodes.prevail(digest.values()))
                .toList();
        List<ColumnDigest> reporting = all.stream()
                .filter(digest -> digest.column.is(ColumnWords.REPORTING_CURRENCY))
                .toList();
        return reporting.isEmpty() || requireNonNull(table.plan()).amounts().has(ColumnWords.IN_LOCAL_CURRENCY)
                ? all
                : reporting;
    }
}
