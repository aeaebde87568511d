package io.faircap.input.internal.feed;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import io.faircap.internal.Phrases;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Sound feeds to break, and the warnings that they then get. */
abstract class WithFeeds {
    static final List<String> DESKS = List.of("Vol", "Rates", "FX");
    static final List<LocalDate> DAYS = Stream.iterate(
                    LocalDate.of(2021, 1, 4), day -> day.plusDays(day.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1))
            .limit(600)
            .toList();

    @TempDir
    Path folder;

    static double[][] normal(long seed, int rows, int columns) {
        Random random = new Random(seed);
        double[][] table = new double[rows][columns];
        Arrays.stream(table).forEach(row -> Arrays.setAll(row, column -> Math.rint(1e5 * random.nextGaussian()) / 100));
        return table;
    }

    void write(String file, List<String> names, List<LocalDate> days, double[][] rows) {
        Run.write(
                folder.resolve(file),
                "Date," + String.join(",", names)
                        + IntStream.range(0, rows.length)
                                .mapToObj(row -> "\n" + days.get(row)
                                        + Arrays.stream(rows[row])
                                                .mapToObj(value -> "," + Phrases.plain(value))
                                                .collect(Collectors.joining()))
                                .collect(Collectors.joining()));
    }

    List<String> warnings(String study) {
        return Run.study(folder, study)
                .succeeded()
                .err()
                .lines()
                .filter(line -> line.startsWith("warning: "))
                .toList();
    }

    /** One warning, which its own advice to accept it settles. */
    void assertWarned(String block, String kind, String... words) {
        assertThat(warnings("portfolio { " + block + " }; portfolio { " + block + ", accept: '" + kind + "' }"))
                .singleElement()
                .asString()
                .contains(words)
                .contains("accept: '" + kind + "'");
    }
}
