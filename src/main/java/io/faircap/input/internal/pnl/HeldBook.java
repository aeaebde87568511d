package io.faircap.input.internal.pnl;

import io.faircap.FaircapException;
import io.faircap.input.internal.read.FirstLines;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Hierarchy;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Holdings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A study's holdings with their multipliers applied, and the groups that their holders are in. */
public final class HeldBook {
    public final Holdings holdings;
    public final Map<String, List<String>> groups;

    /** Whether each holding is a constituent, and some are named by their paths. The market may know them by those too. */
    public final boolean hasPaths;

    final ReadOptions options;
    final List<Constituent> columns;
    final @Nullable FirstLines firstLines;

    /** Of amounts that the study lists, in one row. */
    public HeldBook(GappedTable amounts, ReadOptions options, Notices notices) {
        this(amounts, Constituent.inOrder(amounts.names), false, null, options, notices);
    }

    /** Of the amounts that a table gives, some of whose names may have been left out. */
    public HeldBook(GappedTable amounts, Assembly table, ReadOptions options, Notices notices) {
        this(
                amounts,
                table.columnsCalled(amounts.names),
                table.hasInstrumentLevel && !options.by.isEmpty(),
                table.firstLines,
                options,
                notices);
    }

    private HeldBook(
            GappedTable amounts,
            List<Constituent> columns,
            boolean byHolder,
            @Nullable FirstLines firstLines,
            ReadOptions options,
            Notices notices) {
        this.options = options;
        this.columns = columns;
        this.firstLines = firstLines;
        List<String> instruments = columns.stream().map(Hierarchy::label).toList();
        List<Constituent> holders = byHolder ? holders(amounts.origin, columns) : columns;
        hasPaths = !byHolder && !instruments.equals(amounts.names);
        boolean shared = byHolder || hasPaths;
        holdings = new Holdings(
                multiplied(amounts, instruments), instruments, shared ? Constituent.names(holders) : List.of());
        groups = Hierarchy.members(holders.stream().distinct().toList());
        warnOfUnusedMultipliers(notices);
    }

    /** For each holding, the constituent that its path names without the instrument. */
    private static List<Constituent> holders(String origin, List<Constituent> columns) {
        List<List<String>> paths = new ArrayList<>();
        for (Constituent column : columns) {
            if (column.groups().isEmpty()) {
                throw new FaircapException(origin + " has a line of " + Origin.quote(column.name())
                        + " that is empty under by:, so nobody holds it. Add the name, or remove the line.");
            }
            paths.add(Hierarchy.path(column).subList(0, column.groups().size()));
        }
        Hierarchy tree = new Hierarchy(paths);
        return paths.stream()
                .map(path -> new Constituent(tree.name(path), 0, tree.groupsAbove(path)))
                .toList();
    }

    private GappedTable multiplied(GappedTable amounts, List<String> instruments) {
        if (options.multipliers.values().findAny().isEmpty()) {
            return amounts;
        }
        double[] factors = instruments.stream().mapToDouble(this::multiplier).toArray();
        double[] values = new double[amounts.rows() * factors.length];
        Arrays.setAll(
                values, at -> amounts.get(at / factors.length, at % factors.length) * factors[at % factors.length]);
        return new GappedTable(amounts.origin, amounts.names, amounts.timeline, values);
    }

    /** Beside that of a column. */
    double multiplier(String instrument) {
        return options.multipliers.of(instrument).orElse(1.0);
    }

    /** A map for a whole exchange may name more than one book holds. It is a slip only if that leaves an instrument without one. */
    private void warnOfUnusedMultipliers(Notices notices) {
        Set<String> held = holdings.instruments.stream().map(Names::key).collect(Collectors.toSet());
        List<String> unused = options.multipliers.entries.keySet().stream()
                .filter(name -> !held.contains(Names.key(name)))
                .toList();
        List<String> unlisted = holdings.distinctInstruments().stream()
                .filter(name -> options.multipliers.of(name).isEmpty())
                .toList();
        if (!unused.isEmpty() && !unlisted.isEmpty()) {
            WarningKind.SPELLING.tell(
                    "multiplier: has " + Origin.quote(unused) + ", which is not held."
                            + Phrases.suggestion(unused.get(0), unlisted) + " A unit of " + Origin.quote(unlisted)
                            + " is taken to be worth its price once.",
                    options,
                    notices);
        }
    }
}
