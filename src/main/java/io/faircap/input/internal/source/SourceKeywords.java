package io.faircap.input.internal.source;

import io.faircap.internal.Checks;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Timeline;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options of a source. */
public final class SourceKeywords {
    public static final Keyword<List<String>> COLUMNS =
            Keyword.of("columns", "the columns to use", Given::names).offering(Keyword.Offer.COLUMNS);
    public static final Keyword<LocalDate> FROM =
            Keyword.of("from", "the first date of P&L, such as '2017-01-05'", Given::date);
    public static final Keyword<LocalDate> TO = Keyword.of("to", "the last date of P&L", Given::date);
    public static final Keyword<Integer> LAST = Keyword.of("last", "keep only the last so many rows", Given::count);
    public static final Keyword<ReadOptions.Missing> MISSING = Keyword.choice(
            "missing",
            "for missing cells: 'fail', 'drop', 'zero', or 'span' where calendars differ",
            ReadOptions.Missing.values());
    public static final Keyword<List<Object>> NA =
            Keyword.of("na", "further values that mean missing, such as [-99.99]", SourceKeywords::plainValues);
    public static final Keyword<String> NAME = Keyword.of("name", "what to call a source's one asset", Given::text);
    public static final Keyword<List<String>> NAMES =
            Keyword.of("names", "of the columns of rows given in the study; X1, X2, ... without it", Given::names);
    public static final Keyword<Timeline> DATES = Keyword.of(
            "dates", "of rows given in the study", (name, value) -> Timeline.ofEpochSeconds(Given.times(name, value)));
    public static final Keyword<List<WarningKind>> ACCEPT = Keyword.of(
            "accept", "the kinds of warning that you have looked into, such as 'totals'", WarningKind::listed);

    public static final Keyword<String> SHEET = Keyword.of("sheet", "the name of a workbook's sheet", Given::text);
    public static final Keyword<ReadOptions.Layout> LAYOUT = Keyword.choice(
            "layout",
            "'long' for lines of date, name and value; 'across' for a line per constituent",
            ReadOptions.Layout.values());
    public static final Keyword<String> DATE_FORMAT = Keyword.of("dateFormat", "such as 'dd/MM/yyyy'", Given::text);
    public static final Keyword<String> DECIMAL =
            Keyword.choice("decimal", "the decimal mark, '.' or ','", List.of(".", ","));
    public static final Keyword<Character> SEPARATOR =
            Keyword.of("separator", "the character between cells", Given::character);
    public static final Keyword<String> ENCODING = Keyword.of("encoding", "such as 'windows-1252'", Given::text);

    public static final Keyword<List<String>> INDEX =
            Keyword.of("index", "the column, or columns, of a row's date or scenario", Given::names);
    public static final Keyword<List<String>> BY =
            Keyword.of("by", "the column of names, after any columns of groups", Given::names);
    public static final Keyword<String> VALUE = Keyword.of("value", "the column of amounts", Given::text);
    public static final Keyword<Map<String, List<Object>>> WHERE = Keyword.of(
            "where", "the lines to keep, such as [Type: 'Clean', Desk: ['FX', 'Rates']]", SourceKeywords::conditions);
    public static final Keyword<Boolean> SUM =
            Keyword.of("sum", "true to add up the lines of one row and constituent", Given::flag);
    public static final Keyword<Integer> ROWS =
            Keyword.of("rows", "how many scenarios there are; those left out are zeros", Given::count);
    public static final Keyword<String> PROBABILITY =
            Keyword.of("probability", "the column of each row's probability", Given::text);

    public static final Keyword<String> LIKELIHOOD =
            Keyword.of("likelihood", "the column of importance sampling's likelihood ratios", Given::text);
    public static final Keyword<List<String>> SLICES =
            Keyword.of("slices", "the columns for each combination of which a table is kept", Given::names);

    public static final Keyword<Boolean> PERCENT = Keyword.of("percent", "true where 2.96 means 2.96%", Given::flag);
    public static final Keyword<Boolean> LOG =
            Keyword.of("log", "true for log returns, which become simple ones", Given::flag);
    private static final Keyword<ReadOptions.Change> ONE_CHANGE =
            Keyword.choice("change", "", ReadOptions.Change.values());
    public static final Keyword<ByName<ReadOptions.Change>> CHANGE = new Keyword<>(
            "change",
            "'absolute' for differences in place of returns, or by name, as in [Spread: 'absolute']",
            Keyword.Offer.NOTHING,
            ONE_CHANGE.choices(),
            (name, value) -> ByName.read(name, value, (place, each) -> ONE_CHANGE.read(each)));
    public static final Keyword<ByName<List<String>>> INCOME = Keyword.of(
            "income",
            "the columns of dividends or coupons, or such columns by name",
            (name, value) -> ByName.read(name, value, Given::names));
    public static final Keyword<ByName<String>> CONTRACT = Keyword.of(
            "contract",
            "the column of the futures contract that each price is of, or such a column by name",
            (name, value) -> ByName.read(name, value, Given::text));
    public static final Keyword<ByName<String>> PROXY = Keyword.of(
            "proxy", "whose returns stand in where a name has none, as in [Newco: 'Index']", SourceKeywords::proxies);
    public static final Keyword<String> JUMPS =
            Keyword.choice("jumps", "'real' where a price did halve or double in one row", List.of("real"));
    public static final Keyword<String> AS_OF =
            Keyword.of("asOf", "the column of the close at which each vector was made", Given::text);

    public static final Keyword<String> CURRENCY =
            Keyword.of("currency", "the column of each line's currency", Given::text);
    public static final Keyword<String> SIDE =
            Keyword.of("side", "the column of long and short, or buy and sell", Given::text);
    public static final Keyword<String> INSTRUMENT =
            Keyword.of("instrument", "the column that names what is priced, where by: names who holds it", Given::text);

    /** A column's heading, or else {@link ByName} numbers. */
    public static final Keyword<Object> MULTIPLIER = Keyword.of(
            "multiplier",
            "how many times its price a unit is worth: a column, or by name, as in [Bond: 0.01]",
            (name, value) -> value instanceof CharSequence
                    ? value.toString()
                    : ByName.read(name, value, SourceKeywords::aboveZero));

    public static final Keyword<Boolean> TRADES =
            Keyword.of("trades", "true where each line is a change, and the book their running sum", Given::flag);

    /** No study writes this one: the word {@code currency} gives it to every source. */
    public static final Keyword<Exchange> EXCHANGE = Keyword.of("exchange", "", (name, value) -> (Exchange) value);

    /** Nor this: the close of the one night that a source stands for. */
    public static final Keyword<Long> NIGHT = Keyword.of("night", "", Given::wholeNumber);

    /** Nor this: set on holdings whose market gives returns, so that positions are money, and no sensitivities. */
    public static final Keyword<Boolean> IN_MONEY = Keyword.of("inMoney", "", (name, value) -> true);

    /** Nor this: set on the market of dated holdings, with the instant at which each instrument was last closed, by its name's key. */
    @SuppressWarnings("unchecked")
    public static final Keyword<Map<String, Long>> HELD_UNTIL =
            Keyword.of("heldUntil", "", (name, value) -> (Map<String, Long>) value);

    /** Each names a column that says something about a line's amounts. */
    public static final List<Keyword<String>> QUALIFIERS = List.of(AS_OF, PROBABILITY, CURRENCY, SIDE);

    /** Those that say what the columns mean. */
    static final List<Keyword<?>> ROLES = List.of(INDEX, BY, VALUE, WHERE, SUM, ROWS, PROBABILITY, LIKELIHOOD, SLICES);

    /** Those that only a file can have. */
    public static final List<Keyword<?>> OF_FILES = List.of(SHEET, LAYOUT, DATE_FORMAT, DECIMAL, SEPARATOR, ENCODING);

    /** Those of any table. */
    public static final List<Keyword<?>> OF_SOURCES = Keyword.join(
            List.of(COLUMNS, FROM, TO, LAST, MISSING, NA, NAME, NAMES, DATES, ACCEPT), Keyword.join(OF_FILES, ROLES));

    /** Those of a file of groups. */
    public static final List<Keyword<?>> OF_HIERARCHIES = List.of(BY, SHEET, SEPARATOR, ENCODING, ACCEPT);

    /** Those of any word, in the order in which a suggested line has them. */
    static final List<Keyword<?>> ALL = Stream.of(
                    List.of(AS_OF),
                    ROLES,
                    List.of(INSTRUMENT, MULTIPLIER, CURRENCY, SIDE, TRADES),
                    OF_SOURCES,
                    List.of(PERCENT, LOG, CHANGE, INCOME, CONTRACT, PROXY, JUMPS))
            .<Keyword<?>>flatMap(List::stream)
            .toList();

    private SourceKeywords() {}

    private static Map<String, List<Object>> conditions(String name, Object value) {
        if (!(value instanceof Map<?, ?> map)) {
            throw Given.wrong(name, "a map from columns to the values to keep, such as [Type: 'Clean']", value);
        }
        Map<String, List<Object>> conditions = new LinkedHashMap<>();
        Given.named(map).forEach((column, kept) -> conditions.put(column, plainValues(column + " in " + name, kept)));
        return conditions;
    }

    private static Object plain(String name, @Nullable Object value) {
        if (value instanceof Number number) {
            Checks.finite(number.doubleValue(), name);
            return new BigDecimal(number.toString());
        }
        if (value instanceof CharSequence
                || value instanceof Character
                || value instanceof Boolean
                || value instanceof Temporal) {
            return value.toString();
        }
        throw Given.wrong(name, "text, a number, or a list of those", value);
    }

    private static List<Object> plainValues(String name, @Nullable Object value) {
        return Given.filled(name, value).stream().map(each -> plain(name, each)).toList();
    }

    private static ByName<String> proxies(String name, Object value) {
        if (!(value instanceof Map)) {
            throw Given.wrong(name, "a map from names to their proxies, such as [Newco: 'Index']", value);
        }
        return ByName.read(name, value, Given::text);
    }

    private static double aboveZero(String name, @Nullable Object value) {
        double number = Given.number(name, value);
        if (number <= 0) {
            throw Given.wrong(name, "above zero", value);
        }
        return number;
    }
}
