package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.faircap.FaircapException;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Portfolio;
import java.util.ArrayList;
import java.util.List;

/** What the loader gave and said. */
record Loaded(Portfolio portfolio, List<String> notes, List<String> warnings) {
    static Loaded of(List<Request> requests, Limits limits, String... wanted) {
        return ofSources(requests.stream().map(Request::source).toList(), limits, wanted);
    }

    static Loaded ofSources(List<Source> sources, Limits limits, String... wanted) {
        List<String> notes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Notices notices = new Notices() {
            @Override
            public void note(String message) {
                notes.add(message);
            }

            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        };

        return new Loaded(Loader.load(sources, List.of(wanted), limits, notices), notes, warnings);
    }

    static Loaded joining(Request... requests) {
        return of(List.of(requests), Limits.STANDARD);
    }

    static String refusal(Runnable load) {
        Throwable thrown = catchThrowable(load::run);
        assertThat(thrown).isInstanceOf(FaircapException.class);
        assertThat(thrown.getMessage()).doesNotContain("Exception", "java.");
        return thrown.getMessage();
    }

    /** The whole table in one line: "A,B; 2024-01-02 1.5 -2; …", without labels where it has no dates. */
    String table() {
        StringBuilder text = new StringBuilder(String.join(",", portfolio.names()));
        for (int row = 0; row < portfolio.days(); row++) {
            text.append(
                    portfolio.timeline().isDated() ? "; " + portfolio.timeline().label(row) : ";");
            for (int column = 0; column < portfolio.names().size(); column++) {
                text.append(' ').append(Phrases.plain(portfolio.value(row, column)));
            }
        }
        return text.toString();
    }

    /** The same, for a file that gives no reason for doubt. */
    String quietTable() {
        assertThat(warnings).isEmpty();
        return table();
    }

    String note() {
        assertThat(notes).hasSize(1);
        return notes.get(0);
    }

    String warning() {
        assertThat(warnings).hasSize(1);
        return warnings.get(0);
    }
}
