package io.faircap.input.internal;

import io.faircap.FaircapException;
import io.faircap.input.internal.check.Checklist;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.join.Proxies;
import io.faircap.input.internal.pnl.Assembly;
import io.faircap.input.internal.read.SourceTable;
import io.faircap.input.internal.read.TableReader;
import io.faircap.input.internal.source.ByName;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Checks;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Turns a study's sources into profit and loss per unit of position. */
public final class Loader {
    private Loader() {}

    /**
     * Reads the sources, and joins them on their dates.
     *
     * @param wanted the names in the study's positions, whose columns alone are checked and returned; none for all
     */
    public static Portfolio load(List<Source> sources, List<String> wanted, Limits limits, Notices notices) {
        Checks.atLeast(1, sources.size(), "The number of sources");
        Source first = sources.get(0);
        if (sources.size() == 1 && !first.options().slices.isEmpty()) {
            return ScenarioStack.readSlices(first, limits, notices);
        }
        if (sources.size() == 1
                && wanted.isEmpty()
                && first.content() instanceof Source.InMemory memory
                && memory.whole() != null
                && first.quantity() == Quantity.PNL
                && first.options().leavesAsItIs()) {
            // It is profit and loss already, and may be too large to copy.
            Join join = new Join(List.of(TableReader.read(first, wanted, limits)), false);
            Checklist.run(join, new Period(join), false);
            tellWarnings(join, notices);
            return memory.whole();
        }
        return withinMemory(
                sources,
                () -> assemble(sources, wanted, limits, false, false, notices).portfolio());
    }

    /** The same with NaN for what is missing, and if asked the prices themselves. */
    public static Assembly.Read withGaps(
            List<Source> sources, List<String> wanted, boolean withPrices, Limits limits, Notices notices) {
        return read(sources, wanted, true, withPrices, limits, notices).withGaps();
    }

    /** Where gaps are kept, a name may lack values, which a book minds only while it holds the name. */
    public static Assembly read(
            List<Source> sources,
            List<String> wanted,
            boolean keepsGaps,
            boolean withPrices,
            Limits limits,
            Notices notices) {
        return withinMemory(sources, () -> assemble(sources, wanted, limits, keepsGaps, withPrices, notices));
    }

    static <T> T withinMemory(List<Source> sources, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (OutOfMemoryError full) {
            List<String> names = sources.stream().map(Source::shownAs).toList();
            throw new FaircapException(
                    "There is not enough memory for " + Phrases.list(names) + ": faircap may use "
                            + Phrases.grouped(Runtime.getRuntime().maxMemory() >> 20)
                            + " MB, and reading takes about 20 bytes a"
                            + " cell. Choose fewer columns with columns: or a coarser by:, or allow more, as with "
                            + Phrases.moreMemory()
                            + ".",
                    full);
        }
    }

    private static Assembly assemble(
            List<Source> sources,
            List<String> wanted,
            Limits limits,
            boolean keepsGaps,
            boolean withPrices,
            Notices notices) {
        List<String> needed = Proxies.added(sources, wanted);
        List<SourceTable> tables = sources.stream()
                .map(source -> TableReader.read(source, needed, limits))
                .toList();
        refuseUnknownInOptions(tables);
        Exchange exchange = sources.get(0).options().exchange;
        List<String> cash = exchange == null ? List.of() : cash(tables, wanted, exchange);
        Set<String> names = usedNames(tables, needed, cash);
        List<SourceTable> used = new ArrayList<>();
        List<String> unusedFiles = new ArrayList<>();
        for (SourceTable table : tables) {
            List<Constituent> columns = table.columns().stream()
                    .filter(column -> names.contains(column.name()))
                    .toList();
            if (!columns.isEmpty()) {
                used.add(table.with(columns));
            } else if (table.plan() != null) {
                unusedFiles.add(table.shownAs());
            }
        }
        if (used.isEmpty()) {
            // Cash alone still needs the dates.
            unusedFiles.clear();
            used.add(TableReader.read(sources.get(0), List.of(), limits).with(List.of()));
        }
        Join join = new Join(used, keepsGaps);
        if (exchange != null && !cash.isEmpty()) {
            join.addCash(cash, exchange, limits);
        }
        Proxies.link(join, wanted);
        return assemble(join, unusedFiles, withPrices, !wanted.isEmpty(), notices);
    }

    /** A misspelt name would leave its option without effect. Several sources may share one map. */
    private static void refuseUnknownInOptions(List<SourceTable> tables) {
        for (Keyword<? extends ByName<?>> option :
                List.of(SourceKeywords.CHANGE, SourceKeywords.INCOME, SourceKeywords.CONTRACT, SourceKeywords.PROXY)) {
            for (SourceTable table : tables) {
                for (String name : table.source()
                        .options()
                        .get(option)
                        .map(given -> given.entries.keySet())
                        .orElse(Set.of())) {
                    requireOffered(
                            option,
                            name,
                            tables.stream()
                                    .filter(other -> other.source()
                                            .options()
                                            .get(option)
                                            .flatMap(given -> given.of(name))
                                            .isPresent())
                                    .toList());
                }
            }
        }
        tables.stream()
                .flatMap(table -> table.source().options().proxy.values())
                .distinct()
                .forEach(proxy -> requireOffered(SourceKeywords.PROXY, proxy, tables));
    }

    private static void requireOffered(Keyword<?> option, String name, List<SourceTable> tables) {
        List<String> offered =
                tables.stream().flatMap(table -> table.offered().stream()).toList();
        if (offered.stream().map(Names::key).noneMatch(Names.key(name)::equals)) {
            throw new FaircapException(
                    option.name() + ": names what its source lacks. " + Phrases.unknown("column", name, offered));
        }
    }

    /** The wanted names that are currencies, and have no prices or returns of their own. */
    private static List<String> cash(List<SourceTable> tables, List<String> wanted, Exchange exchange) {
        Set<String> offered = tables.stream()
                .flatMap(table -> table.offered().stream())
                .map(Names::key)
                .collect(Collectors.toSet());
        if (!tables.get(0).source().quantity().isHeld()) {
            exchange.meet(offered);
        }
        boolean moves =
                tables.stream().allMatch(table -> table.source().quantity().hasMoves());
        return wanted.stream()
                .filter(name -> moves && exchange.isCurrency(name) && !offered.contains(Names.key(name)))
                .toList();
    }

    /** Nothing is said of sources that turn out to be refused. */
    static Assembly assemble(Join join, List<String> unusedFiles, boolean withPrices, boolean picked, Notices notices) {
        Period period = new Period(join);
        Assembly assembly = new Assembly(join, period, unusedFiles, withPrices);
        Checklist.run(join, period, picked);
        assembly.tell(notices);
        tellWarnings(join, notices);
        return assembly;
    }

    private static void tellWarnings(Join join, Notices notices) {
        join.parts.forEach(part -> part.table.remarks().tellWarnings(part.options, notices));
    }

    /** The wanted names as the sources spell them. */
    private static Set<String> usedNames(List<SourceTable> tables, List<String> wanted, List<String> cash) {
        Map<String, SourceTable> owners = new LinkedHashMap<>();
        for (SourceTable table : tables) {
            for (String name : table.names()) {
                SourceTable other = owners.put(name, table);
                if (other != null) {
                    throw table.origin()
                            .refusal("has a column " + Origin.quote(name) + ", and so has "
                                    + other.origin().name()
                                    + ". Tell them apart with name:, or leave one out with columns:.");
                }
            }
        }
        if (wanted.isEmpty()) {
            return owners.keySet();
        }
        Names names = Names.of(List.copyOf(owners.keySet()));
        Set<String> used = new HashSet<>();
        for (String name : wanted.stream().filter(name -> !cash.contains(name)).toList()) {
            used.add(names.list().get(names.find(name).orElseThrow(() -> unknown(name, tables))));
        }
        return used;
    }

    private static FaircapException unknown(String name, List<SourceTable> tables) {
        List<String> offered =
                tables.stream().flatMap(table -> table.offered().stream()).toList();
        List<String> sources =
                tables.stream().map(table -> table.origin().name()).toList();
        boolean oneEach = offered.size() == tables.size();
        return new UnknownColumn(
                name,
                Phrases.list(sources) + ": " + Phrases.unknown("column", name, offered),
                oneEach ? " To call a source's one column so, add name: '" + name + "'." : "");
    }

    /** A wanted name that no source has. */
    public static final class UnknownColumn extends FaircapException {
        private static final long serialVersionUID = 1L;

        public final String name;

        /** The message without its advice. */
        public final String finding;

        UnknownColumn(String name, String finding, String advice) {
            super(finding + advice);
            this.name = name;
            this.finding = finding;
        }
    }
}
