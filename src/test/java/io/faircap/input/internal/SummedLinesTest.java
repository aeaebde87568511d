package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import io.faircap.input.internal.Layouts.Series;
import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.format.sql.SqlText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What {@code sum:} would count twice. */
class SummedLinesTest extends WithSeries {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"WIDE", "MEMORY"})
    void subtotalsOfEachDeskAreAllFoundAndLeftOutOfTheAdvice(Layouts layout) {
        List<Series> books = List.of(
                new Series("A", "a1", A),
                new Series("A", "a2", B),
                new Series("A", "Sa", cents(row -> A[row] + B[row])),
                new Series("B", "b1", C),
                new Series("B", "b2", cents(row -> A[ROWS - 1 - row])),
                new Series("B", "Sb", cents(row -> C[row] + A[ROWS - 1 - row])),
                new Series("C", "c1", cents(row -> B[ROWS - 1 - row])),
                new Series("C", "C Total", cents(row -> B[ROWS - 1 - row])));
        assertThat(warnings(layout, books, ", sum: true")).contains("where: [Art: ['a1', 'a2', 'b1', 'b2', 'c1']]");
        for (int trades : List.of(20, 80)) {
            List<Series> many = IntStream.rangeClosed(0, trades)
                    .mapToObj(at -> new Series("A", at < trades ? "T" + at : "Total A", A))
                    .toList();
            assertThat(warnings(layout, many, ", sum: true"))
                    .contains("'Total A'", trades == 20 ? "'T18', 'T19']]" : "Remove such lines");
        }
        assertThat(warnings(layout, List.of(new Series("A", "Brutto", A), new Series("A", "Netto", B)), ", sum: true"))
                .contains("where: [Art: 'Brutto']");
        assertThat(warnings(
                        layout,
                        List.of(
                                new Series("A", "Total Loss", A),
                                new Series("A", "Total Return Swap", B),
                                new Series("A", "Net", C)),
                        ", sum: true"))
                .isEmpty();
    }

    @Test
    void twoStatementsOfOneAmountThatDifferALittle() {
        assertThat(warnings(
                        Layouts.LONG,
                        List.of(
                                new Series("A", "Ist", A),
                                new Series("A", "Modell", cents(row -> A[row] + B[row] / 10))),
                        ", sum: true"))
                .contains("move almost alike");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"WIDE", "MEMORY"})
    void linesThatAllStandTwice(Layouts layout) {
        Random random = new Random(2);
        List<Series> once = IntStream.range(0, 6)
                .mapToObj(desk ->
                        new Series("D" + desk, "x", Arrays.copyOf(cents(row -> 1000 * random.nextGaussian()), 4)))
                .toList();
        assertThat(warnings(layout, once, ", sum: true")).isEmpty();
        assertThat(warnings(layout, Stream.concat(once.stream(), once.stream()).toList(), ", sum: true"))
                .contains("Remove the copies");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"WIDE", "MEMORY"})
    void aTableThatWasLoadedTwice(Layouts layout) {
        List<Series> once = List.of(new Series("A", "x", A), new Series("A", "x", B), new Series("C", "x", C));
        assertThat(warnings(layout, once, ", sum: true")).isEmpty();
        assertThat(warnings(layout, Stream.concat(once.stream(), once.stream()).toList(), ", sum: true"))
                .contains("every line stands twice");
    }

    @Test
    void aLateNightThatWasLoadedTwiceIsNamed() {
        String vector = Arrays.stream(A).mapToObj(Double::toString).collect(Collectors.joining(";", ",A,", "\n"));
        Run.write(folder.resolve("t.csv"), "Close,Desk,PnL\n2024-01-02" + vector + ("2024-01-03" + vector).repeat(2));
        assertThat(warnings("scenarios 't.csv', asOf: 'Close', by: 'Desk', sum: true"))
                .contains("2024-01-03", "every line stands twice")
                .doesNotContain("2024-01-02");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"WIDE", "MEMORY"})
    void aLongLoadOfUnroundedAmountsThatRanTwice(Layouts layout) {
        Random random = new Random(3);
        List<Series> once = IntStream.range(0, 120)
                .mapToObj(trade -> new Series(
                        "D" + trade % 2, "x", random.doubles(6, -1000, 1000).toArray()))
                .toList();
        List<Series> twice = Stream.concat(once.stream(), once.stream()).toList();
        assertThat(warnings(layout, twice, ", sum: true")).contains("equal pairs only");
        assertThat(warnings(layout, twice, ", sum: true, accept: 'alternatives'"))
                .isEmpty();
        assertThat(warnings(layout, twice.subList(0, 239), ", sum: true")).contains("the amounts of 'D0'");
        assertThat(warnings(layout, twice.subList(0, 238), ", sum: true")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"WIDE", "MEMORY"})
    void flatFeesAreNoCopies(Layouts layout) {
        Series fee = new Series("Fees", "x", cents(row -> -25));
        assertThat(warnings(layout, List.of(new Series("A", "x", A), fee, fee), ", sum: true"))
                .doesNotContain("pairs");
    }

    @Test
    void aDoubledDeskOfDefaultsIsFoundThoughItsSumsRepeat() {
        List<Series> once = IntStream.range(0, 10)
                .mapToObj(name -> new Series("D", "x", cents(row -> row % 10 == name ? -1000 * (name + 1) : 0)))
                .toList();
        List<Series> table = Stream.of(List.of(new Series("A", "x", A)), once, once)
                .flatMap(List::stream)
                .toList();
        assertThat(warnings(Layouts.LONG, table, ", sum: true")).contains("the amounts of 'D' come in equal pairs");
    }

    @Test
    void oneDateThatWasAppendedTwiceIsNamed() {
        IntFunction<String> lines = day -> IntStream.range(0, 3)
                .mapToObj(desk -> LocalDate.of(2024, 1, 1).plusDays(day) + ",D" + desk + ","
                        + List.of(A, B, C).get(desk)[day] + "\n")
                .collect(Collectors.joining());
        String once = IntStream.range(0, ROWS).mapToObj(lines).collect(Collectors.joining("", "Date,Desk,PnL\n", ""));
        Run.write(folder.resolve("t.csv"), once);
        assertThat(warnings("pnl 't.csv', sum: true")).isEmpty();
        Run.write(folder.resolve("t.csv"), once + lines.apply(35));
        assertThat(warnings("pnl 't.csv', sum: true")).contains("the amounts of 2024-02-05 come in equal pairs");
    }

    @Test
    void aParquetFileBesideItsCopy() throws IOException, SQLException {
        Layouts.PARQUET.source(List.of(new Series("A", "x", A), new Series("B", "x", B)), folder);
        Path file = folder.resolve("t.csv.parquet");
        for (String copy : List.of("Book=1/a", "Book=2/a")) {
            Files.createDirectories(folder.resolve("all/" + copy).getParent());
            Files.copy(file, folder.resolve("all/" + copy + ".parquet"));
        }
        try (EmbeddedEngine engine = EmbeddedEngine.open(1)) {
            for (String empty : List.of("x", "y")) {
                engine.run("copy (from " + SqlText.literal(file.toString()) + " limit 0) to "
                        + SqlText.literal(folder.resolve("all/Book=1/" + empty + ".parquet")
                                .toString()));
            }
        }
        String block = "pnl 'all', by: ['Book', 'Desk'], value: 'PnL', sum: true";
        assertThat(warnings(block)).isEmpty();
        Files.copy(file, folder.resolve("all/Book=2/b.parquet"));
        assertThat(warnings(block)).contains("a.parquet' and 'Book=2", "b.parquet' are the same");
    }

    @Test
    void aLabelThatWasLostIsNoScenario() {
        Run.write(folder.resolve("t.csv"), "Scenario,Desk,PnL\nS1,A,1.5\nS1,B,2\nNA,A,-3\nS2,B,1\n");
        assertThat(Run.study(folder, "portfolio { pnl 't.csv', by: 'Desk', sum: true }")
                        .err())
                .contains("error", "line 4", "'NA'");
        Run.write(folder.resolve("t.csv"), "Scenario,Desk,PnL\nCrash,A,1.5\nCrash,B,2\nNone,A,-3\nNone,B,1\n");
        assertThat(warnings("pnl 't.csv', by: 'Desk', sum: true")).isEmpty();
    }
}
