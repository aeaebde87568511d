package io.faircap.input.internal.source;

import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.GappedTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers that a study names, what they are, and how to read them. */
public record Source(Quantity quantity, ReadOptions options, Content content) {
    /** Where the numbers are. */
    public interface Content {
        /** What stands for it in a suggested line. */
        default String written() {
            return "table";
        }
    }

    /** A file or a pipe, and what messages call it: the path as the study wrote it. */
    public record InFile(
            Path path, String shownAs, @Nullable Pipe pipe) implements Content {
        @Override
        public String written() {
            return StudyText.of(shownAs.equals(Pipe.STANDARD_INPUT) ? "-" : shownAs);
        }
    }

    /** A table of numbers. One without gaps is a portfolio too. */
    public record InMemory(GappedTable table, @Nullable Portfolio whole) implements Content {
        public InMemory(Portfolio whole) {
            this(GappedTable.of("the table", whole), whole);
        }
    }

    /** Columns in the study, of text, dates or numbers, which are read as a file's would be. */
    public record InColumns(Map<String, List<?>> columns) implements Content {}

    /** What messages call it. */
    public String shownAs() {
        return content instanceof InFile file ? file.shownAs() : "the table";
    }

    public Source with(ReadOptions other) {
        return new Source(quantity, other, content);
    }

    public Source without(Keyword<?>... keywords) {
        return with(options.without(keywords));
    }

    /** Whether {@code currency:} converts each line. Returns, differences and trades are converted once they are put together. */
    public boolean convertsLines() {
        return quantity != Quantity.RETURNS && !options.hasAbsolute() && !options.trades;
    }
}
