package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of open, high, low, close and volume, which stands for one asset, or for one per ticker. */
final class Quotes {
    private static final Pattern ADJUSTED =
            Pattern.compile("adj(usted)? ?(close|price)( price)?|adjusted|close adj(usted)?");
    private static final Pattern CLOSE = Pattern.compile(
            "close( last| price)?|(px )?settle(ment)?( price)?|closing price|last( price)?|px last|schluss(kurs)?|zuletzt|clôture|zamkniecie");
    private static final Pattern OTHER = Pattern.compile(
            "(adj |px )?(open|high|low|volume|vol)( price)?|eröffnung|erster"
                    + "|open interest|dividends|stock splits|capital gains|contract|expiry|(bid|ask) (open|high|low|size|volume)|(px )?ask( close| price)?|hoch|tief|volumen|ouverture|otwarcie|najwyzszy|najnizszy|wolumen");
    private static final Pattern BID = Pattern.compile("(px )?bid( close| price)?");
    private static final Pattern MID = Pattern.compile("(px )?mid( close| price)?");
    private static final Pattern TICKER_FIRST = Pattern.compile("(.+?)[._ ]((?i:adj[._ ]?)?\\p{L}+)");
    private static final Pattern TICKER_LAST = Pattern.compile("((?i:adj[._ ]?)?\\p{L}+)[._ ](.+)");
    private static final Pattern EXTENSIONS = Pattern.compile("(?i)(\\.(csv|tsv|txt|xls|xlsx|xlsm|gz|zip))+$");

    /** A file of quotes shows a field among its first columns. */
    private static final int LEADING_COLUMNS = 50;

    /** In rising order of preference. */
    private enum Field {
        NONE,
        OTHER,
        BID,
        MID,
        PRICE,
        CLOSE,
        ADJUSTED
    }

    private record Quote(Column column, String ticker, Field field) {}

    private Quotes() {}

    /** Each asset's adjusted close, else its close, under the asset's name; nothing for any other table. */
    static ColumnList assets(TableShape shape) {
        Header header = shape.outline.header;
        if (!(shape.source.content() instanceof Source.InFile file)
                || !shape.numeric
                        .first(LEADING_COLUMNS)
                        .has(column -> quote(column, header).field() != Field.NONE)) {
            return ColumnList.NONE;
        }
        // Naming the income or the contract must not rename the asset.
        ColumnList numbers = shape.numeric.and(
                ColumnList.of(shape.stated.terms.values().stream().filter(term -> !term.isText())));
        Map<String, List<Quote>> byTicker = new LinkedHashMap<>();
        for (Column column : numbers) {
            Quote quote = quote(column, header);
            if (quote.field() != Field.NONE) {
                byTicker.computeIfAbsent(quote.ticker(), ticker -> new ArrayList<>())
                        .add(quote);
            }
        }
        List<Column> assets = new ArrayList<>();
        int fields = 0;
        boolean levels = shape.quantity.isQuoted();
        for (List<Quote> quotes : byTicker.values()) {
            // An adjusted close has the income in it already.
            boolean unadjusted = shape.options.has(SourceKeywords.INCOME)
                    && quotes.stream().anyMatch(quote -> quote.field() == Field.CLOSE);
            Quote best = Collections.max(
                    quotes,
                    Comparator.comparing(
                            quote -> unadjusted && quote.field() == Field.ADJUSTED ? Field.OTHER : quote.field()));
            // Low, Mid and High may be three funds.
            boolean quoted = best.field() == Field.MID
                    ? quotes.stream().anyMatch(quote -> quote.field() == Field.BID)
                    : best.field() != Field.OTHER;
            if (quoted && quotes.size() >= (levels ? 2 : 4)) {
                assets.add(best.column().named(best.ticker().isEmpty() ? stem(file.path()) : best.ticker()));
                fields += quotes.size();
            }
        }
        // LOW is also a ticker, so a few such names among many prove nothing.
        boolean proven = 2 * fields > shape.numeric.size() || fields >= 4;
        return proven && (shape.quantity.isOutcome() || levels) ? ColumnList.of(assets.stream()) : ColumnList.NONE;
    }

    private static Quote quote(Column column, Header header) {
        Field field = Field.NONE;
        String ticker = "";
        for (SampleRow row : header.rows()) {
            Field named = field(row.cell(column.index()));
            String above = Header.spanning(row, column.index());
            if (named != Field.NONE || field(above) == Field.NONE) {
                field = named == Field.NONE ? field : named;
                boolean isTicker = named == Field.NONE && !above.isEmpty() && !ColumnWords.isUnit(above);
                ticker = isTicker ? Header.tidy(above) : ticker;
            } else if (row.line() < header.rows().get(header.rows().size() - 1).line()) {
                field = field(above);
            }
        }
        if (field != Field.NONE) {
            return new Quote(column, ticker, field);
        }
        Matcher parts = TICKER_FIRST.matcher(column.name());
        if (parts.matches() && field(parts.group(2)) != Field.NONE) {
            return new Quote(column, parts.group(1), field(parts.group(2)));
        }
        return parts.usePattern(TICKER_LAST).matches()
                ? new Quote(column, parts.group(2), field(parts.group(1)))
                : new Quote(column, "", Field.NONE);
    }

    private static Field field(String name) {
        String words = ColumnWords.plain(name);
        if (ADJUSTED.matcher(words).matches()) {
            return Field.ADJUSTED;
        }
        if (CLOSE.matcher(words).matches()) {
            return Field.CLOSE;
        }
        if (BID.matcher(words).matches() || MID.matcher(words).matches()) {
            return words.contains("bid") ? Field.BID : Field.MID;
        }
        return words.equals("price") ? Field.PRICE : OTHER.matcher(words).matches() ? Field.OTHER : Field.NONE;
    }

    private static String stem(Path path) {
        String name = String.valueOf(path.getFileName());
        String stem = EXTENSIONS.matcher(name).replaceFirst("");
        return stem.isBlank() ? name : stem;
    }
}
