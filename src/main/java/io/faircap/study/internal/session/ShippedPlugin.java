package io.faircap.study.internal.session;

import io.faircap.FaircapException;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Estimator;
import io.faircap.estimator.Option;
import io.faircap.estimator.Window;
import io.faircap.internal.Lazily;
import io.faircap.study.internal.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One of the installation's scripts, which is only compiled once it is used. Compiling them all takes longer than most studies. */
final class ShippedPlugin implements Estimator {
    private static final Pattern DEFINITION = Pattern.compile("(?m)^\\h*estimator\\b[\\s(]*(?:'([^']*)')?");

    private final String name;
    private final Supplier<Estimator> compiled;

    private ShippedPlugin(String name, Supplier<Estimator> compiled) {
        this.name = name;
        this.compiled = compiled;
    }

    /** Empty unless the file defines just the estimator that it is named after. */
    static Optional<Plugins.Entry> of(Path file, String label, Language language) {
        String text;
        try {
            text = SourceText.read(file, label).text();
        } catch (FaircapException unreadable) {
            return Optional.empty();
        }
        List<MatchResult> found = DEFINITION.matcher(text).results().toList();
        if (found.size() != 1 || !file.endsWith(found.get(0).group(1) + ".groovy")) {
            return Optional.empty();
        }
        String name = found.get(0).group(1);
        Supplier<Estimator> compiled = Lazily.value(() -> language.plugin(file, label).stream()
                .filter(estimator -> estimator.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new FaircapException(
                        "The estimator '" + name + "' cannot be used, since " + label + " is broken.")));
        long line = text.substring(0, found.get(0).start()).lines().count() + 1;
        return Optional.of(new Plugins.Entry(new ShippedPlugin(name, compiled), label + ":" + line, true));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String about() {
        return compiled.get().about();
    }

    @Override
    public List<Option> options() {
        return compiled.get().options();
    }

    @Override
    public boolean threadSafe() {
        return compiled.get().threadSafe();
    }

    @Override
    public Allocation allocate(Window window) {
        return compiled.get().allocate(window);
    }
}
