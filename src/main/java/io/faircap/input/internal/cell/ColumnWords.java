package io.faircap.input.internal.cell;

import io.faircap.internal.Lazily;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What a column's name, or a row's label, says about it. */
@SuppressWarnings(
        "ImmutableEnumChecker") // A pattern is compiled when it is first needed, since a plain table needs few.
public enum ColumnWords {
    DATE("(.* )?(dates?|datum|fecha|datetime|timestamp)( .*)?"
            + "|(trade|business|value|valuation|asof|cob|report)date|as ?of|cob|dt|caldt|stichtag|yyyymm(dd)?|日付|日期"),
    /** Day, month, year: a date or a count, and no constituent if it holds whole numbers. */
    CALENDAR("(time |trading )?(period|day)|time|week|month|quarter|year|tag|monat|jahr|periode|jour|mois|année|data"),
    ID("id|#|unnamed 0|(row|scen|scenario|szenario|scénario|sim|simulation"
            + "|trial|iteration|iter|obs|observation|sample|draw|replication)( ?(id|no|nr|num|number|name|index|#))?"
            + "|(path|run|event|trade|record) ?(id|no|number)"),
    /** The column that says which row is which. */
    KEY(DATE.words + "|" + ID.words + "|" + CALENDAR.words),
    /** Row numbers are often called so, but a constituent may be too. */
    COUNTER("index|idx|no|nr|num|number|step|run|path|event|case|seq"),
    SCENARIO(
            "(scen|scenario|szenario|scénario|sim|simulation|trial|iteration|path|draw|period|day|year|stress)( ?(id|no|nr|num|number|name|index|#))?"),
    TRADE_DATE("(trade|transaction|execution|deal) ?(date|time)"),
    /** A long table's column of names. */
    NAME("(name|ticker|symbol|asset|desk|book|constituent|instrument"
            + "|security|stock|variable|series|fund|permno|isin|unit|business unit|line|lob)( ?(id|name|code))?"),
    /** Things that capital is allocated to, which are never scenarios. */
    HOLDING(
            "(trade|position|deal|desk|(sub )?book|ticker|symbol|asset|instrument|security|isin|portfolio"
                    + "|constituent|fund|account|policy|contract|treaty|member|counterparty|peril|lob|line of business|business (unit|line))s?( ?(id|name|code|no|number|ref))?"),
    TRADE("(trade|deal|position).*"),
    CODE("(.* )?(id|code|no|number|seed)"),
    /** A column whose values are ways to state one amount, and not parts of it. */
    ALTERNATIVE(
            "(sample|summary|pn l|pnl|p l|pl|loss|value|amount|result|ep|va ?r) ?(type|calc)|scenario ?set|sidx|sample id|persp code|measure|metric|statistic|basis"
                    + "|version|perspective|(.* )?horizon|run( id)?|(as ?of|cob)( ?date)?|(valuation|run|business|report|reporting) ?date"),
    BATCH("((sim|simulation|scenario|random) )?(batch|chunk|seed|worker)( ?(id|no|nr|number))?"),
    /** One of the usual such ways. */
    VIEW("gross|net|brutto|netto|brut|(s ?|stressed )?va ?r|historical|stressed|actual|hypothetical|clean|dirty"),
    /** A column whose values are parts, however closely they move together. */
    PART("(.* )?(tenor|maturity|expiry|bucket|month|cover(age)?|layer|entity|location|region|hub)"),
    /** The status of a line that no longer counts. */
    VOID("(is )?(cancell?ed|void(ed)?|deleted|rejected|storniert|annulée?)"),
    DEBIT("d|dr|debit|débit|soll"),
    CREDIT("c|cr|credit|crédit|haben"),
    SIDE("side|direction|buy sell|long short|pay rec(eive)?"),
    VALUE("value|pnl|pn l|p l|pl|amount|return|ret|price|loss|capital"),
    /** A heading with a word for an amount in it: MeanLoss, Clean PnL. */
    AMOUNT("(.* )?(value|pnl|pn l|p l|pl|plamount|amount|returns?|ret|price|loss(es)?|capital|vector)( .*)?"),
    SIDE_FIGURE("(.* )?(chance|sd|sdloss|std|max|min|exposure|market|base|type)( .*)?"),
    TO_DATE("(.* )?([wmqy]t ?d|cum p(n ?| )?l|cumulative|kumuliert|(week|month|quarter|year|life) to date)( .*)?"),
    NO_PNL("(.* )?(price|volume|notional|exposure|limit|quantity)( .*)?"),
    WORTH("(market ?)?value|mv|exposure"),
    COUNT("units|shares|quantity|qty|contracts|lots|stück(zahl)?|anzahl|quantité|cantidad"),
    MULTIPLIER("(.* )?(mult|multiplier|multiplikator|(contract|lot) ?size|point ?value)"),
    /** Beside units: amounts that are not what they are worth today. */
    NO_WORTH("(.* )?(cost|book|pnl|pn l|p l|pl|gain|profit|margin|commission|fees?)( .*)?"),
    /** Beside units: round numbers that are no contract sizes. */
    NO_SIZE(
            "(.* )?(id|code|no|number|account|price|px|mark|last|close|strike|limit|cost|value|weight|target|coupon|tenor|maturity|days|rating|quantity|qty|units|shares|margin|commission|fees?)( .*)?"),
    INCOME("(.* )?(div|dividends?|dividende|distributions?|coupons?|capital gains)( (?!yield|rate|date).*)?"),
    CONTRACT("(.* )?(contract|expiry|expiration|(delivery|contract) ?month)( (id|code|name|symbol|date))?"),
    ADJUSTED("(.* )?(adj|adjusted|adjclose|total return)( .*)?"),
    VOLUME("(.* )?(volume|open interest|turnover)( .*)?"),
    /** When in its year an event occurs, or how rare a loss is. */
    EVENT_DETAIL("(loss |event )?day( of year)?|doy|quantile|percentile|return period"),
    /** Its long and short, or buy and sell, are no sides. */
    OPINION("(.* )?(term|tenor|maturity|duration|rating|recommendation)"),
    TOTAL("(.* )?((sub|grand)?totals?|totale|sum|summe|gesamt|合計|合计)( .*)?"),
    /** "EU total" and "Total Rates", but not "Total Return Swaps". */
    NAMED_TOTAL("(.* )?((sub|grand)?totals?|totale|sum|summe|gesamt|合計|合计)( (pn ?l|p l|loss(es)?|amount|portfolio))?"
            + "|((sub ?)?total|summe) (?!return|energies|s ?[ae]$).*"),
    /** The label of a row that is computed from the others. */
    SUMMARY("(grand |sub ?)?totals?|totale|sum|summe|gesamt|合計|合计|mean"
            + "|average|avg|median|std|st ?dev|std dev|standard deviation|min|minimum|max|maximum|count"),
    /** "All" beside other names. Unlike a total it may be revalued on its own, and it is also a ticker. */
    WHOLE("all|overall|aggregate|combined|firm ?wide"),
    ANY_SUM(TOTAL.words + "|(gross|brutto|brut)( .*)?|" + WHOLE.words),
    CURRENCY("(.* )?(currency|ccy|curr|crncy|währung|devise|moneda|valuta)( code)?"),
    REPORTING_CURRENCY("(report(ing)?|pn ?l) .*"),
    IN_LOCAL_CURRENCY("(.* )?(local|native|original|lc)( .*)?"),
    IN_ONE_CURRENCY("(.* )?(base|reporting|usd|eur|gbp|chf|jpy|cad|aud)( .*)?"),
    WEIGHT("((period|scenario|year) ?)?(prob|probability|weight)s?|probabilities"),
    LIKELIHOOD("lhr|likelihood( ratio)?|(importance|sampling) (weight|ratio)"),
    EVENT("(event|ereignis|événement|evento)( ?(id|no|nr|number))?"),
    OF_EVENT("(.* )?(event|claim|occurrence|loss)( .*)?"),
    /** How often a catastrophe model's event occurs in a year. */
    RATE("((event|annual|occurrence) ?)?(rate|frequency|freq)|lambda|häufigkeit");

    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[].*[)\\]]|%|\\p{Sc}.{0,4}|(in )?[kmt]?(usd|eur|gbp|chf|jpy)( ?(k|m|mn|bn|'?000))?|units?|percent|bps?");

    private final String words;
    private final Supplier<Pattern> pattern;

    ColumnWords(String words) {
        this.words = words;
        pattern = Lazily.value(() -> Pattern.compile(words));
    }

    public boolean fits(String name) {
        return pattern.get().matcher(plain(name)).matches();
    }

    /** Lower-case words with one space between them: "Adj_Close*" and "adjClose" are both "adj close". */
    public static String plain(String name) {
        StringBuilder words = new StringBuilder();
        char previous = ' ';
        for (int at = 0; at < name.length(); at++) {
            char letter = name.charAt(at);
            if (isInWord(letter)) {
                boolean starts =
                        !isInWord(previous) || (Character.isLowerCase(previous) && Character.isUpperCase(letter));
                if (starts && !words.isEmpty()) {
                    words.append(' ');
                }
                words.append(Character.toLowerCase(letter));
            }
            previous = letter;
        }
        return words.toString();
    }

    private static boolean isInWord(char letter) {
        return Character.isLetterOrDigit(letter) || letter == '#';
    }

    /** Whether a value of a column stands for all its other values, by its spelling alone. */
    public static boolean standsForAll(String value) {
        return (TOTAL.fits(value) && SUMMARY.fits(value)) || (WHOLE.fits(value) && !value.equals("ALL"));
    }

    /** The same of a value that stands for only some of the others. Claims and payments have kinds that sound so. */
    public static boolean isSubtotal(String value) {
        return NAMED_TOTAL.fits(value) && !standsForAll(value) && !plain(value).matches("total loss|lump sum");
    }

    /** Whether a column that is summed over has alternatives. Where a line holds all the scenarios, its date is that of a run. */
    public static boolean restates(String name, boolean across) {
        return ALTERNATIVE.fits(name)
                || (SCENARIO.fits(name) && ID.fits(name))
                || (across && name.equalsIgnoreCase("date"));
    }

    public static boolean isUnit(String cell) {
        return UNIT.matcher(cell).matches();
    }
}
