package io.faircap.estimator;

import io.faircap.estimator.internal.builtin.BuiltIn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A built-in estimator behind the public contract. */
record ShippedEstimator(BuiltIn builtIn) implements Estimator {
    @Override
    public String name() {
        return builtIn.name;
    }

    @Override
    public String about() {
        return builtIn.about;
    }

    @Override
    public List<Option> options() {
        List<Option> options = new ArrayList<>();
        for (BuiltIn.Tunable option : builtIn.options) {
            options.add(new Option(option.name(), option.byDefault(), option.about(), option.choices()));
        }
        return List.copyOf(options);
    }

    @Override
    public boolean threadSafe() {
        return true;
    }

    @Override
    public Allocation allocate(Window window) {
        Map<String, Object> own = new HashMap<>(window.options());
        own.keySet().retainAll(options().stream().map(Option::name).toList());
        return window.allocate(name(), own);
    }
}
