package io.faircap.input.internal.feed;

import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a check of the finished table found.
 *
 * @param name the constituent or group; null for the whole book
 * @param subject the fault and the day on which it began, by which a later run knows it again
 * @param text it follows the name of the source
 */
record FeedFault(WarningKind kind, @Nullable String name, String subject, String text) {
    /** Of one check's faults. */
    private static final int MOST_TOLD = 5;

    /** Any of the sources may accept the kind. */
    static void tell(List<FeedFault> faults, String origin, List<ReadOptions> sources, Notices notices) {
        for (FeedFault fault : faults.subList(0, Math.min(MOST_TOLD, faults.size()))) {
            ReadOptions options = fault.kind.decidingAmong(sources);
            fault.kind.tell(origin + ": " + fault.text, new Notices.Topic(fault.name, fault.subject), options, notices);
        }
        if (faults.size() > MOST_TOLD) {
            notices.note(origin + " has " + Phrases.count(faults.size() - MOST_TOLD, "more such fault") + ".");
        }
    }
}
