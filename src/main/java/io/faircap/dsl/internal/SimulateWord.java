package io.faircap.dsl.internal;

import io.faircap.FaircapException;
import io.faircap.dsl.internal.config.Yaml;
import io.faircap.input.internal.SourceKeywords;
import io.faircap.input.internal.Workspace;
import io.faircap.internal.data.Names;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Law;
import io.faircap.portfolio.Portfolio;
import io.faircap.simulation.Simulation;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The word {@code simulate}. What the study writes overrides what its model file says. */
final class SimulateWord {
    private static final int DEFAULT_DAYS = 1_000;
    private static final double DEFAULT_DEGREES = 5;
    private static final List<Keyword<?>> MODEL_KEYS = List.of(SourceKeywords.NAMES, Params.MEAN, Params.COVARIANCE);

    private final Arguments arguments;
    private final Map<String, Yaml> model;

    private SimulateWord(Arguments arguments, Workspace workspace) {
        this.arguments = arguments;
        this.model = arguments
                .get(Params.MODEL)
                .map(written -> Yaml.read(workspace.input(written), written)
                        .entries(MODEL_KEYS.stream().map(Keyword::name).toList()))
                .orElse(Map.of());
    }

    static Portfolio draw(Arguments arguments, Session session) {
        String kind = Given.choice(
                "The law to simulate",
                arguments.values().isEmpty() ? "normal" : arguments.values().get(0),
                List.of("normal", "student-t"));
        SimulateWord word = new SimulateWord(arguments, session.workspace());
        Law law = word.law(kind);
        List<String> names = word.get(SourceKeywords.NAMES).orElseGet(() -> Names.numbered(law.dimension()));
        int days = arguments.get(Params.SIMULATED_DAYS).orElse(DEFAULT_DAYS);
        long seed = session.seed(Word.SIMULATE, arguments);
        return session.withProgress(Word.SIMULATE, execution -> Simulation.draw(law, names, days, seed, execution));
    }

    private Law law(String kind) {
        double[][] covariance = get(Params.COVARIANCE)
                .orElseThrow(
                        () -> new FaircapException(
                                "simulate needs a covariance, such as covariance: [[4, 1], [1, 9]], or a file that has one: model: 'model.yaml'."));
        double[] mean = get(Params.MEAN).orElse(new double[covariance.length]);
        if (kind.equals("normal")) {
            arguments.refuse(List.of(Params.DF), "is for simulate 'student-t'");
            return Law.normal(mean, covariance);
        }
        return Law.studentT(arguments.get(Params.DF).orElse(DEFAULT_DEGREES), mean, covariance);
    }

    private <T> Optional<T> get(Keyword<T> param) {
        return arguments
                .get(param)
                .or(() -> Optional.ofNullable(model.get(param.name())).map(node -> node.as(param::read)));
    }
}
