package io.faircap.report.internal.export;

import io.faircap.report.internal.Table;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What the author puts at the top of a report. All of it is text, and never markup. */
public record Foreword(String title, String intro, List<Table> tables) {
    public static final String USUAL_TITLE = "Risk capital allocation";

    /** An empty line ends a paragraph. */
    List<String> paragraphs() {
        return Arrays.stream(intro.split("\\R\\h*\\R"))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public Stream<String> texts() {
        return Stream.concat(
                Stream.of(title, intro),
                tables.stream()
                        .flatMap(table -> Stream.of(
                                        Stream.of(table.caption()),
                                        table.columns().stream().map(Table.Column::label),
                                        table.rows().stream()
                                                .flatMap(row -> row.cells().stream())
                                                .map(Table.Cell::text))
                                .flatMap(texts -> texts)));
    }
}
