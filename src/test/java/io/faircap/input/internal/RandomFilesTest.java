package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.faircap.FaircapException;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.portfolio.Portfolio;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RandomFilesTest extends WithFiles {
    private static final List<String> NAMES = List.of("Rates", "Zürich", "FX, spot", "Credit; HY", "A|B", "S&P 500");

    private record Written(List<String> names, List<LocalDate> days, Dialect dialect, Portfolio table) {
        byte[] bytes() {
            return dialect.write(table, days);
        }
    }

    private static Written written(Random random) {
        List<String> names = NAMES.subList(0, 1 + random.nextInt(NAMES.size()));
        // Twenty days always include one past the twelfth, which settles the order of day and month.
        double[][] values = new double[20 + random.nextInt(120)][names.size()];
        double size = Math.pow(10, 2 + random.nextInt(7));
        for (double[] row : values) {
            Arrays.setAll(row, column -> Math.round(random.nextGaussian() * size) / 100.0);
        }
        LocalDate first = LocalDate.of(1995, 1, 1).plusDays(random.nextInt(11_000));
        List<LocalDate> days = random.nextInt(4) == 0
                ? List.of()
                : first.datesUntil(first.plusDays(values.length)).toList();
        return new Written(names, days, new Dialect(random), Portfolio.of(names, values));
    }

    @Test
    void everyDialectReadsBackEqual() {
        for (int seed = 0; seed < 400; seed++) {
            Written written = written(new Random(seed));
            Request request = file("seed-" + seed + ".csv", written.bytes());
            Loaded loaded = request.load();
            Portfolio read = loaded.portfolio();
            assertThat(loaded.warnings()).isEmpty();
            assertThat(read.names()).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(written.names());
            for (String name : written.names()) {
                assertThat(read.column(name))
                        .as("seed %d", seed)
                        .containsExactly(written.table().column(name));
            }
            assertThat(read.timeline().isDated())
                    .as("seed %d", seed)
                    .isEqualTo(!written.days().isEmpty());
            for (int row = 0; row < written.days().size(); row++) {
                assertThat(read.timeline().label(row))
                        .as("seed %d", seed)
                        .isEqualTo(written.days().get(row).toString());
            }
        }
    }

    @Test
    void damageGivesATableOrARefusalThatNamesTheFile() {
        int refused = 0;
        for (int seed = 0; seed < 800; seed++) {
            Random random = new Random(seed);
            Request request = file("damaged.csv", damaged(written(random).bytes(), random))
                    .as(pick(random, Quantity.values()))
                    .missing(pick(random, ReadOptions.Missing.values()));
            Throwable thrown = catchThrowable(request::load);
            if (thrown != null) {
                assertThat(thrown)
                        .as("seed %d", seed)
                        .isInstanceOf(FaircapException.class)
                        .hasMessageContaining("damaged.csv");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(400);
    }

    private static <T> T pick(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Cuts the file, and overwrites some bytes, more often near the top where the table's shape is decided. */
    private static byte[] damaged(byte[] whole, Random random) {
        byte[] bytes = Arrays.copyOf(whole, 1 + random.nextInt(random.nextBoolean() ? 120 : whole.length));
        String harmful = ",;\"\n\r-.(%e0 ";
        for (int hits = random.nextInt(6); hits > 0; hits--) {
            int at = random.nextInt(1 + random.nextInt(bytes.length));
            bytes[at] = (byte)
                    (random.nextInt(5) == 0 ? random.nextInt(256) : harmful.charAt(random.nextInt(harmful.length())));
        }
        return bytes;
    }
}
