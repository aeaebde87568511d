package io.faircap.input.internal.source;

import static java.util.Objects.requireNonNull;

import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.internal.book.Instants;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options of a source, as the study wrote them. Null, or an empty list, leaves the matter to the table. */
public final class ReadOptions {
    public static final ReadOptions NONE = new ReadOptions(Map.of());

    /** What a price's step from one row to the next is taken as: a return, or a difference. */
    public enum Change {
        RELATIVE,
        ABSOLUTE
    }

    /** A column for each constituent; lines of date, name and value; or a line for each constituent. */
    public enum Layout {
        WIDE,
        LONG,
        ACROSS
    }

    /** What to do about a missing cell in a column that is used. */
    public enum Missing {
        FAIL,
        DROP,
        ZERO,
        /** Keep the dates that all have, and let each row span the gap before it. */
        SPAN
    }

    public final List<String> columns;
    public final @Nullable LocalDate from;
    public final @Nullable LocalDate to;
    public final @Nullable Integer last;
    public final @Nullable String sheet;
    public final @Nullable Layout layout;
    public final Missing missing;
    public final @Nullable String dateFormat;
    public final @Nullable Boolean percent;
    public final boolean log;
    public final ByName<Change> change;
    public final ByName<List<String>> income;
    public final ByName<String> contract;
    public final ByName<String> proxy;
    public final @Nullable String instrument;
    public final @Nullable String multiplierColumn;
    public final ByName<Double> multipliers;
    public final MissingCodes na;
    public final @Nullable String name;
    public final List<String> index;
    public final List<String> by;
    public final @Nullable String value;
    public final Map<String, List<Object>> where;
    public final boolean sum;
    public final @Nullable Integer rows;
    public final List<String> slices;

    /** Also set by {@code likelihood:}, whose column is read in the same way. */
    public final @Nullable String probability;

    public final boolean trades;
    public final List<WarningKind> accepted;
    public final @Nullable Exchange exchange;

    /** The close of the one night that the source stands for, or else {@link Exchange#LATEST}. */
    public final long night;

    private final Map<String, Object> given;

    @SuppressWarnings("unchecked") // Each value is what its keyword read.
    private ReadOptions(Map<String, Object> given) {
        this.given = given;
        columns = get(SourceKeywords.COLUMNS).orElse(List.of());
        from = get(SourceKeywords.FROM).orElse(null);
        to = get(SourceKeywords.TO).orElse(null);
        last = get(SourceKeywords.LAST).orElse(null);
        sheet = get(SourceKeywords.SHEET).orElse(null);
        layout = get(SourceKeywords.LAYOUT).orElse(null);
        missing = get(SourceKeywords.MISSING).orElse(Missing.FAIL);
        dateFormat = get(SourceKeywords.DATE_FORMAT).orElse(null);
        percent = get(SourceKeywords.PERCENT).orElse(null);
        log = get(SourceKeywords.LOG).orElse(false);
        change = get(SourceKeywords.CHANGE).orElse(ByName.none());
        income = get(SourceKeywords.INCOME).orElse(ByName.none());
        contract = get(SourceKeywords.CONTRACT).orElse(ByName.none());
        proxy = get(SourceKeywords.PROXY).orElse(ByName.none());
        instrument = get(SourceKeywords.INSTRUMENT).orElse(null);
        Object multiplier = given.get(SourceKeywords.MULTIPLIER.name());
        multiplierColumn = multiplier instanceof String column ? column : null;
        multipliers = multiplier instanceof ByName<?> numbers ? (ByName<Double>) numbers : ByName.none();
        na = new MissingCodes(get(SourceKeywords.NA).orElse(List.of()));
        name = get(SourceKeywords.NAME).orElse(null);
        index = get(SourceKeywords.INDEX).orElse(List.of());
        by = get(SourceKeywords.BY).orElse(List.of());
        value = get(SourceKeywords.VALUE).orElse(null);
        where = get(SourceKeywords.WHERE).orElse(Map.of());
        sum = get(SourceKeywords.SUM).orElse(false);
        rows = get(SourceKeywords.ROWS).orElse(null);
        slices = get(SourceKeywords.SLICES).orElse(List.of());
        probability = get(SourceKeywords.PROBABILITY).orElse(null);
        accepted = get(SourceKeywords.ACCEPT).orElse(List.of());
        trades = get(SourceKeywords.TRADES).orElse(false);
        exchange = get(SourceKeywords.EXCHANGE).orElse(null);
        night = get(SourceKeywords.NIGHT).orElse(Exchange.LATEST);
    }

    public static ReadOptions of(Arguments arguments) {
        Map<String, Object> given = new HashMap<>();
        SourceKeywords.ALL.forEach(
                keyword -> arguments.get(keyword).ifPresent(value -> given.put(keyword.name(), value)));
        arguments
                .get(SourceKeywords.LIKELIHOOD)
                .ifPresent(column -> given.put(SourceKeywords.PROBABILITY.name(), column));
        return new ReadOptions(given);
    }

    @SuppressWarnings("unchecked") // Each value is what its keyword read.
    public <T> Optional<T> get(Keyword<T> keyword) {
        return Optional.ofNullable((T) given.get(keyword.name()));
    }

    public boolean has(Keyword<?> keyword) {
        return given.containsKey(keyword.name());
    }

    /** Null and an empty list take the option away. */
    public <T> ReadOptions with(Keyword<T> keyword, @Nullable T value) {
        Map<String, Object> other = new HashMap<>(given);
        other.compute(keyword.name(), (same, old) -> List.of().equals(value) ? null : value);
        return new ReadOptions(other);
    }

    public ReadOptions without(Keyword<?>... keywords) {
        Map<String, Object> fewer = new HashMap<>(given);
        fewer.keySet().removeAll(Keyword.names(List.of(keywords)));
        return new ReadOptions(fewer);
    }

    /** With one more condition in {@code where:}, on values as a file has them. */
    public ReadOptions keeping(String column, List<String> values) {
        Map<String, List<Object>> more = new LinkedHashMap<>(where);
        more.put(
                column,
                values.stream()
                        .<Object>map(cell -> cell.matches("0|-?[1-9]\\d{0,8}") ? new BigDecimal(cell) : cell)
                        .toList());
        return with(SourceKeywords.WHERE, more);
    }

    /** Whether the options change nothing about numbers that are in memory. */
    public boolean leavesAsItIs() {
        return without(SourceKeywords.ACCEPT, SourceKeywords.NAMES, SourceKeywords.DATES, SourceKeywords.IN_MONEY)
                .given
                .isEmpty();
    }

    /** Whether the study says anything of what the columns mean. */
    public boolean hasRoles() {
        return !headings().isEmpty() || absentIsZero() || probability != null;
    }

    public boolean hasRatios() {
        return has(SourceKeywords.LIKELIHOOD);
    }

    /** Whether a row and a constituent that have no line together count as 0. */
    public boolean absentIsZero() {
        return sum || rows != null;
    }

    /** The headings that the table must have. The probabilities may be a line of it instead. */
    public List<String> headings() {
        Stream<String> qualifiers = SourceKeywords.QUALIFIERS.stream()
                .flatMap(keyword -> without(SourceKeywords.PROBABILITY).get(keyword).stream());
        return Stream.of(
                        index.stream(),
                        by.stream(),
                        Stream.ofNullable(value),
                        where.keySet().stream(),
                        slices.stream(),
                        qualifiers,
                        Stream.ofNullable(instrument),
                        termColumns())
                .flatMap(names -> names)
                .toList();
    }

    /** The columns with the terms of what is priced: its multiplier, its income and its contract. */
    public Stream<String> termColumns() {
        return Stream.of(Stream.ofNullable(multiplierColumn), income.values().flatMap(List::stream), contract.values())
                .flatMap(names -> names)
                .distinct();
    }

    /** Whether a name's prices give differences, and not returns. */
    public boolean isAbsolute(String name) {
        return change.of(name).orElse(Change.RELATIVE) == Change.ABSOLUTE;
    }

    public boolean hasAbsolute() {
        return change.values().anyMatch(Change.ABSOLUTE::equals);
    }

    /** Whether a time is within {@code from:} and {@code to:}. */
    public boolean spans(long time) {
        LocalDate day = Instants.dayOf(time);
        return (from == null || !day.isBefore(from)) && (to == null || !day.isAfter(to));
    }

    /** Some words and the date of the night, if the source stands for one. */
    public String nightAfter(String words) {
        return night == Exchange.LATEST ? "" : words + Instants.dayOf(night);
    }

    /** As they would follow a SOURCE in a study, each after a comma. */
    public String written() {
        return Keyword.names(SourceKeywords.ALL).stream()
                .distinct()
                .filter(given::containsKey)
                .filter(option -> !(hasRatios() && option.equals(SourceKeywords.PROBABILITY.name())))
                .map(option -> ", " + option + ": " + StudyText.of(requireNonNull(given.get(option))))
                .collect(Collectors.joining());
    }
}
