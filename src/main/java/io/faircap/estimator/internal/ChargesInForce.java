package io.faircap.estimator.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The memory of a single allocation, which was given from outside. The estimators that the model calls see it too. */
public final class ChargesInForce extends Memory {
    private final Charges given;
    private final List<ChargesInForce> all;
    private double[] answer = {};

    public ChargesInForce(Charges given) {
        this(given, new ArrayList<>());
    }

    private ChargesInForce(Charges given, List<ChargesInForce> all) {
        this.given = given;
        this.all = all;
    }

    @Override
    public Optional<Charges> recall() {
        all.add(this);
        return Optional.of(given);
    }

    @Override
    public void keep(Charges charges) {
        answer = charges.capital();
    }

    @Override
    public Memory of(Object call) {
        return new ChargesInForce(given, all);
    }

    /** Once the model has answered with this capital. */
    public Optional<String> warning(double[] capital) {
        return all.stream().allMatch(reader -> reader.equals(this) || Arrays.equals(reader.answer, capital))
                ? Optional.empty()
                : Optional.of(
                        "previous: holds the charges of the whole model, but an estimator within it took them for its own."
                                + " Read w.previous in the outermost one.");
    }
}
