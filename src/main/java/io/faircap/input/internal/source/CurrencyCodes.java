package io.faircap.input.internal.source;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The codes of ISO 4217, and those that markets use beside them. Java's own list is not used, since it differs by version. */
public final class CurrencyCodes {
    /** Each line has the decimals of the minor unit, 0 for none, and then codes of today and of the past. */
    private static final String ISO_4217 = """
            0 ADP BEF BIF BYB BYR CLP DJF ESP GNF GRD ISK ITL JPY KMF KRW LUF MGF PTE PYG ROL RWF TPE TRL UGX UYI VND
            0 VUV XAF XAG XAU XBA XBB XBC XBD XDR XFO XFU XOF XPD XPF XPT XSU XTS XUA XXX
            2 AED AFA AFN ALL AMD ANG AOA ARS ATS AUD AWG AYM AZM AZN BAM BBD BDT BGL BGN BMD BND BOB BOV BRL BSD BTN
            2 BWP BYN BZD CAD CDF CHE CHF CHW CNH CNY COP COU CRC CSD CUC CUP CVE CYP CZK DEM DKK DOP DZD EEK EGP ERN
            2 ETB EUR FIM FJD FKP FRF GBP GEL GHC GHS GIP GMD GTQ GWP GYD HKD HNL HRK HTG HUF IDR IEP ILS INR IRR JMD
            2 KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL LTL LVL MAD MDL MGA MKD MMK MNT MOP MRO MRU MTL MUR MVR MWK
            2 MXN MXV MYR MZM MZN NAD NGN NIO NLG NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB RUR SAR SBD SCR
            2 SDD SDG SEK SGD SHP SIT SKK SLE SLL SOS SRD SRG SSP STD STN SVC SYP SZL THB TJS TMM TMT TOP TRY TTD TWD
            2 TZS UAH USD USN USS UYU UZS VEB VED VEF VES WST XAD XCD XCG YER YUM ZAR ZMK ZMW ZWD ZWG ZWL ZWN ZWR
            3 BHD IQD JOD KWD LYD OMR TND
            4 CLF UYW
            """;

    private static final Map<String, Integer> DECIMALS = ISO_4217.lines()
            .flatMap(line -> Stream.of(line.substring(2).split(" ")).map(code -> Map.entry(code, line.charAt(0) - '0')))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    /** Pence, cents, agorot and fils, as exchanges write them. */
    private static final Map<String, String> MINOR_UNITS =
            Map.of("GBX", "GBP", "USX", "USD", "ZAC", "ZAR", "ZAX", "ZAR", "ILA", "ILS", "ILX", "ILS", "KWF", "KWD");

    /** Vendors write any currency's minor unit so: GBp, USd. */
    private static final Pattern SPELT_AS_MINOR = Pattern.compile("[A-Z]{2}[a-z]");

    private static final Pattern SPELT_AS_CODE = Pattern.compile("[A-Z]{2}[A-Za-z]|[a-z]{3}");

    private CurrencyCodes() {}

    /** Whether it is a currency in any study. Others become one where a study gives their rate. */
    public static boolean is(String text) {
        return DECIMALS.containsKey(whole(text));
    }

    /** Whether it may be a code that is on no list, such as BTC or USDT. */
    public static boolean isSpeltAsOther(String text) {
        return text.matches("[A-Z][A-Z0-9]{2,5}");
    }

    /** Whether some cells are currencies: one code, or mostly codes and signs, since markets have others such as RMB and BTC. */
    public static boolean prevail(Collection<String> cells) {
        Set<String> values = Set.copyOf(cells);
        long codes = values.stream()
                .filter(value -> SPELT_AS_CODE.matcher(value).matches()
                        ? is(value) && !value.equalsIgnoreCase("all")
                        : values.size() > 1 && value.matches("\\p{Sc}"))
                .count();
        return 2 * codes > values.size();
    }

    /** GBP for GBp, and for gbp. A minor unit of unknown size, such as JPy, is a currency of its own. */
    public static String whole(String code) {
        String upper = code.toUpperCase(Locale.ROOT);
        boolean sizeUnknown = SPELT_AS_MINOR.matcher(code).matches() && DECIMALS.getOrDefault(upper, 0) == 0;
        return MINOR_UNITS.getOrDefault(upper, sizeUnknown ? code : upper);
    }

    /** What one unit is in the whole currency. */
    public static double unit(String code) {
        boolean minor =
                SPELT_AS_MINOR.matcher(code).matches() || MINOR_UNITS.containsKey(code.toUpperCase(Locale.ROOT));
        return minor ? 1 / Math.pow(10, DECIMALS.getOrDefault(whole(code), 0)) : 1;
    }

    public static boolean same(String one, String other) {
        return whole(one).equals(whole(other)) && unit(one) == unit(other);
    }
}
