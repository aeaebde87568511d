package io.faircap.input.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.faircap.FaircapException;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.ReadOptions;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class DamagedFilesTest extends WithFiles {
    private static final String WHOLE =
            "date,A,B\n2024-01-02,1.50,-2.25\n2024-01-03,-3.75,4.25\n2024-01-04,5.25,6.75\n";
    private static final String LAST = "2024-01-05,-7.25,18.75";

    @Test
    void aFileCutAnywhereInItsLastRowIsNeverReadInSilence() {
        for (int kept = 1; kept < LAST.length(); kept++) {
            Request cut = file("desk.csv", (WHOLE + LAST.substring(0, kept)).getBytes(UTF_8));
            boolean inLastNumber = kept > LAST.lastIndexOf(',') + 1;
            assertThat(inLastNumber ? cut.load().warning() : cut.refusal()).startsWith("desk.csv, line 5:");
        }
        assertThat(file("desk.csv", (WHOLE + LAST).getBytes(UTF_8)).load().warnings())
                .isEmpty();
    }

    @Test
    void raggedRows() {
        assertThat(csv(WHOLE + "2024-01-05,7 / 2024-01-08,1,2").refusal("A"))
                .contains("line 5", "has 2 cells where the header has 3");
        assertThat(csv(WHOLE + "2024-01-05,7").missing(ReadOptions.Missing.ZERO).refusal())
                .contains("line 5");
        assertThat(csv(WHOLE + "2024-01-05,7")
                        .missing(ReadOptions.Missing.DROP)
                        .load()
                        .portfolio()
                        .days())
                .isEqualTo(3);
        assertThat(csv(WHOLE + "2024-01-05,1,234.5,2").refusal("A")).contains("line 5", "has 4 cells", "comma");
        assertThat(csv("date,A,B / 2024-01-02,1,5,2,5 / 2024-01-03,3,5,4,5").refusal())
                .contains("line 2", "has 5 cells");
        assertThat(csv("A,B / 1.5 / 2.5,3 / 4,5.5").refusal()).contains("line 2", "has 1 cell");
    }

    @Test
    void aControlCharacterIsNotPadding() {
        assertThat(csv(WHOLE + "2024-01-05,\u001b7.25,8").refusal()).contains("line 5", "not a number");
        assertThat(csv(WHOLE + "\u001a").load().note()).doesNotContain("footer");
    }

    @Test
    void strayQuotationMarks() {
        assertThat(csv(WHOLE + "2024-01-05,\"7,8").refusal()).contains("line 5", "quotation mark");
        assertThat(csv("A,note / 1.5,\"x / 2.5,y / 3.5,z\" / 4.5,").refusal()).contains("line 2", "quotation mark");
    }

    @Test
    void aFaultFarDownIsLocated() {
        String rows = "A,B\n" + "1.5,-2\n".repeat(25_000);
        assertThat(csv(rows + "3,x / 4,5").refusal()).contains("line 25002", "'B' holds 'x'");
        assertThat(csv(rows + "3,\"4").refusal()).contains("line 25002", "quotation mark");
        assertThat(csv(rows + "\0\0\0\0").refusal()).contains("line 25002", "binary");
        assertThat(csv(rows + " / Other / C,D / " + rows).load().portfolio().days())
                .isEqualTo(25_000);
    }

    @Test
    void filesOfOtherKinds() {
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        assertThat(file("desk.csv", noise).refusal()).contains("desk.csv, line", "binary");
        assertThat(file("old.xls", "\u00d0\u00cf\u0011\u00e0....".getBytes(ISO_8859_1))
                        .refusal())
                .contains(".xlsx");
        assertThat(csv("<!DOCTYPE html> / <p>404</p>").refusal()).contains("web page");
        assertThat(file("desk.csv", new byte[0]).refusal()).isEqualTo("desk.csv is empty.");
        assertThat(csv("date,A,B").refusal()).contains("line 1", "no rows of numbers");
    }

    @Test
    void archivesThatAreCutShort() throws IOException {
        for (byte[] whole : List.of(Packed.gzip(WHOLE), Packed.zip("desk.csv", WHOLE))) {
            for (int kept = 4; kept < whole.length; kept += 3) {
                assertThat(file("packed", Arrays.copyOf(whole, kept)).refusal()).contains("packed", "cut short");
            }
        }
    }

    @Test
    void aFlippedBitInAnArchiveNeverChangesANumber() throws IOException {
        String table = csv(WHOLE).load().table();
        for (byte[] whole : List.of(Packed.gzip(WHOLE), Packed.zip("desk.csv", WHOLE))) {
            for (int at = 0; at < whole.length; at++) {
                byte[] damaged = whole.clone();
                damaged[at] ^= 4;
                Request request = file("packed", damaged);
                Throwable thrown =
                        catchThrowable(() -> assertThat(request.load().table()).isEqualTo(table));
                assertThat(thrown == null || thrown instanceof FaircapException)
                        .as("byte %d: %s", at, thrown)
                        .isTrue();
            }
        }
    }

    @Test
    void filesThatAreNotThere() {
        csv("prices.csv", WHOLE);
        assertThat(Request.of(folder.resolve("pirces.csv")).refusal())
                .startsWith("There is no file 'pirces.csv'. Did you mean 'prices.csv'?");
        assertThat(Request.of(folder.resolve("none/a.csv")).refusal()).contains("There is no folder");
        assertThat(Request.of(folder).refusal()).contains("is a folder");
    }

    @Test
    void limits() throws IOException {
        assertThat(csv(WHOLE).limits(new Limits(20, 1000, 10, 20)).refusal()).contains("limits.fileBytes");
        assertThat(csv(WHOLE).limits(new Limits(1000, 1000, 2, 20)).refusal()).contains("line 1", "limits.columns");
        assertThat(csv(WHOLE).limits(new Limits(1000, 1000, 3, 9)).refusal()).contains("line 2", "limits.cellLength");
        assertThat(csv(WHOLE)
                        .limits(new Limits(1000, 1000, 3, 10))
                        .load()
                        .portfolio()
                        .days())
                .isEqualTo(3);
        assertThat(csv("A / " + "1".repeat(200_000)).refusal()).contains("line 2", "limits.cellLength");
        assertThat(file("a.gz", Packed.gzip("A\n" + "1\n".repeat(50_000)))
                        .limits(new Limits(1000, 90_000, 3, 9))
                        .refusal())
                .contains("limits.unpackedBytes");
    }

    @Test
    void anInterruptedReadStops() {
        Request request = csv(WHOLE);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(request::load).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
