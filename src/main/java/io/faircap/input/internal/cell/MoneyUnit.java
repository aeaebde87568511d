package io.faircap.input.internal.cell;

import io.faircap.input.internal.source.CurrencyCodes;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What amounts are counted in, as in EUR, k€, MSEK or "USD 000s".
 *
 * @param currency a code, or a sign that several currencies share
 * @param scale the place of its word among the scales; 0 for single units
 */
public record MoneyUnit(String currency, int scale) {
    private static final List<String> SCALES = List.of(
            "", "k|t|tsd|thousands?|['’]?000s?", "lakhs?", "m|mm|mn|mio|millions?", "crores?", "bn|mrd|billions?");

    private static final String SCALE = "((?i:" + String.join("|", SCALES.subList(1, SCALES.size())) + ")|)\\.?";
    private static final Pattern UNIT =
            Pattern.compile("(?:[Ii]n )?" + SCALE + " ?([A-Z]{3}|GBp|ZAc|\\p{Sc}) ?" + SCALE);

    /** A heading's last words, in brackets or after a word for an amount. FX_JPY is more likely a desk. */
    private static final Pattern ENDING =
            Pattern.compile(".*(?:[(\\[](.{1,20})[)\\]]|(?i:pnl|p&l|loss|amount)[ _-](.{1,20}))");

    private static final Map<String, String> SIGNS = Map.of("€", "EUR", "£", "GBP");

    /** Of a cell that is one, or a heading that ends in one. */
    public static Optional<MoneyUnit> of(String cell) {
        String text = written(cell);
        Matcher unit = UNIT.matcher(text);
        // Tickers such as TSLL and MSOS end in rare currencies.
        if (!unit.matches()
                || (text.matches("[A-Z]{4,}") && !text.matches(".+(EUR|USD|GBP|CHF|JPY|SEK|NOK|DKK|PLN|CZK)"))) {
            return Optional.empty();
        }
        String money = unit.group(2);
        return IntStream.range(0, SCALES.size())
                .filter(scale -> (unit.group(1) + unit.group(3)).matches("(?i)" + SCALES.get(scale)))
                .filter(scale -> money.length() == 1 || CurrencyCodes.prevail(List.of(money)))
                .mapToObj(scale -> new MoneyUnit(SIGNS.getOrDefault(money, money), scale))
                .findFirst();
    }

    /** The part of a cell that would name one. */
    public static String written(String cell) {
        Matcher ending = ENDING.matcher(cell);
        return !ending.matches() ? cell : ending.group(ending.start(1) < 0 ? 2 : 1);
    }

    public static boolean isScaled(String cell) {
        return of(cell).filter(unit -> unit.scale > 0).isPresent();
    }

    /** Whether a column says what each line is counted in, and not always in single units. */
    public static boolean fill(Collection<String> cells) {
        return cells.stream().allMatch(cell -> of(cell).isPresent())
                && cells.stream().anyMatch(MoneyUnit::isScaled);
    }
}
