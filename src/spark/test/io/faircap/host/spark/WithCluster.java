package io.faircap.host.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.faircap.FaircapException;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.Fairness;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Model;
import io.faircap.internal.Phrases;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.Timeout;

/** Spark with two executor processes on loopback, and the ways to compare its results with the single machine's. */
abstract class WithCluster {
    static final Model HISTORICAL = Model.of("historical", 0.05);
    static final List<Process> EXECUTORS = new ArrayList<>();

    static SparkSession spark;

    @BeforeAll
    @Timeout(180)
    static void start(TestInfo tests) throws Exception {
        assertThat(System.getenv("SPARK_LOCAL_IP"))
                .as("every server binds to it")
                .isEqualTo("127.0.0.1");

        spark = SparkSession.builder()
                .master(OwnExecutors.MASTER)
                .config("spark.ui.enabled", false)
                .config("spark.sql.session.timeZone", "Europe/Berlin")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.log.level", "ERROR")
                .config("spark.sql.warehouse.dir", "target/spark/warehouse")
                .config("spark.sql.shuffle.partitions", 3)
                .getOrCreate();
        for (int id = 0; id < 2; id++) {
            EXECUTORS.add(OwnExecutors.start(
                    spark.sparkContext(),
                    id,
                    Path.of("target/spark/" + tests.getDisplayName() + "-executor-" + id + ".log")));
        }
        // The driver counts itself among them.
        while (spark.sparkContext().statusTracker().getExecutorInfos().length < 3) {
            assertThat(EXECUTORS).allMatch(Process::isAlive);
            Thread.sleep(100);
        }
        assertThat(spark.sparkContext().env().serializer().getClass().getName())
                .isEqualTo(System.getProperty("spark.serializer", "org.apache.spark.serializer.JavaSerializer"));
    }

    @AfterAll
    static void stop() {
        try {
            spark.stop();
        } finally {
            EXECUTORS.forEach(Process::destroy);
            EXECUTORS.clear();
        }
    }

    static void assertSame(Dataset<Row> capital, Allocation expected) {
        Map<String, Row> rows = byName(capital, expected.names());
        assertThat(rows.keySet()).containsExactlyInAnyOrderElementsOf(expected.names());
        rows.forEach((name, row) ->
                assertThat(row.<Double>getAs("capital")).isCloseTo(expected.capital(name), within(1e-9)));
    }

    /** Under two keys, one machine calls a trade by its path only if it has been at several desks. */
    private static Map<String, Row> byName(Dataset<Row> result, List<String> names) {
        return result.collectAsList().stream()
                .collect(Collectors.toMap(
                        row -> row.get(1) instanceof String trade
                                ? names.contains(trade) ? trade : row.getString(0) + "/" + trade
                                : row.getString(0),
                        row -> row));
    }

    static void assertSame(Dataset<Row> tested, Backtest expected) {
        List<Fairness> parts = expected.constituents();
        Map<String, Row> rows =
                byName(tested, parts.stream().map(Fairness::name).toList());
        assertThat(rows).hasSameSizeAs(parts);
        for (Fairness part : parts) {
            Row row = rows.get(part.name());
            Map.of(
                            "meanCapital",
                            part.meanCapital(),
                            "deviation",
                            part.deviation().value(),
                            "standardError",
                            part.deviation().standardError(),
                            "pValue",
                            part.deviation().pValue(),
                            "splitDeviation",
                            part.split().value(),
                            "splitPValue",
                            part.split().pValue(),
                            "adjustedPValue",
                            part.adjustedPValue(),
                            "totalDeviation",
                            expected.deviation().value(),
                            "totalPValue",
                            expected.deviation().pValue(),
                            "upsilon",
                            expected.upsilon())
                    .forEach((name, figure) -> assertThat(
                                    Objects.requireNonNullElse(row.<Double>getAs(name), Double.NaN))
                            .as(name)
                            .isCloseTo(figure, within(1e-9)));
            assertThat(row.<String>getAs("charge")).isEqualTo(Phrases.word(part.charge()));
            assertThat(row.<String>getAs("verdict")).isEqualTo(Phrases.word(expected.verdict()));
        }
    }

    static void assertRefused(ThrowingCallable call, String reason) {
        assertThatThrownBy(call).isInstanceOf(FaircapException.class).hasMessageContaining(reason);
    }
}
