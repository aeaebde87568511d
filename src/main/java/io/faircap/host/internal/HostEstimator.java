package io.faircap.host.internal;

import io.faircap.FaircapException;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Estimator;
import io.faircap.estimator.Window;
import java.util.HashSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A function of the host's as an estimator. Its days run in order. */
final class HostEstimator implements Estimator {
    private final Supplier<String> naming;
    private final Function<Window, Question.Answer> host;
    private @Nullable String name;

    /** The name is settled late, since it must differ from those of the plugins, which are slow to load. */
    HostEstimator(Supplier<String> naming, Function<Window, Question.Answer> host) {
        this.naming = naming;
        this.host = host;
    }

    @Override
    public synchronized String name() {
        if (name == null) {
            name = naming.get();
        }
        return name;
    }

    /** For a message that says where a function cannot stand. */
    @Override
    public String toString() {
        return "a function";
    }

    @Override
    public Allocation allocate(Window window) {
        Question.Answer answer = host.apply(window);
        if (new HashSet<>(answer.names()).size() < answer.names().size()) {
            throw new FaircapException("It gave capital twice for one name.");
        }
        Allocation allocation = Allocation.of(
                answer.names().isEmpty() ? window.names() : answer.names(),
                answer.numbers().stream().mapToDouble(Double::doubleValue).toArray());
        return answer.valueAtRisk().isEmpty()
                ? allocation
                : allocation.withValueAtRisk(answer.valueAtRisk().getAsDouble());
    }
}
