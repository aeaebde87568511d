package io.faircap.input.internal;

import io.faircap.FaircapException;
import io.faircap.input.internal.join.Assembly;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.join.Plausibility;
import io.faircap.input.internal.layout.TableReader;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.sql.QuerySource;
import io.faircap.input.internal.table.Column;
import io.faircap.input.internal.table.SourceTable;
import io.faircap.internal.Checks;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Portfolio;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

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
        if (sources.size() == 1
                && wanted.isEmpty()
                && sources.get(0) instanceof Source.FromMemory memory
                && memory.whole() != null
                && memory.quantity() == Quantity.PNL
                && memory.options().equals(ReadOptions.NONE)) {
            // It is profit and loss already, and may be too large to copy.
            Join join = new Join(sources, List.of(TableReader.read(memory, wanted, limits)));
            Plausibility.warnings(join, new Period(join)).forEach(notices::warning);
            return memory.whole();
        }
        return withinMemory(
                sources, () -> assemble(sources, wanted, limits, false, false).portfolio(notices));
    }

    /** The same with NaN for what is missing, and if asked the prices themselves. */
    public static Assembly.Read withGaps(
            List<Source> sources, List<String> wanted, boolean withPrices, Limits limits, Notices notices) {
        return withinMemory(
                sources,
                () -> assemble(sources, wanted, limits, true, withPrices).withGaps(notices));
    }

    static <T> T withinMemory(List<Source> sources, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (OutOfMemoryError full) {
            List<String> names = sources.stream()
                    .map(source -> source instanceof Source.FromFile file ? file.shownAs() : "the table")
                    .toList();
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
            List<Source> sources, List<String> wanted, Limits limits, boolean keepsGaps, boolean withPrices) {
        List<SourceTable> tables = sources.stream()
                .map(source -> TableReader.read(source, wanted, limits))
                .toList();
        Set<String> used = usedNames(tables, wanted);
        List<Source> usedSources = new ArrayList<>();
        List<SourceTable> usedTables = new ArrayList<>();
        List<String> unusedFiles = new ArrayList<>();
        for (int at = 0; at < tables.size(); at++) {
            SourceTable table = tables.get(at);
            List<Column> columns = table.columns().stream()
                    .filter(column -> used.contains(column.name()))
                    .toList();
            if (!columns.isEmpty()) {
                usedSources.add(sources.get(at));
                usedTables.add(table.with(columns, table.offered()));
            } else if (sources.get(at) instanceof Source.FromFile file) {
                unusedFiles.add(file.shownAs());
            } else if (sources.get(at) instanceof QuerySource asked) {
                unusedFiles.add(asked.query().origin.name().replaceFirst("The", "the"));
            }
        }
        return new Assembly(new Join(usedSources, usedTables, keepsGaps), unusedFiles, withPrices);
    }

    /** The wanted names as the sources spell them. */
    private static Set<String> usedNames(List<SourceTable> tables, List<String> wanted) {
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
        for (String name : wanted) {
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
