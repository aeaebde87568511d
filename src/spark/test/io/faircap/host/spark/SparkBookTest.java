package io.faircap.host.spark;

import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.Manual;
import io.faircap.Samples;
import io.faircap.backtest.Backtest;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Estimator;
import io.faircap.estimator.Estimators;
import io.faircap.estimator.Model;
import io.faircap.estimator.Window;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One table of vectors or lines, against the single machine. */
class SparkBookTest extends WithCluster {
    private static final int TRADES = 12;
    private static final int DESKS = 3;
    private static final int DAYS = 500;
    private static final int WINDOW = 100;
    private static final List<String> NAMES =
            IntStream.range(0, TRADES).mapToObj(trade -> "T" + trade).toList();
    private static final double[][] ROWS = drifting();

    private static Dataset<Row> vectors;
    private static Dataset<Row> lines;
    private static SparkBook ofVectors;

    /** One trade grows, so that its past understates it. */
    private static double[][] drifting() {
        double[][] rows = Samples.rows(3, DAYS, TRADES);
        IntStream.range(0, DAYS).forEach(day -> rows[day][0] -= day / 8.0);
        return rows;
    }

    @BeforeAll
    static void load() {
        vectors = vectors(ROWS).repartition(5).cache();
        lines = lines(vectors).repartition(4).cache();
        ofVectors = SparkBook.ofVectors(vectors, "PnL", "Trade");
    }

    private static Dataset<Row> vectors(double[][] rows) {
        return spark.createDataFrame(
                IntStream.range(0, TRADES)
                        .mapToObj(trade -> RowFactory.create(
                                "T" + trade,
                                "D" + trade % DESKS,
                                Arrays.stream(rows)
                                        .mapToDouble(row -> row[trade])
                                        .toArray()))
                        .toList(),
                StructType.fromDDL("Trade string, Desk string, PnL array<double>"));
    }

    private static Dataset<Row> lines(Dataset<Row> vectors) {
        return vectors.selectExpr("Trade", "Desk", "posexplode(PnL) as (Scenario, PnL)")
                .withColumn("Date", expr("date_add(date '2020-01-01', Scenario)"));
    }

    /** In Berlin's text, two of these hours are both 02:00. */
    @Test
    void theHourThatAutumnRepeatsIsTwoScenarios() {
        Dataset<Row> hourly = lines.withColumn("Time", expr("timestamp_seconds(1729900800 + 3600 * Scenario)"));
        assertSame(
                SparkBook.ofLines(hourly, "Time", "PnL", "Trade").allocate(HISTORICAL),
                HISTORICAL.allocate(Portfolio.of(NAMES, ROWS)));
    }

    private static Portfolio desks() {
        return Portfolio.of(
                List.of("D0", "D1", "D2"),
                Arrays.stream(ROWS)
                        .map(row -> IntStream.range(0, DESKS)
                                .mapToDouble(desk -> IntStream.range(0, TRADES)
                                        .filter(trade -> trade % DESKS == desk)
                                        .mapToDouble(trade -> row[trade])
                                        .sum())
                                .toArray())
                        .toArray(double[][]::new));
    }

    @Test
    void twoExecutorsInProcessesOfTheirOwnDoTheWork() {
        assertThat(spark.range(0, 40, 1, 40)
                        .javaRDD()
                        .map(each -> ProcessHandle.current().pid())
                        .distinct()
                        .collect())
                .containsExactlyInAnyOrderElementsOf(
                        EXECUTORS.stream().map(Process::pid).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mean",
                "gaussian-fair",
                "gaussian-plugin",
                "nonparametric",
                "nonparametric-scaled",
                "historical",
                "nonparametric-adjusted",
                "student-t",
                "cornish-fisher",
                "ewma",
                "filtered"
            })
    void everyEstimatorOfTheRowsAllocatesAsOnOneMachine(String estimator) {
        Model model = Model.of(estimator, 0.05);
        assertSame(ofVectors.allocate(model), model.allocate(Portfolio.of(NAMES, ROWS)));
    }

    @Test
    void linesAndGroups() {
        Model model = Model.of("filtered", 0.05);
        SparkBook book = SparkBook.ofLines(lines, "date", "PnL", "Trade");
        assertSame(book.allocate(model), model.allocate(Portfolio.of(NAMES, ROWS)));
        assertSame(book.allocate(model, "Desk"), model.allocate(desks()));
        assertSame(ofVectors.allocate(model, "Desk"), model.allocate(desks()));
        assertSame(
                SparkBook.ofLines(lines, "Scenario", "PnL", "Desk").summed().allocate(model), model.allocate(desks()));
    }

    /** Tenths make many totals tie, but only if rounding is kept out of it. */
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 23})
    void totalsTieHoweverTheDataIsPartitioned(int partitions) {
        Random random = new Random(5);
        double[][] rows = IntStream.range(0, DAYS)
                .mapToObj(day -> random.ints(TRADES, -3, 3)
                        .mapToDouble(tenths -> tenths / 10.0)
                        .toArray())
                .toArray(double[][]::new);
        Allocation expected = HISTORICAL.allocate(Portfolio.of(NAMES, rows));
        assertSame(
                SparkBook.ofVectors(vectors(rows).repartition(partitions), "PnL", "Trade")
                        .allocate(HISTORICAL),
                expected);
        assertSame(
                SparkBook.ofLines(lines(vectors(rows)).repartition(partitions), "Scenario", "PnL", "Trade")
                        .allocate(HISTORICAL),
                expected);
    }

    @Test
    void backtestsAsOnOneMachine() {
        Portfolio trades = Portfolio.of(NAMES, ROWS);
        Model filtered = Model.of("filtered", 0.05).withOptions(Map.of("blend", 0.5));
        Model mixed = Estimators.builtIn()
                .model("gaussian-fair", RiskMeasure.weightedValueAtRisk(Map.of(0.05, 0.5, 0.2, 0.5)));
        Backtest expected = Backtest.of(trades, HISTORICAL, WINDOW);
        assertThat(expected.constituents())
                .anyMatch(part -> part.charge().rejects())
                .anyMatch(part -> !part.charge().rejects());
        assertSame(ofVectors.backtest(HISTORICAL, WINDOW), expected);
        assertSame(ofVectors.backtest(mixed, WINDOW, "Desk"), Backtest.of(desks(), mixed, WINDOW));
        assertSame(ofVectors.backtest(HISTORICAL, DAYS - 20), Backtest.of(trades, HISTORICAL, DAYS - 20));
        SparkBook book = SparkBook.ofLines(lines, "Date", "PnL", "Trade");
        assertSame(book.backtest(filtered, WINDOW), Backtest.of(trades, filtered, WINDOW));
        assertSame(book.backtest(filtered, WINDOW, "Desk"), Backtest.of(desks(), filtered, WINDOW));
    }

    private static ThrowingCallable spoiltVector(String column, String value) {
        return () -> SparkBook.ofVectors(
                        vectors.withColumn(column, expr("if(Trade = 'T4', " + value + ", " + column + ")")),
                        "PnL",
                        "Trade")
                .allocate(HISTORICAL);
    }

    private static ThrowingCallable spoiltLine(String column, String value) {
        return () -> SparkBook.ofLines(
                        lines.withColumn(
                                column, expr("if(Trade = 'T4' and Scenario = 7, " + value + ", " + column + ")")),
                        "Scenario",
                        "PnL",
                        "Trade")
                .allocate(HISTORICAL);
    }

    @Test
    void badDataIsRefusedByName() {
        assertRefused(spoiltVector("PnL", "slice(PnL, 1, 499)"), "of 'T4' has 499 values, but the one of 'T0' has 500");
        assertRefused(spoiltVector("PnL", "null"), "of 'T4' has 0 values");
        assertRefused(
                spoiltVector("PnL", "transform(PnL, (x, at) -> if(at in (2, 5), null, x))"),
                "'T4' has no value for scenario 3. Filter the scenario out, or put 0 if it really was 0. It is one of 2 faults");
        assertRefused(spoiltVector("Trade", "'T5'"), "'T5' has 2 vectors");
        assertRefused(spoiltVector("Trade", "null"), "belongs to nobody");
        assertRefused(spoiltLine("PnL", "null"), "'T4' has no value for scenario 7");
        assertRefused(spoiltLine("PnL", "double('inf')"), "too large to be real");
        assertRefused(spoiltLine("Scenario", "8"), "'T4' has a second value for scenario 8");
        assertRefused(spoiltLine("Scenario", "null"), "belong to no scenario");
        assertRefused(spoiltLine("Trade", "'T5'"), "'T4' has no value for scenario 7. If a line that is absent");
        assertRefused(
                () -> SparkBook.ofVectors(vectors.limit(0), "PnL", "Trade").allocate(HISTORICAL), "no scenarios");
        assertRefused(() -> ofVectors.allocate(HISTORICAL, "Dsek"), "Did you mean 'Desk'");
        assertRefused(() -> SparkBook.ofVectors(lines, "PnL", "Trade"), "must hold arrays of numbers");
    }

    @Test
    void labelsServeWhereTheOrderDoesNotMatter() {
        SparkBook book = SparkBook.ofLines(lines.withColumn("Label", expr("'S' || Scenario")), "Label", "PnL", "Trade");
        assertSame(book.allocate(HISTORICAL), HISTORICAL.allocate(Portfolio.of(NAMES, ROWS)));
        assertRefused(() -> book.allocate(Model.of("ewma", 0.05)), "in their order");
        assertRefused(() -> book.backtest(HISTORICAL, WINDOW), "in their order");
    }

    @Test
    void anEstimatorThatNeedsMoreThanTotalsIsRefused() {
        Estimator own = new Estimator() {
            @Override
            public String name() {
                return "own";
            }

            @Override
            public Allocation allocate(Window window) {
                throw new AssertionError("It must not run.");
            }
        };
        assertRefused(
                () -> ofVectors.allocate(Estimators.builtIn().with(own, "here").model("own", HISTORICAL.measure())),
                "by their totals alone");
        assertRefused(() -> ofVectors.allocate(Model.of("true", 0.05)), "by their totals alone");
    }

    @Test
    void theManualsExampleRuns(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(
                folder.resolve("Capital.java"),
                Manual.blocks("docs/large-books.md", "java").get(0));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        vectors.write().parquet(folder + "/book");
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Capital").getMethod("main", String[].class).invoke(null, (Object)
                    new String[] {folder + "/book", folder + "/capital"});
        }
        assertSame(
                spark.read().parquet(folder + "/capital"),
                Model.of("filtered", 0.025).allocate(Portfolio.of(NAMES, ROWS)));
    }
}
