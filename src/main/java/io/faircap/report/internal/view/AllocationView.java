package io.faircap.report.internal.view;

import io.faircap.estimator.Attribution;
import io.faircap.estimator.Attribution.Charge;
import io.faircap.estimator.internal.EstimatorWarnings;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import io.faircap.report.internal.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The result of {@code allocate}. */
public final class AllocationView implements View {
    /** Each stand-alone figure runs the estimator again, so in a larger book the text looks only at the rows that it shows. */
    private static final int MOST_RUN_ALONE = 2_000;

    private final Attribution attribution;
    private final boolean withStandAlone;
    private final Optional<String> book;
    private final List<Addendum> addenda;
    private final Map<String, Double> standAlone = new ConcurrentHashMap<>();
    private final EstimatorWarnings undefined = new EstimatorWarnings();

    public AllocationView(Attribution attribution, boolean withStandAlone) {
        this(attribution, withStandAlone, Optional.empty(), List.of());
    }

    /** The book is the date of the positions, where they change. */
    public AllocationView(
            Attribution attribution, boolean withStandAlone, Optional<String> book, List<Addendum> addenda) {
        this.book = book;
        this.addenda = addenda;
        this.attribution = attribution;
        this.withStandAlone = withStandAlone;
    }

    private double standAlone(Charge charge) {
        return withStandAlone
                ? standAlone.computeIfAbsent(
                        charge.name(),
                        name -> undefined.unlessUndefined(
                                "stand-alone capital of", name, () -> attribution.standAlone(name)))
                : Double.NaN;
    }

    @Override
    public Fields result() {
        Fields.Builder result = Common.withDates(
                        Common.head("allocation", attribution.model()),
                        attribution.window().timeline())
                .put("window", attribution.window().days())
                .put("horizon", attribution.window().horizon())
                .put("book", book.orElse(null))
                .put("total", attribution.total().capital())
                .put("standardError", attribution.total().standardError())
                .put("valueAtRisk", attribution.allocation().valueAtRisk().orElse(Double.NaN))
                .lazy(BlendUsed.KEY, () -> BlendUsed.of(attribution.model(), attribution.window()))
                .lazy(
                        "aboveStandAlone",
                        () -> aboveStandAlone(allCharges())
                                .map(AboveStandAlone::fields)
                                .orElse(null))
                .put("constituents", Fields.rows(attribution.constituents(), this::fields))
                .put("groups", Fields.rows(attribution.groups(), this::fields))
                .put(
                        "drivers",
                        Fields.rows(
                                attribution.drivers(),
                                driver -> new Fields.Builder()
                                        .put("day", driver.day())
                                        .put("pnl", driver.pnl())
                                        .put("weight", driver.weight())
                                        .put("capital", driver.capital())
                                        .build()));
        addenda.forEach(addendum -> addendum.addTo(result));
        return result.lazy("warnings", this::warnings).build(attribution);
    }

    private Fields fields(Charge charge) {
        Fields.Builder row = new Fields.Builder()
                .put("name", charge.name())
                .put("capital", charge.capital())
                .put("share", charge.share())
                .put("standardError", charge.standardError())
                .lazy("standAlone", () -> standAlone(charge))
                .lazy("benefit", () -> standAlone(charge) - charge.capital());
        addenda.forEach(addendum -> addendum.addTo(row, charge));
        return row.build();
    }

    @Override
    public Section section(int mostRows) {
        Breakdown<Charge> rows = Breakdown.of(attribution, mostRows);
        Shown<Charge> shown = rows.constituents();
        Charge total = attribution.total();
        Digits digits = Digits.suiting(
                        4,
                        DoubleStream.concat(
                                DoubleStream.of(total.capital()),
                                shown.rows().stream().mapToDouble(Charge::capital)))
                .showing(shown.rows().stream().mapToDouble(Charge::capital));
        double longest = rows.leading().stream()
                .mapToDouble(charge -> Math.abs(charge.share()))
                .max()
                .orElse(1);

        Table table = new Table("")
                .text("Constituent")
                .numbers("Capital", "Std error", "Share")
                .text("")
                .numbers("Stand-alone", "Benefit");
        rows.fill(
                table,
                new Breakdown.Lines<>(
                        (charge, role) -> cells(
                                charge,
                                role == Table.Role.ITEM || rows.isTree() ? charge.share() / longest : 0,
                                standAlone(charge),
                                digits),
                        others -> new Object[] {
                            others.othersLabel(),
                            digits.of(others.othersSum(Charge::capital)),
                            "",
                            Digits.percent(others.othersSum(Charge::share))
                        }));
        double apart = shown.folded()
                ? Double.NaN
                : shown.rows().stream().mapToDouble(this::standAlone).sum();
        table.row(Table.Role.TOTAL, cells(total, 0, apart, digits));
        if (!withStandAlone) {
            table.drop("Stand-alone");
            table.drop("Benefit");
        }
        if (Double.isNaN(total.standardError())) {
            table.drop("Std error");
        }
        rows.noteOn(table);
        return new Section(
                "Allocation by " + attribution.model(),
                Common.sentence(attribution.model().measure())
                        + Common.book(book)
                        + Common.rows(attribution.window())
                        + (BlendUsed.isAutomatic(attribution.model())
                                ? ", with a blend of "
                                        + new Digits(2).of(BlendUsed.of(attribution.model(), attribution.window()))
                                : ""),
                Stream.concat(Stream.of(table), addenda.stream().map(addendum -> addendum.table(mostRows, digits)))
                        .toList(),
                Stream.concat(
                                Stream.concat(
                                        Stream.of(finding(digits, apart)),
                                        aboveStandAlone(
                                                attribution.constituents().size() <= MOST_RUN_ALONE
                                                        ? allCharges()
                                                        : rows.open())
                                                .map(AboveStandAlone::finding)
                                                .stream()),
                                addenda.stream().map(addendum -> addendum.finding(digits)))
                        .toList(),
                drivers(digits));
    }

    private static Object[] cells(Charge charge, double bar, double alone, Digits digits) {
        return new Object[] {
            charge.name(),
            digits.of(charge.capital()),
            digits.of(charge.standardError()),
            Digits.percent(charge.share()),
            Table.Cell.bar(bar),
            digits.of(alone),
            digits.of(alone - charge.capital())
        };
    }

    private Section.Finding finding(Digits digits, double apart) {
        double total = attribution.total().capital();
        StringBuilder text = new StringBuilder("The portfolio needs capital of ").append(digits.of(total));
        attribution.allocation().valueAtRisk().stream()
                .filter(amount -> !attribution.model().measure().isValueAtRisk())
                .forEach(amount -> text.append(
                                attribution.model().measure().isLessMean()
                                        ? ", and its value-at-risk less the mean loss is "
                                        : ", and its value-at-risk is ")
                        .append(digits.of(amount)));
        text.append('.');
        if (Double.isNaN(attribution.total().share())
                && attribution.constituents().size() > 1) {
            text.append(
                    " That is nothing beyond rounding, so it has no shares. What each constituent risks is its stand-alone capital.");
        } else if (total > 0 && attribution.constituents().size() > 1) {
            Charge largest = Collections.max(attribution.constituents(), Comparator.comparingDouble(Charge::capital));
            text.append(' ')
                    .append(largest.name())
                    .append(" carries the most, ")
                    .append(Digits.percent(largest.share()))
                    .append('.');
            if (apart > total) {
                text.append(" Diversification saves ")
                        .append(Digits.percent(1 - total / apart))
                        .append(" of the stand-alone capital.");
            }
        }
        return new Section.Finding(text.toString(), Section.Tone.PLAIN);
    }

    private Optional<AboveStandAlone> aboveStandAlone(Stream<Charge> charges) {
        return AboveStandAlone.of(attribution, charges, this::standAlone);
    }

    private Stream<Charge> allCharges() {
        return Stream.concat(attribution.constituents().stream(), attribution.groups().stream());
    }

    private List<Table> drivers(Digits digits) {
        double total = attribution.total().capital();
        if (attribution.drivers().isEmpty()
                || total <= 0
                || Double.isNaN(attribution.total().share())) {
            return List.of();
        }
        Table table = new Table("")
                .text(Common.sentence(Instants.noun(attribution.window().timeline())) + "s that drive it")
                .numbers("P&L", "Part of the capital");
        attribution
                .drivers()
                .forEach(driver -> table.row(
                        Table.Role.ITEM,
                        driver.day(),
                        digits.of(driver.pnl()),
                        Digits.percent(driver.capital() / total)));
        return List.of(table);
    }

    @Override
    public List<Chart> charts() {
        Shown<Charge> shown = new Shown<>(attribution.constituents(), Shown.IN_CHARTS, Charge::capital);
        List<Chart> charts = new ArrayList<>(List.of(chart(
                "Constituent",
                shown.names(Charge::name),
                shown.summed(Charge::capital),
                shown.values(this::standAlone))));
        if (!attribution.groups().isEmpty()) {
            // Groups may overlap, so those left out have no sum.
            List<Charge> groups = new Shown<>(attribution.groups(), Shown.IN_CHARTS, Charge::capital).rows();
            charts.add(chart(
                            "Group",
                            groups.stream().map(Charge::name).toList(),
                            groups.stream().mapToDouble(Charge::capital).toArray(),
                            groups.stream().mapToDouble(this::standAlone).toArray())
                    .oneColour());
        }
        addenda.forEach(addendum -> charts.addAll(addendum.charts()));
        return charts;
    }

    private Chart chart(String noun, List<String> names, double[] capital, double[] alone) {
        Chart chart = Chart.bars("Capital by " + noun.toLowerCase(Locale.ROOT), noun, "Capital", names)
                .series("Allocated", Chart.Style.OWN, capital);
        return withStandAlone
                ? chart.series("Stand-alone", Chart.Style.PALE, alone)
                        .caption("The gap between the two bars is the diversification benefit.")
                : chart;
    }

    @Override
    public List<Alert> alerts() {
        return addenda.stream().flatMap(addendum -> addendum.alerts().stream()).toList();
    }

    @Override
    public boolean rejected() {
        return !alerts().isEmpty();
    }

    @Override
    public List<String> warnings() {
        // Stand-alone capital is worked out when it is read. Basel's may be undefined, which a host must hear at once.
        if (standAlone.isEmpty() && !attribution.window().slices().isEmpty()) {
            Stream.concat(attribution.constituents().stream(), attribution.groups().stream())
                    .forEach(this::standAlone);
        }
        return undefined.after(Stream.concat(
                        attribution.warnings().stream(),
                        addenda.stream().flatMap(addendum -> addendum.warnings().stream()))
                .toList());
    }
}
