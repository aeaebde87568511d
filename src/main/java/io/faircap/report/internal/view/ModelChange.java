package io.faircap.report.internal.view;

import io.faircap.backtest.DailyCapital;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Table;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What moving from the first model of a comparison to its winner would do to everyone's capital, on the last day tested. */
final class ModelChange {
    private final Portfolio book;
    private final List<Move> constituents;
    private final List<Move> groups;
    private final Move total;

    private record Move(String name, double first, double winner) {
        double change() {
            return winner - first;
        }
    }

    ModelChange(DailyCapital first, DailyCapital winner) {
        this.book = first.pnl();
        int day = first.days() - 1;
        BiFunction<String, IntStream, Move> sum = (name, members) -> {
            int[] columns = members.toArray();
            return new Move(
                    name,
                    Arrays.stream(columns)
                            .mapToDouble(column -> first.capital(day, column))
                            .sum(),
                    Arrays.stream(columns)
                            .mapToDouble(column -> winner.capital(day, column))
                            .sum());
        };
        List<int[]> sets = GroupColumns.of(book);
        this.constituents = IntStream.range(0, book.names().size())
                .mapToObj(column -> sum.apply(book.names().get(column), IntStream.of(column)))
                .toList();
        this.groups = IntStream.range(0, sets.size())
                .mapToObj(set -> sum.apply(book.groups().get(set).name(), IntStream.of(sets.get(set))))
                .toList();
        this.total = new Move("Total", first.total(day), winner.total(day));
    }

    List<Fields> rows() {
        return Fields.rows(
                Stream.of(constituents, groups, List.of(total))
                        .flatMap(List::stream)
                        .toList(),
                move -> new Fields.Builder()
                        .put("name", move.name())
                        .put("first", move.first())
                        .put("winner", move.winner())
                        .put("change", move.change())
                        .build());
    }

    Table table(String firstLabel, int mostRows, Digits money) {
        Function<Move, Object[]> cells = move ->
                new Object[] {move.name(), money.of(move.first()), money.of(move.winner()), money.of(move.change())};
        Table table = new Table("Capital for " + book.timeline().label(book.days() - 1) + ", the last day tested")
                .text("Constituent")
                .numbers("First listed", "Winner", "Change");
        Breakdown<Move> rows = new Breakdown<>(book, constituents, groups, mostRows, Move::change);
        rows.fill(
                table,
                new Breakdown.Lines<>(
                        (move, role) -> cells.apply(move),
                        others -> cells.apply(new Move(
                                others.othersLabel(), others.othersSum(Move::first), others.othersSum(Move::winner)))));
        table.row(Table.Role.TOTAL, cells.apply(total));
        table.note("The first listed, " + firstLabel + ", stands for today's model.");
        rows.noteOn(table);
        return table;
    }
}
