package io.faircap.input.internal.read;

import static java.util.Objects.requireNonNull;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.StudyText;
import io.faircap.internal.data.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What stands beside each price: the income that is paid on its date, and the contract that it is of. */
public final class PriceTerms {
    private final Grid income = new Grid(1);
    private final Grid contracts = new Grid(1);
    private final Map<String, Integer> contractNumbers = new HashMap<>();

    /** For each of a plan's amounts, the places of these columns. */
    private final List<int[]> incomePlaces = new ArrayList<>();

    private final List<Optional<Integer>> contractPlaces = new ArrayList<>();

    PriceTerms() {}

    PriceTerms(Plan plan, ReadOptions options) {
        if (!options.has(SourceKeywords.INCOME) && !options.has(SourceKeywords.CONTRACT)) {
            return;
        }
        Origin origin = plan.frame().origin();
        if (plan.isAcross()
                || (!plan.isWide() && !(options.income.entries.isEmpty() && options.contract.entries.isEmpty()))) {
            throw origin.refusal(
                    plan.isAcross()
                            ? "has its dates across the top, so no column can hold income: or contract:."
                            : "has a line for each price, so income: and contract: take columns for all names, and no map.");
        }
        ColumnList prices = plan.amounts().where(column -> !column.isText());
        if (options.income.ofAll != null && prices.size() > 1) {
            throw origin.refusal("has the prices of " + prices.quoted() + ". Say whose income it is, as in income: "
                    + StudyText.of(Map.of(prices.get(0).name(), options.income.ofAll))
                    + ", or choose one with columns:.");
        }
        Function<String, Integer> place =
                heading -> requireNonNull(plan.stated().terms.get(heading)).index();
        for (Column column : plan.amounts()) {
            String name = Objects.requireNonNullElse(options.name, column.name());
            incomePlaces.add(options.income.of(name).orElse(List.of()).stream()
                    .distinct()
                    .mapToInt(place::apply)
                    .toArray());
            contractPlaces.add(options.contract.of(name).map(place));
        }
    }

    public boolean isIdle() {
        return incomePlaces.isEmpty();
    }

    /** The income on a line beside one of the plan's amounts, or the flaw of a cell. An empty cell is none. */
    double income(Row line, int amount, NumberReader numbers) {
        double sum = 0;
        for (int place : incomePlaces.get(amount)) {
            double paid = numbers.read(line, place, place);
            if (Double.isNaN(paid) && !Flaws.isMissing(paid)) {
                return paid;
            }
            sum += Double.isNaN(paid) ? 0 : paid;
        }
        return sum;
    }

    void post(Row line, int amount, int row, int column, double paid) {
        if (paid != 0) {
            set(income, row, column, paid);
        }
        contractPlaces
                .get(amount)
                .ifPresent(place -> set(
                        contracts,
                        row,
                        column,
                        contractNumbers.computeIfAbsent(Names.key(line.cell(place)), first -> contractNumbers.size())));
    }

    /** For a name that turns out to be another's second spelling. */
    void move(int row, int from, int to) {
        if (!isIdle()) {
            Stream.of(income, contracts).forEach(grid -> set(grid, row, to, grid.get(row, from)));
        }
    }

    private static void set(Grid grid, int row, int column, double value) {
        grid.block(row, column, row + 1)[grid.offset(row, column)] = value;
    }

    /** Rows and columns are those of the stored prices. It may be one of the {@link Flaws}. */
    public double income(int row, int column) {
        double paid = income.get(row, column);
        return Grid.isAbsent(paid) ? 0 : paid;
    }

    public boolean differInContract(int row, int other, int column) {
        return Math.abs(contracts.get(row, column) - contracts.get(other, column)) > 0;
    }
}
