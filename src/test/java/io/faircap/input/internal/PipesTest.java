package io.faircap.input.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class PipesTest extends WithFiles {
    private static final String TEXT = "A,B\n1.5,-2\n";
    /** From sha256sum. */
    private static final String HASH = "e1b9169f90fc062ef2a3143fb9d431cdaffc45a700e2ae104440e0d2eef9fa53";

    private final Workspace workspace = new Workspace();

    private Loaded load(String written, Limits limits) {
        return Loaded.ofSources(List.of(new Source(Quantity.PNL, ReadOptions.NONE, workspace.file(written))), limits);
    }

    @Test
    void standardInputIsReadOnceAndHashed() {
        assertThat(Loaded.refusal(() -> load("-", Limits.STANDARD))).contains("standard input");
        workspace.offerStandardInput(new ByteArrayInputStream(TEXT.getBytes(UTF_8)));
        assertThat(load("-", Limits.STANDARD).quietTable()).isEqualTo("A,B; 1.5 -2");
        assertThat(load("-", Limits.STANDARD).note()).contains("1 row", "read once");
        assertThat(workspace.inputs()).extracting(UsedFile::sha256).containsExactly(HASH);
    }

    @Test
    void theCommandLineLeavesStandardInputToTheDataButThePromptDoesNot() {
        assertThat(Run.piped(TEXT, "eval", "portfolio '-'").succeeded().err()).contains("Read standard input: 1 row");
        assertThat(Run.piped("portfolio '-'\n" + TEXT).err()).contains("only faircap run and faircap eval");
    }

    @Test
    void theRestOfAPipeIsNeverTakenForTheWhole() {
        workspace.offerStandardInput(
                new ByteArrayInputStream("1.5\n".repeat(20_000).getBytes(UTF_8)));
        assertThat(Loaded.refusal(() -> load("-", new Limits(100, 100, 100, 100))))
                .contains("limits.fileBytes");
        assertThat(Loaded.refusal(() -> load("-", Limits.STANDARD))).contains("read in part");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNamedPipe() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        CompletableFuture<Request> writer = CompletableFuture.supplyAsync(() -> file("pipe", TEXT.getBytes(UTF_8)));
        assertThat(load(pipe.toString(), Limits.STANDARD).quietTable()).isEqualTo("A,B; 1.5 -2");
        writer.join();
        assertThat(workspace.inputs()).extracting(UsedFile::sha256).containsExactly(HASH);
    }
}
