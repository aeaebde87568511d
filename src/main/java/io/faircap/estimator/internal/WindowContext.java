package io.faircap.estimator.internal;

import io.faircap.portfolio.Timeline;
import java.util.function.Supplier;

/** What a user's estimator may know beside its window's numbers. */
public record WindowContext(Supplier<Timeline> labels, Memory memory) {
    /** For rows that were drawn, and so have no labels. */
    public static WindowContext unlabelled(Memory memory) {
        return new WindowContext(() -> Timeline.ofRowNumbers(new int[0]), memory);
    }
}
