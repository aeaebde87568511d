package io.faircap.host.spark.internal;

import static org.apache.spark.sql.functions.array_max;
import static org.apache.spark.sql.functions.array_min;
import static org.apache.spark.sql.functions.unix_date;

import io.faircap.FaircapException;
import io.faircap.internal.Lazily;
import io.faircap.internal.data.LocalDays;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.portfolio.internal.book.Staleness;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;

/** A vector for each night and trade, beside a line for each day and trade. As a book, it is that of its last night. */
public final class NightLayout extends BookLayout {
    final VectorLayout stored;
    final LineLayout realised;
    final Column date;

    /** The dates of the vectors, rising. */
    final Supplier<List<LocalDate>> nights;

    /** Those of the profit and loss. */
    final Supplier<List<LocalDate>> days;

    /** Without and with {@code summed()}, so that a second backtest need not add the nights up again. */
    final Map<Boolean, NightsBacktest> checked = new ConcurrentHashMap<>();

    private final Column asOf;
    private final String vector;

    public NightLayout(
            Dataset<Row> vectors,
            String asOf,
            String vector,
            Dataset<Row> lines,
            String date,
            String value,
            List<String> keys) {
        super(vectors, keys);
        this.asOf = dateColumn(vectors, asOf);
        this.date = dateColumn(lines, date);
        this.vector = field(vectors, vector).name();
        this.stored = layout(vectors);
        this.realised = new LineLayout(lines, date, value, keys, "day");
        this.nights = Lazily.value(() -> dates(stored, asOf));
        this.days = Lazily.value(() -> dates(realised, date));
    }

    private static Column dateColumn(Dataset<Row> data, String name) {
        StructField field = field(data, name);
        if (!field.dataType().equals(DataTypes.DateType)) {
            throw wrongType(field, "dates");
        }
        return column(field.name());
    }

    private static List<LocalDate> dates(BookLayout layout, String name) {
        Column date = dateColumn(layout.data, name);
        List<Row> found = layout.data.select(unix_date(date)).distinct().collectAsList();
        if (found.isEmpty()) {
            throw new FaircapException("The dataset with the column '" + name + "' has no lines.");
        }
        if (found.stream().anyMatch(row -> row.isNullAt(0))) {
            Column[] keys = columns(layout.keys);
            throw new FaircapException(NameReader.quote(layout.data
                            .where(date.isNull())
                            .select(keys)
                            .orderBy(keys)
                            .first())
                    + " has a line on which '" + name + "' is null. Add the date, or filter the line out.");
        }
        return found.stream()
                .map(row -> LocalDate.ofEpochDay(row.getInt(0)))
                .sorted()
                .toList();
    }

    private VectorLayout layout(Dataset<Row> vectors) {
        return new VectorLayout(vectors, vector, keys, asOf.cast("string"));
    }

    private static LocalDate last(Supplier<List<LocalDate>> dates) {
        return dates.get().get(dates.get().size() - 1);
    }

    private Dataset<Row> lastNight() {
        return data.where(asOf.equalTo(last(nights)));
    }

    /** A vector of zeros is not held. */
    private VectorLayout held() {
        return layout(lastNight()
                .where(array_min(column(vector))
                        .notEqual(0)
                        .or(array_max(column(vector)).notEqual(0))));
    }

    void warnIfStale() {
        if (Staleness.endsEarly(
                nights.get().stream().mapToLong(LocalDays.PLAIN::closeOf).toArray(),
                Instants.of(Timeline.ofDates(days.get())))) {
            BookTotals.warn("The last vectors are of " + last(nights) + ", but the P&L goes on to " + last(days)
                    + ", and they stand for the book all that time. To stop earlier, filter the P&L.");
        }
    }

    @Override
    public BookTotals check(boolean summed) {
        BookTotals totals = layout(lastNight()).check(summed);
        if (NightsBacktest.isEmpty(totals.matrix)) {
            throw new FaircapException("The book of " + last(nights) + " holds nothing. Filter for an earlier night.");
        }
        warnIfStale();
        return totals;
    }

    @Override
    public Dataset<Row> charge(BookTotals totals, double[] weights, List<String> parts, boolean grouped) {
        return held().charge(totals, weights, parts, grouped);
    }

    @Override
    public JavaPairRDD<Row, double[]> vectors(BookTotals totals, List<String> parts, boolean grouped) {
        return held().vectors(totals, parts, grouped);
    }
}
