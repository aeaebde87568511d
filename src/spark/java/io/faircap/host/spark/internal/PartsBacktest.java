package io.faircap.host.spark.internal;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.when;

import io.faircap.FaircapException;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.Verdict;
import io.faircap.estimator.Model;
import io.faircap.internal.Holm;
import io.faircap.internal.Phrases;
import io.faircap.internal.Significance;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The backtest of a book in Spark: of its level on the driver, and of its parts on the executors. */
public final class PartsBacktest {
    /** Each executor gets them all, in 400 MB. */
    private static final long MOST_WEIGHTS = 50_000_000;

    private static final List<String> FIGURES =
            List.of("meanCapital", "deviation", "standardError", "pValue", "splitDeviation", "splitPValue");

    /** They stand last, so that the released columns keep their places. */
    private static final List<String> MISCHARGE = List.of("mischarge", "mischargeLow", "mischargeHigh");

    private PartsBacktest() {}

    public static Dataset<Row> run(
            BookTotals totals,
            Model model,
            int window,
            JavaPairRDD<Row, double[]> vectors,
            StructType names,
            SparkSession session) {
        Portfolio whole = BookTotals.portfolio(totals.matrix);
        int days = DailyCapital.daysAfter(whole, window);
        requireSendable(model.measure(), days, window);
        double[][] weights = totals.dailyWeights(model, window);
        return judge(Backtest.of(whole, model, window), weights, vectors, names, session);
    }

    static void requireSendable(RiskMeasure measure, int days, int window) {
        if (measure.levels().isEmpty()) {
            throw new FaircapException(
                    "A density or a distortion is a function, and cannot be sent to the executors. For a backtest on Spark, give alphas with weights.");
        }
        if ((long) days * window > MOST_WEIGHTS) {
            throw new FaircapException("A backtest on Spark takes at most " + Phrases.count(MOST_WEIGHTS, "weight")
                    + ", one for each day tested and row of its window. Test fewer days.");
        }
    }

    /** The parts beside the level, which is the backtest of the total. {@link PartsJob} says what the weights and vectors are. */
    static Dataset<Row> judge(
            Backtest level,
            double[][] weights,
            JavaPairRDD<Row, double[]> vectors,
            StructType names,
            SparkSession session) {
        BookTotals.warn(level.warnings());
        Broadcast<PartsJob> job = BookLayout.context(session)
                .broadcast(new PartsJob(
                        level, weights, vectors.map(part -> 1).take(2).size() > 1));
        StructType schema = new StructType().add("names", names);
        for (String figure : Stream.concat(FIGURES.stream(), MISCHARGE.stream()).toList()) {
            schema = schema.add(figure, DataTypes.DoubleType);
        }
        Dataset<Row> judged = session.createDataFrame(
                vectors.mapPartitions(parts -> job.value().run(parts)).flatMap(List::iterator),
                schema.add("alone", DataTypes.StringType));
        List<Column> columns = new ArrayList<>(List.of(col("names.*")));
        FIGURES.forEach(figure -> columns.add(col(figure)));
        columns.addAll(List.of(
                col("adjustedPValue"),
                when(col("adjustedPValue").geq(Significance.LEVEL), Phrases.word(Verdict.ADEQUATE))
                        .otherwise(col("alone"))
                        .as("charge"),
                lit(Phrases.word(level.verdict())).as("verdict"),
                figure(level.deviation().value()).as("totalDeviation"),
                figure(level.deviation().pValue()).as("totalPValue"),
                figure(level.upsilon()).as("upsilon")));
        MISCHARGE.forEach(figure -> columns.add(col(figure)));
        return adjusted(judged).select(columns.toArray(Column[]::new));
    }

    /** Holm's adjustment needs every p-value in order, so one executor sorts them. The driver gets none. */
    private static Dataset<Row> adjusted(Dataset<Row> judged) {
        Dataset<Row> rising = judged.withColumn("tests", count(lit(1)).over())
                .coalesce(1)
                .sortWithinPartitions(col("splitPValue").asc_nulls_last());
        return rising.mapPartitions(
                (MapPartitionsFunction<Row, Row>) PartsBacktest::adjusted,
                Encoders.row(rising.schema().add("adjustedPValue", DataTypes.DoubleType)));
    }

    private static Iterator<Row> adjusted(Iterator<Row> rising) {
        return new Iterator<>() {
            private @Nullable Holm holm;

            @Override
            public boolean hasNext() {
                return rising.hasNext();
            }

            @Override
            public Row next() {
                Row row = rising.next();
                if (holm == null) {
                    holm = new Holm(row.getLong(row.fieldIndex("tests")));
                }
                int pValue = row.fieldIndex("splitPValue");
                @Nullable Object[] cells = new Object[row.size() + 1];
                Arrays.setAll(cells, at -> at < row.size() ? row.get(at) : null);
                cells[row.size()] = row.isNullAt(pValue) ? null : holm.next(row.getDouble(pValue));
                return RowFactory.create(cells);
            }
        };
    }

    private static Column figure(double value) {
        return lit(PartsJob.defined(value)).cast(DataTypes.DoubleType);
    }
}
