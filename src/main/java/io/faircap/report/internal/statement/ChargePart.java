package io.faircap.report.internal.statement;

import static io.faircap.report.internal.statement.StatementPart.movement;
import static io.faircap.report.internal.statement.StatementPart.number;

import io.faircap.estimator.Attribution;
import io.faircap.estimator.Estimators;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.estimator.internal.run.ModelRule;
import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A member's charge, its limit, and the rows that drive it. */
final class ChargePart implements StatementPart {
    private static final int DRIVERS = 5;

    /** The weight is NaN where the estimator has none. */
    private record Driver(String day, double bookPnl, double ownPnl, double weight) {}

    private final Timeline timeline;
    private final List<Driver> drivers;
    private final boolean breached;

    /** A charge that is not a weighted sum of rows, such as a policy's, still stems from the rows in the book's tail. */
    ChargePart(Attribution attribution, Member member, List<Alert> alerts, Predicate<String> isSafe) {
        this.breached = alerts.stream()
                .anyMatch(alert -> alert.kind().equals("limit") && member.name().equals(alert.name()));
        Portfolio window = attribution.window();
        this.timeline = window.timeline();
        if (!window.slices().isEmpty()) {
            this.drivers = List.of();
            return;
        }
        Matrix rows = Storage.of(window);
        Model model = attribution.model();
        Rule own = ModelRule.of(model, window, rows.rows).settledFor(rows);
        Rule weighing = own instanceof WeightRule
                ? own
                : ModelRule.of(Estimators.builtIn().model("historical", model.measure()), window, rows.rows);
        double[] weights = weighing instanceof WeightRule rule ? rule.weights(rows) : new double[rows.rows];
        double[] pnl = IntStream.range(0, rows.rows)
                .mapToDouble(row -> member.sum(column -> rows.get(row, column)))
                .toArray();
        this.drivers = IntStream.range(0, rows.rows)
                .filter(row -> weights[row] * pnl[row] != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(weights[row] * pnl[row])))
                .limit(DRIVERS)
                .map(row -> new Driver(
                        Optional.of(Instants.scenario(timeline, row))
                                .filter(isSafe)
                                .orElse(timeline.label(row)),
                        rows.total(row),
                        pnl[row],
                        own instanceof WeightRule ? weights[row] : Double.NaN))
                .toList();
    }

    @Override
    public String title() {
        return "The charge";
    }

    @Override
    public void addTo(Fields.Builder result) {
        result.put(
                "drivers",
                Fields.rows(
                        drivers,
                        driver -> new Fields.Builder()
                                .put("day", driver.day())
                                .put("pnl", driver.bookPnl())
                                .put("ownPnl", driver.ownPnl())
                                .put("weight", driver.weight())
                                .put("capital", -driver.weight() * driver.ownPnl())
                                .build()));
    }

    @Override
    public List<Section.Finding> sentences(Fields own, Fields book, Digits money) {
        double capital = number(own, "capital");
        double limit = number(own, "limit");
        List<Section.Finding> sentences = new ArrayList<>(List.of(new Section.Finding(
                own.get("name") + " is charged " + money.of(capital) + ", of a total of "
                        + money.of(number(book, "total")) + "."
                        + (Double.isNaN(number(own, "change"))
                                ? ""
                                : " Against the charge in force, that is " + movement(number(own, "change"), money)
                                        + "."),
                Section.Tone.PLAIN)));
        if (!Double.isNaN(limit)) {

            sentences.add(new Section.Finding(
                    "That is " + (breached ? "over" : "within") + " its limit of " + money.of(limit) + ".",
                    breached ? Section.Tone.BAD : Section.Tone.GOOD));
        }
        return sentences;
    }

    @Override
    public List<Table> tables(Digits money) {
        if (drivers.isEmpty()) {
            return List.of();
        }
        String noun = timeline.isDated() ? Instants.noun(timeline) : "scenario";
        Table table = new Table("The " + noun + "s that drive it")
                .text(timeline.isDated() ? "Date" : "Scenario")
                .numbers("Own P&L", "The book's P&L", "Part of the charge");
        drivers.forEach(driver -> table.row(
                Table.Role.ITEM,
                driver.day(),
                money.of(driver.ownPnl()),
                money.of(driver.bookPnl()),
                money.of(-driver.weight() * driver.ownPnl())));
        if (Double.isNaN(drivers.get(0).weight())) {
            table.drop("Part of the charge");
            table.note("Among the book's worst " + noun + "s, these are the ones with the largest own profit or loss.");
        }
        return List.of(table);
    }
}
