package io.faircap.study.internal.verb;

import io.faircap.estimator.Model;
import io.faircap.estimator.Option;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Keyword;
import io.faircap.study.internal.session.Catalogue;
import io.faircap.study.internal.session.ModelChoice;
import io.faircap.study.internal.session.Session;
import java.util.List;
import java.util.Map;

/** An analysis that runs one estimator, whose options stand beside the verb's own. */
abstract class ModelAnalysis extends Analysis {
    ModelAnalysis(String name, String about, String example, List<Keyword<?>> own) {
        super(
                name,
                about,
                example,
                Keyword.join(Keyword.join(List.of(ModelChoice.USING), own), ModelChoice.OF_MEASURES));
    }

    /** What holds where the call is silent. */
    ModelChoice inherited(Session session) {
        return session.lastAllocated();
    }

    @Override
    public final boolean takesOtherOptions() {
        return true;
    }

    /** A user's estimator keeps its options, even where a verb has since been given one of the same name. */
    @Override
    final Arguments read(Session session, List<?> raw) {
        Arguments arguments = super.read(session, raw);
        ModelChoice choice =
                arguments.get(ModelChoice.USING).map(inherited(session)::using).orElse(inherited(session));
        return arguments.yielding(optionNames(session.catalogue().bare(choice)));
    }

    final ModelChoice choice(Session session, Arguments arguments) {
        return inherited(session).changedBy(arguments);
    }

    final Model model(Session session, Arguments arguments) {
        ModelChoice choice = choice(session, arguments);
        Model bare = session.catalogue().bare(choice);
        // The base of filtered decides which further options it takes.
        Object base = choice.options().get("base");
        if (base != null && bare.options().containsKey("base")) {
            bare = bare.withOptions(Map.of("base", base));
        }
        for (String name : arguments.others().keySet()) {
            Catalogue.explainMisplaced(name, bare);
        }
        arguments.refuseOthersThan(optionNames(bare));
        return bare.withOptions(choice.options());
    }

    private static List<String> optionNames(Model model) {
        return model.acceptedOptions().stream().map(Option::name).toList();
    }
}
