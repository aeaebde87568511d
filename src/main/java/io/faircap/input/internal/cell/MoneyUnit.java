package io.faircap.input.internal.cell;

import io.faircap.input.internal.source.CurrencyCodes;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What amounts are counted in, as in EUR, k€, MSEK, "USD 000s" or "thousands".
 *
 * @param currency a code, a sign that several currencies share, or empty
 * @param scale the place of its word among the scales; 0 for single units
 */
public record MoneyUnit(String written, String currency, int scale) {
    private static final List<String> SCALES = List.of(
            "units?",
            "k|t|tsd|thousands?|['’]?000s?",
            "lakhs?",
            "m|mm|mn|mio|millions?",
            "crores?",
            "bn|mrd|billions?");

    private static final String SCALE = "((?i:" + String.join("|", SCALES) + ")|)\\.?";
    private static final Pattern UNIT =
            Pattern.compile("(?:[Ii]n )?" + SCALE + " ?([A-Z]{2}[A-Za-z]|\\p{Sc}|) ?" + SCALE);

    /** Where a ticker could stand, only these count: AMD, COP and the ends of TSLL and MSOS are currencies too. */
    private static final String USUAL = "(EUR|USD|GBP|CHF|JPY|CAD|AUD|NZD|CNY|HKD|SGD|SEK|NOK|DKK|PLN|CZK)";

    private static final String AMOUNT = "(?:pnl|p&l|loss|amount)";

    /** FX_JPY is more likely a desk. */
    private static final Pattern BESIDE_AMOUNT =
            Pattern.compile("(?i).*" + AMOUNT + "[ _-]" + USUAL + "|(?:.*[ _-])?" + USUAL + "[ _-]" + AMOUNT);

    private static final Pattern BRACKETED = Pattern.compile(".*[(\\[](.{1,20})[)\\]]");
    private static final Map<String, String> SIGNS = Map.of("€", "EUR", "£", "GBP");

    /** Of a cell that is one, or a heading that names one. */
    public static Optional<MoneyUnit> of(String cell) {
        Matcher bracketed = BRACKETED.matcher(cell);
        if (bracketed.matches()) {
            return parse(bracketed.group(1));
        }
        Matcher beside = BESIDE_AMOUNT.matcher(cell);
        if (beside.matches()) {
            return parse(beside.group(beside.start(1) < 0 ? 2 : 1).toUpperCase(Locale.ROOT));
        }
        int lastWord = Math.max(cell.lastIndexOf(' '), cell.lastIndexOf('_')) + 1;
        return parse(cell)
                .or(() -> lastWord == 0
                        ? Optional.empty()
                        : parse(cell.substring(lastWord)).filter(unit -> unit.scale > 0));
    }

    private static Optional<MoneyUnit> parse(String text) {
        Matcher unit = UNIT.matcher(text);
        if (!unit.matches()) {
            return Optional.empty();
        }
        String money = unit.group(2);
        String word = unit.group(1) + unit.group(3);
        boolean ticker = !word.isEmpty() && text.matches("[A-Z]+") && !text.matches(".+" + USUAL);
        if (ticker
                || (money.isEmpty()
                        ? word.length() < 3
                        : money.length() > 1 && !CurrencyCodes.prevail(List.of(money)))) {
            return Optional.empty();
        }
        return IntStream.range(0, SCALES.size())
                .filter(scale -> word.isEmpty() || word.matches("(?i)" + SCALES.get(scale)))
                .mapToObj(scale -> new MoneyUnit(text, SIGNS.getOrDefault(money, money), scale))
                .findFirst();
    }

    public static boolean isScaled(String cell) {
        return of(cell).filter(unit -> unit.scale > 0).isPresent();
    }

    /** Whether a column says what each line is counted in, and not always in single units. */
    public static boolean fill(Collection<String> cells) {
        return cells.stream().allMatch(cell -> parse(cell).isPresent())
                && cells.stream().anyMatch(MoneyUnit::isScaled);
    }
}
