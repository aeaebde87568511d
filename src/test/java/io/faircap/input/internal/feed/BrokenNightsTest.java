package io.faircap.input.internal.feed;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import io.faircap.internal.Phrases;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stored vectors, and the P&L beside them. Each is sound up to the night on which it breaks. */
class BrokenNightsTest extends WithFeeds {
    /** The vector of a name on a night, from the sound ones of all nights; null for none. */
    private interface Feed {
        double[] on(int night, int name, IntFunction<double[]> sound);
    }

    private void writeNights(int names, Feed feed) {
        double[][] moves = normal(1, 80, names);
        StringBuilder csv = new StringBuilder("AsOf,Desk,Trade,PnL\n");
        for (int night = 0; night < 12; night++) {
            for (int name = 0; name < names; name++) {
                int column = name;
                double[] vector = feed.on(
                        night,
                        name,
                        at -> IntStream.range(at, at + 60)
                                .mapToDouble(row -> moves[row][column] * (1 + at / 50.0))
                                .toArray());
                if (vector != null) {
                    csv.append(DAYS.get(night) + "," + DESKS.get(name % 3) + ",T" + name + ","
                            + Arrays.stream(vector)
                                    .mapToObj(value -> Phrases.rounded(value, 8))
                                    .collect(Collectors.joining(";"))
                            + "\n");
                }
            }
        }
        Run.write(folder.resolve("nights.csv"), csv.toString());
    }

    /** Vol's vectors are multiplied from a night on. The trades are so many that only their desks are large. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            11 | 0.001 | on 2021-01-19, the vector of 'Vol' is about 1/
            11 | 100   | on 2021-01-19, the vector of 'Vol' is about
            11 | -1    | on 2021-01-19, the vector of 'Vol' is that of the night before with its sign turned
            11 | 0     | 'Vol' has no vector on 2021-01-19
            8  | -1    | on 2021-01-14, the vector of 'Vol'
            """)
    void aDeskThatBreaksIsFoundOnItsFirstNightAndAfter(int from, double factor, String words) {
        writeNights(
                60,
                (night, name, sound) -> Arrays.stream(sound.apply(night))
                        .map(value -> night >= from && name % 3 == 0 ? factor * value : value)
                        .toArray());

        assertWarned("scenarios 'nights.csv', asOf: 'AsOf', by: ['Desk', 'Trade']", "nights", words);
    }

    @Test
    void aFrozenDeskIsFoundOnItsFourthNightButAHolidayIsNot() {
        String block = "scenarios 'nights.csv', asOf: 'AsOf', by: 'Desk'";
        writeNights(3, (night, name, sound) -> sound.apply(name == 0 ? Math.min(night, 8) : night));
        assertThat(warnings("portfolio { " + block + " }")).isEmpty();

        writeNights(3, (night, name, sound) -> sound.apply(name == 0 ? Math.min(night, 7) : night));
        assertWarned(block, "nights", "'Vol' has not changed since 2021-01-13, for 4 nights");
    }

    @Test
    void aNightThatLacksMostOfManySmallTradesIsFound() {
        writeNights(60, (night, name, sound) -> night == 11 && name > 14 ? null : sound.apply(night));

        assertWarned(
                "scenarios 'nights.csv', asOf: 'AsOf', by: 'Trade'", "nights", "the book of 2021-01-19 has only 2");
    }

    @Test
    void tradesThatOpenAndCloseAndBooksUnderFixedScenariosStayQuiet() {
        writeNights(60, (night, name, sound) -> (name + night) % 7 == 0 ? null : sound.apply(night));
        assertThat(warnings("portfolio { scenarios 'nights.csv', asOf: 'AsOf', by: ['Desk', 'Trade'] }"))
                .isEmpty();

        writeNights(3, (night, name, sound) -> sound.apply(0));
        assertThat(warnings("portfolio { scenarios 'nights.csv', asOf: 'AsOf', by: 'Desk' }"))
                .isEmpty();
    }

    /** The P&L of so many days after the first of 140 nights. Vol's is zero from a day on, and its vectors end with a night. */
    private String storedNights(int days, int zeroFrom, int lastNightOfVol) {
        double[][] moves = normal(1, 200, 3);
        StringBuilder csv = new StringBuilder("AsOf,Desk,PnL\n");
        for (int night = 0; night < 140; night++) {
            for (int desk = night > lastNightOfVol ? 1 : 0; desk < 3; desk++) {
                int column = desk;
                csv.append(DAYS.get(night) + "," + DESKS.get(desk) + ","
                        + IntStream.range(night, night + 40)
                                .mapToObj(row -> Phrases.plain(moves[row][column]))
                                .collect(Collectors.joining(";"))
                        + "\n");
            }
        }
        Run.write(folder.resolve("nights.csv"), csv.toString());
        double[][] pnl = normal(2, days, 3);
        IntStream.range(zeroFrom, days).forEach(row -> pnl[row][0] = 0);
        write("pnl.csv", DESKS, DAYS.subList(1, DAYS.size()), pnl);
        return "scenarios 'nights.csv', asOf: 'AsOf'; pnl 'pnl.csv'";
    }

    @Test
    void theProfitOfADeskMayStopOnlyWithItsVectors() {
        assertWarned(storedNights(139, 138, 139), "dead", "'Vol' is zero, or repeats the row before, on the last row");
        assertThat(warnings("portfolio { " + storedNights(139, 130, 129) + " }"))
                .isEmpty();
        assertWarned(storedNights(139, 0, 139), "dead", "'Vol' is zero on every row");
    }

    @Test
    void profitMayShrinkOnlyWithItsVectors() {
        String block = storedNights(139, 139, 139);
        double[][] pnl = normal(2, 139, 3);
        IntStream.range(120, 139).forEach(row -> pnl[row][0] /= 1000);
        write("pnl.csv", DESKS, DAYS.subList(1, DAYS.size()), pnl);
        assertWarned(block, "scale", "'Vol' has had a hundredth");

        Path nights = folder.resolve("nights.csv");
        Run.write(
                nights,
                Run.read(nights).lines().map(BrokenNightsTest::withVolWoundDown).collect(Collectors.joining("\n")));
        assertThat(warnings("portfolio { " + block + " }")).isEmpty();
    }

    /** By a tenth each night from the 60th. */
    private static String withVolWoundDown(String line) {
        String[] cells = line.split(",", -1);
        if (!cells[1].equals("Vol")) {
            return line;
        }
        double factor = Math.pow(0.9, Math.max(0, DAYS.indexOf(LocalDate.parse(cells[0])) - 60));
        return cells[0] + ",Vol,"
                + Arrays.stream(cells[2].split(";", -1))
                        .map(value -> Phrases.plain(factor * Double.parseDouble(value)))
                        .collect(Collectors.joining(";"));
    }

    @Test
    void profitThatStopsBeforeTheVectorsIsFoundOnTheThirdNight() {
        assertThat(warnings("portfolio { " + storedNights(137, 137, 139) + " }"))
                .isEmpty();
        String block = storedNights(136, 136, 139);
        assertThat(warnings("portfolio { " + block + " }"))
                .singleElement()
                .asString()
                .contains("pnl.csv ends on " + DAYS.get(136), "the vectors go on to " + DAYS.get(139));
        assertThat(warnings("portfolio { " + block + ", to: '" + DAYS.get(136) + "' }"))
                .isEmpty();
        assertWarned(block + ", to: '" + DAYS.get(150) + "'", "stale", "with to: '" + DAYS.get(136));
    }
}
