package io.faircap;

import io.faircap.cli.Run;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The code in the README and in docs/, and the files that it names. */
public final class Manual {
    private Manual() {}

    public static List<String> blocks(String page, String language) {
        return Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```")
                .matcher(Run.read(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Random walks under the names of three stocks, from 2016 to 2018. */
    public static String prices() {
        StringBuilder csv = new StringBuilder("Date,AAPL,AMZN,JPM\n");
        double[] prices = {100, 200, 50};
        LocalDate day = LocalDate.of(2016, 1, 1);
        for (double[] moves : Samples.rows(1, 1_096, 3)) {
            Arrays.setAll(prices, stock -> prices[stock] * Math.exp(moves[stock] / 200));
            csv.append(day)
                    .append(',')
                    .append(prices[0])
                    .append(',')
                    .append(prices[1])
                    .append(',')
                    .append(prices[2])
                    .append('\n');
            day = day.plusDays(1);
        }
        return csv.toString();
    }
}
