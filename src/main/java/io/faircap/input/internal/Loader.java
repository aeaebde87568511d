package io.faircap.input.internal;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.faircap.FaircapException;
import io.faircap.internal.Notices;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Matrix;
import io.faircap.portfolio.internal.Names;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Turns a study's sources into profit and loss per unit of position. */
public final class Loader {
    private Loader() {}

    public static Portfolio load(List<Source> sources, List<String> wanted, Limits limits, Notices notices) {
        if (sources.size() != 1) {
            throw new FaircapException("Name one source.");
        }
        Source source = sources.get(0);
        Portfolio table = source instanceof Source.FromFile file ? read(file) : ((Source.FromMemory) source).table();
        ReadOptions options = source.options();
        List<String> names = options.columns().isEmpty() ? table.names() : options.columns();
        int[] columns = Names.of(table.names()).indexesOf(names);
        boolean prices = source.quantity() == Quantity.PRICES;
        double factor =
                (source.quantity() == Quantity.LOSSES ? -1 : 1) * (Boolean.TRUE.equals(options.percent()) ? 0.01 : 1);
        int from = prices ? 1 : 0;
        int to = table.days();
        while (from < to && options.from() != null && day(table, from).isBefore(options.from())) {
            from++;
        }
        while (from < to && options.to() != null && day(table, to - 1).isAfter(options.to())) {
            to--;
        }
        from = options.last() == null ? from : Math.max(from, to - options.last());
        double[] values = new double[(to - from) * columns.length];
        for (int at = 0; at < values.length; at++) {
            int row = from + at / columns.length;
            int column = columns[at % columns.length];
            double value = table.value(row, column);
            values[at] = prices ? value / table.value(row - 1, column) - 1 : factor * value;
        }
        Portfolio result = Portfolio.of(names, Matrix.adopt(values, to - from, columns.length));
        return table.timeline().isDated()
                ? result.withTimeline(table.slice(from, to).timeline())
                : result;
    }

    private static LocalDate day(Portfolio table, int row) {
        return table.timeline().time(row).toLocalDate();
    }

    private static Portfolio read(Source.FromFile file) {
        try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(file.path())) {
            List<CsvRecord> records = csv.stream().toList();
            List<String> header = records.get(0).getFields();
            int first = header.get(0).equalsIgnoreCase("date") ? 1 : 0;
            List<LocalDate> dates = new ArrayList<>();
            double[][] rows = new double[records.size() - 1][];
            for (int row = 0; row < rows.length; row++) {
                List<String> cells = records.get(row + 1).getFields();
                if (first == 1) {
                    dates.add(LocalDate.parse(cells.get(0)));
                }
                rows[row] = cells.stream()
                        .skip(first)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
            }
            Portfolio table = Portfolio.of(header.subList(first, header.size()), rows);
            return first == 1 ? table.withTimeline(Timeline.ofDates(dates)) : table;
        } catch (IOException | NumberFormatException | DateTimeException problem) {
            throw new FaircapException(file.shownAs() + " cannot be read as a table of numbers.", problem);
        }
    }
}
