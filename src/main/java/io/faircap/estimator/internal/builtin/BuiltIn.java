package io.faircap.estimator.internal.builtin;

import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.internal.Phrases;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An estimator that faircap ships. To add one, extend this class and name it in {@link #all}. */
public abstract class BuiltIn {
    /** An option, with the only words that it takes. Without a default it is absent until it is given. */
    public record Tunable(String name, @Nullable Object byDefault, String about, List<String> choices) {}

    static final Tunable DECAY = option("decay", 0.94, "how much of its weight a day keeps as it ages by one");
    static final Tunable BLEND =
            option("blend", null, "how much of the split follows recent covariances: 'auto', or from 0 to 1");
    static final Tunable BLEND_DECAY =
            option("blendDecay", null, "the decay of those covariances: 0.985 without it, and 1 for rows in no order");

    public final String name;
    public final String about;
    public final List<Tunable> options;

    BuiltIn(String name, String about, Tunable... options) {
        this.name = name;
        this.about = about;
        this.options = List.of(options);
    }

    public static List<BuiltIn> all() {
        return List.of(
                new Mean(),
                new GaussianFair(),
                new GaussianPlugin(),
                new Nonparametric(),
                new NonparametricScaled(),
                new Historical(),
                new NonparametricAdjusted(),
                new StudentT(),
                new CornishFisher(),
                new Ewma(),
                new Filtered(),
                new TrueAllocation());
    }

    /** The end of a refusal of rows that have probabilities. */
    public static String whatTakesProbabilities() {
        return "Probabilities work in describe, and in allocate with "
                + Phrases.list(all().stream()
                        .filter(BuiltIn::takesProbabilities)
                        .map(estimator -> estimator.name)
                        .toList())
                + ", as in: allocate using: 'historical'";
    }

    static Tunable option(String name, @Nullable Object byDefault, String about, String... choices) {
        return new Tunable(name, byDefault, about, List.of(choices));
    }

    /** Whether the rule honours {@link Setup#chances}. If not, it is never given any. */
    public boolean takesProbabilities() {
        return false;
    }

    /** Whether it also honours those of importance sampling, which need not add up to 1. */
    public boolean takesLikelihood() {
        return false;
    }

    /** Whether the rule can allocate plain value-at-risk. If not, it is never asked to. */
    public boolean takesValueAtRisk() {
        return false;
    }

    /** The end of a refusal of value-at-risk. */
    public static String whatTakesValueAtRisk() {
        return "Value-at-risk works in allocate, explain and whatIf with "
                + Phrases.list(all().stream()
                        .filter(BuiltIn::takesValueAtRisk)
                        .map(estimator -> estimator.name)
                        .toList())
                + ", as in: allocate using: 'historical', measure: valueAtRisk(0.005)";
    }

    /** The estimator that this one builds on, whose options it also takes. */
    public Optional<String> base(Map<String, Object> options) {
        return Optional.empty();
    }

    /** A fresh rule, for one thread. */
    public abstract Rule rule(Setup setup);
}
