package io.faircap.report.internal.view;

import io.faircap.estimator.internal.followup.Change;
import io.faircap.estimator.internal.followup.Change.Line;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Table;
import io.faircap.report.internal.View;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What the results of {@code explain} and {@code whatIf} share: each one's capital before and after. */
abstract class ChangeView implements View {
    /** An amount of each row, under its key and its heading. */
    record Amount(String key, String label, ToDoubleFunction<Line> of) {}

    static final Amount BEFORE = new Amount("before", "Before", Line::before);
    static final Amount AFTER = new Amount("after", "After", Line::after);
    static final Amount CHANGE = new Amount("change", "Change", Line::change);

    final Change change;
    final Digits money;

    ChangeView(Change change) {
        this.change = change;
        this.money = Digits.suiting(
                4,
                Stream.concat(Stream.of(change.total()), change.constituents().stream())
                        .flatMapToDouble(line -> DoubleStream.of(line.before(), line.after())));
    }

    static Fields.Builder put(Fields.Builder fields, Line line, List<Amount> amounts) {
        amounts.forEach(amount -> fields.put(amount.key(), amount.of().applyAsDouble(line)));
        return fields;
    }

    static Fields.Builder row(Line line, List<Amount> amounts) {
        return put(new Fields.Builder().put("name", line.name()), line, amounts);
    }

    /** The remark is on constituents only. */
    final Table table(int mostRows, List<Amount> amounts, Function<Line, String> remark) {
        Table table = new Table("")
                .text("Constituent")
                .numbers(amounts.stream().map(Amount::label).toArray(String[]::new))
                .text("");
        Breakdown<Line> rows =
                new Breakdown<>(change.layout(), change.constituents(), change.groups(), mostRows, ChangeView::size);
        rows.fill(
                table,
                new Breakdown.Lines<>(
                        (line, role) -> cells(
                                line.name(),
                                amounts,
                                amount -> amount.of().applyAsDouble(line),
                                role == Table.Role.ITEM ? remark.apply(line) : ""),
                        others -> cells(others.othersLabel(), amounts, amount -> others.othersSum(amount.of()), "")));
        table.row(
                Table.Role.TOTAL, cells("Total", amounts, amount -> amount.of().applyAsDouble(change.total()), ""));
        rows.noteOn(table);
        return table;
    }

    /** Effects that cancel are still worth a row. */
    private static double size(Line line) {
        return Math.abs(line.positions()) + Math.abs(line.market());
    }

    private Object[] cells(String name, List<Amount> amounts, ToDoubleFunction<Amount> value, String remark) {
        return Stream.of(
                        Stream.of(name),
                        amounts.stream().map(amount -> money.of(value.applyAsDouble(amount))),
                        Stream.of(remark))
                .flatMap(Function.identity())
                .toArray();
    }

    /** "rose by 120 (12.0%), from 1,000 to 1,120", given the words for up, down and level. */
    final String movement(String up, String down, String level) {
        Line total = change.total();
        if (total.change() == 0) {
            return level + " at " + money.of(total.after());
        }
        return (total.change() > 0 ? up : down) + " by " + money.of(Math.abs(total.change()))
                + (total.before() > 0 ? " (" + Digits.percent(Math.abs(total.change()) / total.before()) + ")" : "")
                + ", from " + money.of(total.before()) + " to " + money.of(total.after());
    }

    final String signed(double amount) {
        return (amount > 0 ? "+" : "") + money.of(amount);
    }

    final String largestMove() {
        Line largest =
                Collections.max(change.constituents(), Comparator.comparingDouble(line -> Math.abs(line.change())));
        return change.constituents().size() == 1 || largest.change() == 0
                ? ""
                : " The largest move is that of " + largest.name() + ", " + signed(largest.change()) + ".";
    }

    final Chart waterfall(String title, String start, List<String> steps, double[] amounts, String end) {
        return Chart.waterfall(
                title,
                "Capital",
                Stream.of(List.of(start), steps, List.of(end))
                        .flatMap(List::stream)
                        .toList(),
                DoubleStream.concat(
                                DoubleStream.concat(
                                        DoubleStream.of(change.total().before()), Arrays.stream(amounts)),
                                DoubleStream.of(change.total().after()))
                        .toArray());
    }

    final Chart byConstituent(String start, String end) {
        Shown<Line> shown = new Shown<>(change.constituents(), Shown.IN_CHARTS, Line::change);
        return waterfall("Whose capital moved", start, shown.names(Line::name), shown.summed(Line::change), end);
    }

    @Override
    public final List<String> warnings() {
        return change.warnings();
    }
}
