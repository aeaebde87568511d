package io.faircap.estimator.internal.run;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.estimator.internal.Memory;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Runs a backtest's days on several threads, unless an estimator turns out to read the day before. */
final class DayOrder {
    /** No estimator that catches its exceptions can swallow this. */
    private static final class NeedsOrder extends Error {
        private static final long serialVersionUID = 1;
    }

    private DayOrder() {}

    /** The work may be started twice. It takes a memory for each of its models from the supplier. */
    static void run(Execution permitted, BiConsumer<Execution, Supplier<Memory>> work) {
        if (permitted.threads() > 1) {
            AtomicBoolean asked = new AtomicBoolean();
            Memory none = Memory.absent(() -> {
                asked.set(true);
                throw new NeedsOrder();
            });
            try {
                work.accept(permitted, () -> none);
            } catch (NeedsOrder | FaircapException stopped) {
                if (!asked.get()) {
                    throw stopped;
                }
            }
            if (!asked.get()) {
                return;
            }
        }
        work.accept(permitted.withThreads(1), Memory::new);
    }
}
