package io.faircap.input.internal.source;

import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of warning that no other option settles. {@code accept:} makes a note of them, so that they are still seen. */
public enum WarningKind {
    TOTALS,
    ALTERNATIVES,
    AMOUNTS,
    WEIGHTS,
    CURRENCIES,
    SIDES,
    MATCHED,
    SCALE,
    GAPS,
    ORDER,
    TIMES,
    LAYOUT,
    SPELLING,
    GROUPS,
    STALE,
    INCOME,
    CONTRACTS,
    NIGHTS,
    DEAD,
    OUTLIERS,
    SERIAL,
    TIMING;

    static List<WarningKind> listed(String name, Object value) {
        Keyword<WarningKind> one = Keyword.choice(name, "", values());
        return Given.filled(name, value).stream().map(one::read).toList();
    }

    /** Any of several sources may accept the kind. If none does, the first one's options stand for them all. */
    public ReadOptions decidingAmong(List<ReadOptions> sources) {
        return sources.stream()
                .filter(source -> source.accepted.contains(this))
                .findFirst()
                .orElse(sources.get(0));
    }

    public void tell(String message, ReadOptions options, Notices notices) {
        tell(message, null, options, "", notices);
    }

    public void tell(String message, Notices.Topic topic, ReadOptions options, Notices notices) {
        tell(message, topic, options, "", notices);
    }

    /** For a warning that no source can accept. The options are those of the word {@code currency}. */
    public void tellOfCurrency(String message, ReadOptions options, Notices notices) {
        tell(message, null, options, " on the word currency", notices);
    }

    private void tell(
            String message, Notices.@Nullable Topic topic, ReadOptions options, String place, Notices notices) {
        if (options.accepted.contains(this)) {
            notices.note("Accepted: " + message);
        } else {
            List<WarningKind> all =
                    Stream.concat(options.accepted.stream(), Stream.of(this)).toList();
            notices.warning(
                    Phrases.word(this),
                    topic,
                    message + " If it is right as it is, add accept: " + StudyText.of(all) + place + ".");
        }
    }

    /** Notices whose every warning is of this kind. */
    public Notices under(ReadOptions options, Notices notices) {
        return new Notices() {
            @Override
            public void note(String message) {
                notices.note(message);
            }

            @Override
            public void warning(String message) {
                tell(message, options, notices);
            }
        };
    }
}
