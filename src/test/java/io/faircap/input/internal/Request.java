package io.faircap.input.internal;

import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.portfolio.Portfolio;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One source as a study would write it, built up word by word. */
final class Request {
    private final Path path;
    private final Portfolio table;
    private Quantity quantity = Quantity.PNL;
    private List<String> columns = List.of();
    private LocalDate from;
    private LocalDate to;
    private Integer last;
    private String sheet;
    private ReadOptions.Layout layout;
    private ReadOptions.Missing missing;
    private String dateFormat;
    private Character decimal;
    private Character separator;
    private String encoding;
    private Boolean percent;
    private boolean log;
    private List<String> index = List.of();
    private List<String> by = List.of();
    private String value;
    private final Map<String, List<Object>> where = new LinkedHashMap<>();
    private boolean sum;
    private Integer rows;
    private String probability;
    private String name;
    private Limits limits = Limits.STANDARD;

    private Request(Path path, Portfolio table) {
        this.path = path;
        this.table = table;
    }

    static Request of(Path path) {
        return new Request(path, null);
    }

    static Request of(Portfolio table) {
        return new Request(null, table);
    }

    Request as(Quantity value) {
        quantity = value;
        return this;
    }

    Request columns(String... names) {
        columns = List.of(names);
        return this;
    }

    Request from(String date) {
        from = LocalDate.parse(date);
        return this;
    }

    Request to(String date) {
        to = LocalDate.parse(date);
        return this;
    }

    Request last(int rows) {
        last = rows;
        return this;
    }

    Request sheet(String value) {
        sheet = value;
        return this;
    }

    Request layout(ReadOptions.Layout value) {
        layout = value;
        return this;
    }

    Request missing(ReadOptions.Missing value) {
        missing = value;
        return this;
    }

    Request dateFormat(String value) {
        dateFormat = value;
        return this;
    }

    Request decimal(char value) {
        decimal = value;
        return this;
    }

    Request separator(char value) {
        separator = value;
        return this;
    }

    Request encoding(String value) {
        encoding = value;
        return this;
    }

    Request percent(boolean value) {
        percent = value;
        return this;
    }

    Request index(String... names) {
        index = List.of(names);
        return this;
    }

    Request by(String... names) {
        by = List.of(names);
        return this;
    }

    Request value(String column) {
        value = column;
        return this;
    }

    Request where(String column, Object... kept) {
        where.put(
                column,
                Stream.of(kept)
                        .<Object>map(each -> each instanceof Number ? new java.math.BigDecimal(each.toString()) : each)
                        .toList());
        return this;
    }

    Request sum() {
        sum = true;
        return this;
    }

    Request rows(int count) {
        rows = count;
        return this;
    }

    Request probability(String column) {
        probability = column;
        return this;
    }

    Request log() {
        log = true;
        return this;
    }

    Request name(String value) {
        name = value;
        return this;
    }

    Request limits(Limits value) {
        limits = value;
        return this;
    }

    Source source() {
        ReadOptions options = ReadOptions.NONE
                .with(SourceKeywords.COLUMNS, columns)
                .with(SourceKeywords.FROM, from)
                .with(SourceKeywords.TO, to)
                .with(SourceKeywords.LAST, last)
                .with(SourceKeywords.SHEET, sheet)
                .with(SourceKeywords.LAYOUT, layout)
                .with(SourceKeywords.MISSING, missing)
                .with(SourceKeywords.DATE_FORMAT, dateFormat)
                .with(SourceKeywords.DECIMAL, decimal == null ? null : SourceKeywords.DECIMAL.read(decimal.toString()))
                .with(SourceKeywords.SEPARATOR, separator)
                .with(SourceKeywords.ENCODING, encoding)
                .with(SourceKeywords.PERCENT, percent)
                .with(SourceKeywords.LOG, log ? true : null)
                .with(SourceKeywords.NAME, name)
                .with(SourceKeywords.INDEX, index)
                .with(SourceKeywords.BY, by)
                .with(SourceKeywords.VALUE, value)
                .with(SourceKeywords.WHERE, where.isEmpty() ? null : where)
                .with(SourceKeywords.SUM, sum ? true : null)
                .with(SourceKeywords.ROWS, rows)
                .with(SourceKeywords.PROBABILITY, probability);
        return path == null
                ? new Source(quantity, options, new Source.InMemory(table))
                : new Source(
                        quantity,
                        options,
                        new Source.InFile(path, path.getFileName().toString(), null));
    }

    Loaded load(String... wanted) {
        return Loaded.of(List.of(this), limits, wanted);
    }

    /** The message with which the source is refused. */
    String refusal(String... wanted) {
        return Loaded.refusal(() -> load(wanted));
    }
}
