package io.faircap.host.spark;

import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.backtest.Backtest;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Attribution;
import io.faircap.estimator.Model;
import io.faircap.study.Call;
import io.faircap.study.Study;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A book that changes from night to night, against the single machine. */
class SparkNightsTest extends WithCluster {
    private static final StoredNights NIGHTS = new StoredNights(Random::nextGaussian);

    private static SparkBook ofNights(Dataset<Row> stored, Dataset<Row> realised, String... keys) {
        return SparkBook.ofNights(stored, "AsOf", "Vector", realised, "Date", "PnL", keys);
    }

    private static Backtest backtest(Study study, Model model) {
        return study.run(verb("backtest", model).with("window", StoredNights.WINDOW), Backtest.class);
    }

    private static Allocation allocate(Study study, Model model) {
        return study.run(verb("allocate", model), Attribution.class).allocation();
    }

    private static Call verb(String word, Model model) {
        return Call.of(word)
                .with("using", model.name())
                .with("alpha", model.measure().alpha().orElseThrow());
    }

    @Test
    void nightsAsOnOneMachine(@TempDir Path folder) throws Exception {
        Model model = Model.of("filtered", 0.2);
        SparkBook book = ofNights(NIGHTS.vectors(spark).repartition(5), NIGHTS.realised(spark), "Desk", "Trade");
        StringWriter remarks = new StringWriter();
        Study trades = NIGHTS.study(folder, remarks, "Desk", "Trade");
        Backtest expected = backtest(trades, model);
        assertThat(expected.constituents()).anyMatch(part -> part.charge().rejects());
        assertThat(expected.daily().pnl().names()).contains("D0/T3", "D1/T3", "T5", "T6");
        assertThat(expected.daysWithoutBook()).isOne();
        Matcher uncovered = Pattern.compile("and so has no capital: .* by size").matcher(remarks.toString());
        assertThat(uncovered.find()).isTrue();
        assertThat(LoggedWarnings.during(() -> assertSame(book.backtest(model, StoredNights.WINDOW), expected)))
                .contains("1 name that had no vector before it, such as 'D0/T6', " + uncovered.group())
                .contains("from 35 to 43 rows", "starts on 2024-01-05", "leaves out 1 day")
                .doesNotContain("The last vectors");
        assertSame(book.allocate(model), allocate(trades, model));

        Study desks = NIGHTS.study(folder, remarks, "Desk");
        Model fair = Model.of("gaussian-fair", 0.1);
        assertSame(book.backtest(fair, StoredNights.WINDOW, "Desk"), backtest(desks, fair));
        assertSame(book.allocate(fair, "Desk"), allocate(desks, fair));
    }

    @Test
    void nightsOfSummedLinesAsOnOneMachine(@TempDir Path folder) throws Exception {
        Model model = Model.of("ewma", 0.1);
        SparkBook book =
                ofNights(NIGHTS.vectors(spark), NIGHTS.realised(spark), "Desk").summed();
        Study desks = NIGHTS.study(folder, Writer.nullWriter(), "Desk");
        assertSame(book.backtest(model, StoredNights.WINDOW), backtest(desks, model));
        assertSame(book.allocate(model), allocate(desks, model));
    }

    /** The trade's name alone is the key here, and its desk is only a column to group by. */
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 23})
    void nightsTieHoweverTheDataIsPartitioned(int partitions, @TempDir Path folder) throws Exception {
        StoredNights tenths = new StoredNights(random -> random.nextInt(-3, 3) / 10.0);
        Model model = Model.of("nonparametric", 0.2);
        SparkBook book = ofNights(
                tenths.vectors(spark).repartition(partitions),
                tenths.realised(spark).repartition(partitions),
                "Trade");
        assertSame(
                book.backtest(model, StoredNights.WINDOW, "Desk", "Trade"),
                backtest(tenths.study(folder, Writer.nullWriter(), "Desk", "Trade"), model));
    }

    @Test
    void nightsThatAreStaleOrLackSummedLinesAreLogged() {
        SparkBook book = ofNights(
                        NIGHTS.vectors(spark).where("AsOf < date '2024-04-01'"), NIGHTS.realised(spark), "Trade")
                .summed();
        String stale = "The last vectors are of 2024-03-29, but the P&L goes on to 2024-06-28";
        assertThat(LoggedWarnings.during(() -> book.allocate(HISTORICAL))).contains(stale);
        assertThat(LoggedWarnings.during(() -> book.backtest(HISTORICAL, StoredNights.WINDOW)))
                .contains(stale, "'T1' has a vector on 2024-03-29, but no P&L for 2024-04-09", "counts as 0");
    }

    private static Dataset<Row> spoilt(Dataset<Row> data, String date, String column, String value) {
        return data.withColumn(
                column, expr("if(Trade = 'T7' and " + date + " = date '2024-06-24', " + value + ", " + column + ")"));
    }

    private static ThrowingCallable tested(Dataset<Row> stored, Dataset<Row> realised) {
        return () -> ofNights(stored, realised, "Trade").backtest(HISTORICAL, StoredNights.WINDOW, "Desk");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Vector|transform(Vector, (x, at) -> if(at = 2, null, x))|'T7' on 2024-06-24 has no value for scenario 3",
                "Vector|slice(Vector, 1, 40)|of 'T7' on 2024-06-24 has 40 values, but the one of 'T0' on 2024-06-24 has 41",
                "Trade|'T8'|'T8' on 2024-06-24 has 2 vectors",
                "Trade|null|'Trade' is null on 2024-06-24",
                "AsOf|null|'T7' has a line on which 'AsOf' is null",
                "Desk|'D0'|'D0/T7' has a vector on 2024-06-24, but no P&L for 2024-06-25. If"
            })
    void nightsWithABadVectorAreRefusedByName(String column, String value, String reason) {
        assertRefused(tested(spoilt(NIGHTS.vectors(spark), "AsOf", column, value), NIGHTS.realised(spark)), reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "PnL|null|'T7' has no value for day 2024-06-24",
                "Trade|'T8'|'T8' on 2024-06-24 has 2 P&L lines",
                "Trade|'T9'|'D1/T7' has a vector on 2024-06-21, but no P&L for 2024-06-24. If"
            })
    void nightsWithABadLineOfProfitAreRefusedByName(String column, String value, String reason) {
        assertRefused(tested(NIGHTS.vectors(spark), spoilt(NIGHTS.realised(spark), "Date", column, value)), reason);
    }

    @Test
    void nightsThatCannotBeJudgedAreRefused() {
        Dataset<Row> stored = NIGHTS.vectors(spark);
        Dataset<Row> realised = NIGHTS.realised(spark);
        assertRefused(tested(stored, realised.where("Date = date '2024-01-01'")), "no row after the first vectors");
        assertRefused(tested(stored, realised.withColumn("Desk", expr("1"))), "must hold string in the P&L");
        assertRefused(tested(stored.withColumn("AsOf", expr("string(AsOf)")), realised), "must hold dates");
        assertRefused(
                () -> ofNights(stored.where("AsOf <= date '2024-04-08'"), realised, "Trade")
                        .allocate(HISTORICAL),
                "The book of 2024-04-08 holds nothing");
        SparkBook unheld = ofNights(
                stored.withColumn("Vector", expr("transform(Vector, x -> if(AsOf = date '2024-06-24', 0, x))")),
                realised,
                "Trade");
        assertRefused(
                () -> unheld.backtest(HISTORICAL, StoredNights.WINDOW),
                "for 2024-06-25, from the vectors of 2024-06-24, is 0");
        assertRefused(
                () -> unheld.backtest(HISTORICAL, 43), "longer than the 40 that there are for the book of 2024-01-05");
    }
}
