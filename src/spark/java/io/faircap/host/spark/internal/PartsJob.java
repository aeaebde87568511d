package io.faircap.host.spark.internal;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.Fairness;
import io.faircap.backtest.Scale;
import io.faircap.backtest.internal.PartsAccess;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.internal.Access;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.measure.RiskMeasure;
import io.faircap.measure.Ties;
import io.faircap.portfolio.internal.Storage;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** What an executor needs to backtest its own parts, and that work. No record, since Kryo cannot write those. */
final class PartsJob implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int CELLS_A_BATCH = 1 << 17;

    @SuppressWarnings("unchecked") // As Fairness grants it.
    private static final PartsAccess<DailyCapital, Fairness> JUDGE =
            (PartsAccess<DailyCapital, Fairness>) Access.to(Fairness.class);

    private final double[][] weights;
    private final double[] earned;
    private final double[] held;
    private final Map<Double, Double> levels;
    private final Ties ties;
    private final boolean inCapital;
    private final boolean several;
    /** Turns the unit of the backtest into money on an average day. */
    private final double toMoney;

    /**
     * A part's vector ends with what it earned on the days tested. Before that stands its first window, or, where there are
     * no weights, its capital on those days.
     *
     * @param level the backtest of the total
     * @param weights for each day tested, those of the window before it
     * @param several whether the book has more than one part
     */
    PartsJob(Backtest level, double[][] weights, boolean several) {
        DailyCapital daily = level.daily();
        this.weights = weights;
        this.earned = Storage.of(daily.pnl()).copyTotals();
        this.held = IntStream.range(0, daily.days()).mapToDouble(daily::total).toArray();
        this.levels =
                new LinkedHashMap<>(new TreeMap<>(daily.measure().levels())); // Kryo cannot fill an unmodifiable map.
        this.ties = daily.measure().ties();
        this.inCapital = level.scale() == Scale.CAPITAL;
        this.several = several;
        this.toMoney = inCapital ? level.meanCapital() : 1;
    }

    /** A row for each part: its names, and its figures before Holm's adjustment. */
    Iterator<List<Row>> run(Iterator<Tuple2<Row, double[]>> parts) {
        DailyCapital total =
                total(earned, held, RiskMeasure.weightedValueAtRisk(levels).withTies(ties));
        int size = Math.max(16, CELLS_A_BATCH / (lead() + earned.length));
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return parts.hasNext();
            }

            @Override
            public List<Row> next() {
                List<Tuple2<Row, double[]>> batch = new ArrayList<>();
                while (batch.size() < size && parts.hasNext()) {
                    batch.add(parts.next());
                }
                return judge(total, batch);
            }
        };
    }

    /** The whole book as one column. */
    static DailyCapital total(double[] earned, double[] held, RiskMeasure measure) {
        return DailyCapital.given(
                BookTotals.portfolio(Matrix.adopt(earned, earned.length, 1)),
                BookTotals.portfolio(Matrix.adopt(held, held.length, 1)),
                measure);
    }

    /** How many of a vector's values stand before the first day tested. */
    private int lead() {
        return weights.length == 0 ? earned.length : weights[0].length;
    }

    private List<Row> judge(DailyCapital total, List<Tuple2<Row, double[]>> batch) {
        int columns = batch.size();
        int days = earned.length;
        int lead = lead();
        double[] values = new double[Checks.cells(lead + days, columns)];
        Arrays.setAll(values, at -> batch.get(at % columns)._2()[at / columns]);
        Matrix pnl = Matrix.adopt(values, lead + days, columns);
        double[] capital = Arrays.copyOf(values, days * columns);
        for (int day = 0; day < weights.length; day++) {
            WeightRule.charge(pnl.slice(day, day + lead), weights[day], capital, day * columns);
        }
        Fairness[] judged = JUDGE.judge(total, inCapital, several, pnl.slice(lead, lead + days), capital);
        return IntStream.range(0, columns)
                .mapToObj(at -> {
                    Fairness part = judged[at];
                    return RowFactory.create(
                            batch.get(at)._1(),
                            part.meanCapital(),
                            part.deviation().value(),
                            defined(part.deviation().standardError()),
                            defined(part.deviation().pValue()),
                            defined(part.split().value()),
                            defined(part.split().pValue()),
                            defined(toMoney * part.split().value()),
                            defined(toMoney * part.split().low()),
                            defined(toMoney * part.split().high()),
                            Phrases.word(part.charge()));
                })
                .toList();
    }

    static @Nullable Double defined(double figure) {
        return Double.isNaN(figure) ? null : figure;
    }
}
