package io.faircap.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Independent random streams, one for each use and chunk of a seed, so that no draw depends on the thread count. */
public enum RandomStreams {
    SIMULATION(1),
    AUDIT(2),
    BOOTSTRAP(3),
    TAIL_MASS(4);

    private final long key;

    RandomStreams(long key) {
        this.key = key;
    }

    public UniformRandomProvider stream(long seed, int chunk) {
        SplitMix64 mixer =
                new SplitMix64(new SplitMix64(seed).nextLong() ^ new SplitMix64(key << 32 | chunk).nextLong());
        return new L64X128Mix(mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong());
    }
}
