package io.faircap.estimator.internal.followup;

import io.faircap.FaircapException;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.EstimatorWarnings;
import io.faircap.estimator.internal.Memory;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.run.ModelRule;
import io.faircap.internal.data.Rounding;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.portfolio.internal.Storage;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** How each one's capital differs between two books, or two closes. A name that one side does not hold has none there. */
public final class Change {
    /**
     * A constituent, a group or the total.
     *
     * @param positions the part of the change that is due to the book and not to the market
     */
    public record Line(String name, double before, double after, double positions) {
        public double change() {
            return Rounding.zeroIfNoise(after - before, Math.abs(before));
        }

        public double market() {
            return Rounding.zeroIfNoise(after - before - positions, Math.abs(before) + Math.abs(after));
        }
    }

    public static final String WITHOUT_MEMORY =
            "The estimator reads w.previous, which is null here. So these are the figures of a fresh start, and not the charges in force.";

    private final Model model;
    private final Portfolio layout;
    private final List<Line> constituents;
    private final List<Line> groups;
    private final Line total;
    private final List<String> warnings;

    /** The portfolio gives the order of the names, and the groups. */
    Change(Model model, Portfolio portfolio, Side before, Side after, ToDoubleFunction<String> positions) {
        Set<String> held = new LinkedHashSet<>(before.names());
        held.addAll(after.names());
        List<String> names = Stream.concat(portfolio.names().stream().filter(held::contains), held.stream())
                .distinct()
                .toList();
        if (names.isEmpty()) {
            throw new FaircapException("The book holds nothing at either close.");
        }
        this.model = model;
        this.layout = GroupColumns.copy(portfolio, Portfolio.of(names, new double[1][names.size()]));
        this.constituents = names.stream()
                .map(name -> new Line(name, before.capital(name), after.capital(name), positions.applyAsDouble(name)))
                .toList();
        this.groups = layout.groups().stream()
                .map(group -> sum(
                        group.name(),
                        group.constituents().stream()
                                .map(name -> constituents.get(layout.indexOf(name)))
                                .toList()))
                .toList();
        this.total = sum("Total", constituents);
        this.warnings = Stream.concat(before.warnings().stream(), after.warnings().stream())
                .distinct()
                .toList();
    }

    /** What a change of the book alone does. Either side may hold nothing. */
    public static Change ofBook(
            Model model, Portfolio portfolio, Optional<Portfolio> before, Optional<Portfolio> after) {
        Side first = Side.of(model, before);
        Side second = Side.of(model, after);
        return new Change(model, portfolio, first, second, name -> second.capital(name) - first.capital(name));
    }

    public static Line sum(String name, List<Line> lines) {
        return new Line(name, sum(lines, Line::before), sum(lines, Line::after), sum(lines, Line::positions));
    }

    private static double sum(List<Line> lines, ToDoubleFunction<Line> part) {
        return Rounding.zeroIfNoise(
                lines.stream().mapToDouble(part).sum(),
                lines.stream().mapToDouble(part).map(Math::abs).sum());
    }

    /** One book's allocation. */
    record Side(Map<String, Double> byName, List<String> warnings) {
        static Side of(Model model, Optional<Portfolio> book) {
            if (book.isEmpty()) {
                return new Side(Map.of(), List.of());
            }
            Portfolio window = book.get();
            EstimatorWarnings given = new EstimatorWarnings();
            double[] capital = ModelRule.allocate(
                            model.withWarningsTo(given), window, Memory.absent(() -> given.accept(WITHOUT_MEMORY)))
                    .toArray();
            Map<String, Double> byName = new LinkedHashMap<>();
            window.names().forEach(name -> byName.put(name, capital[byName.size()]));
            Rule rule = ModelRule.of(model, window, window.days());
            return new Side(
                    byName,
                    given.after(Stream.concat(rule.warnings().stream(), rule.warningsOn(Storage.of(window)).stream())
                            .toList()));
        }

        Set<String> names() {
            return byName.keySet();
        }

        double capital(String name) {
            return byName.getOrDefault(name, 0.0);
        }
    }

    public Model model() {
        return model;
    }

    /** Only its names and groups mean anything. */
    public Portfolio layout() {
        return layout;
    }

    public List<Line> constituents() {
        return constituents;
    }

    public List<Line> groups() {
        return groups;
    }

    public Line total() {
        return total;
    }

    public List<String> warnings() {
        return warnings;
    }
}
