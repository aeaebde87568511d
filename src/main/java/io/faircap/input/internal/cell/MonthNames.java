package io.faircap.input.internal.cell;

import java.util.List;
import java.util.Locale;

/** Months in English, German, French, Spanish, Italian and Dutch; listed, since locale data is slow to load. */
final class MonthNames {
    private static final List<String> MONTHS = List.of(
            " jan january januar jän janv janvier ene enero gen gennaio januari ",
            " feb february februar févr fév février febrero febbraio februari ",
            " mar march mär mrz märz mars marzo mrt maart ",
            " apr april avr avril abr abril aprile ",
            " may mai mayo mag maggio mei ",
            " jun june juni juin junio giu giugno ",
            " jul july juli juil juillet julio lug luglio ",
            " aug august août ago agosto augustus ",
            " sep sept september septembre septiembre set settembre ",
            " oct october okt oktober octobre octubre ott ottobre ",
            " nov november novembre noviembre ",
            " dec december dez dezember déc décembre dic diciembre dicembre ");

    private MonthNames() {}

    /** 1 to 12, or 0 for another word. */
    static int number(String word) {
        String sought = " " + word.toLowerCase(Locale.ROOT) + " ";
        for (int month = 1; month <= 12; month++) {
            if (MONTHS.get(month - 1).contains(sought)) {
                return month;
            }
        }
        return 0;
    }
}
