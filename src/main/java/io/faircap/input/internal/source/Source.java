package io.faircap.input.internal.source;

import io.faircap.portfolio.Portfolio;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers that a study names: a file, or a table that is already in memory. */
public sealed interface Source {
    Quantity quantity();

    ReadOptions options();

    /** A file or a pipe, and what messages call it: the path as the study wrote it. */
    record FromFile(
            Quantity quantity,
            ReadOptions options,
            Path path,
            String shownAs,
            @Nullable Pipe pipe) implements Source {
        public FromFile(Quantity quantity, ReadOptions options, Path path, String shownAs) {
            this(quantity, options, path, shownAs, null);
        }
    }

    /** A table whose numbers are still prices, losses or whatever the quantity says. */
    record FromMemory(Quantity quantity, ReadOptions options, Portfolio table) implements Source {}

    /** Columns in the study, of text, dates or numbers, which are read as a file's would be. */
    record FromColumns(Quantity quantity, ReadOptions options, Map<String, List<?>> columns) implements Source {}
}
