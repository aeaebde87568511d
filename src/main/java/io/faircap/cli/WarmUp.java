package io.faircap.cli;

import io.faircap.dsl.internal.Console;
import io.faircap.dsl.internal.Session;
import io.faircap.dsl.internal.config.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs a tiny study out of sight, so that Groovy and the engine are loaded by the time that the user has typed. */
final class WarmUp {
    private static final String STUDY =
            "portfolio < simulate 'normal', days: 400, covariance: [[1, 0], [0, 1]] >; allocate using: 'nonparametric'; backtest window: 250";

    private WarmUp() {}

    static void start() {
        Thread thread = new Thread(
                () -> new Conversation(
                                new Session(
                                        Settings.load(Optional.empty(), Optional.empty(), List.of()),
                                        Map.of(),
                                        Console.silent(),
                                        true),
                                false)
                        .answer(STUDY),
                "faircap-warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
