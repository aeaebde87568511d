package io.faircap.study.internal.verb;

import io.faircap.Execution;
import io.faircap.estimator.Attribution;
import io.faircap.estimator.Model;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.View;
import io.faircap.report.internal.view.AllocationView;
import io.faircap.study.internal.config.DefaultKeywords;
import io.faircap.study.internal.session.Catalogue;
import io.faircap.study.internal.session.ModelChoice;
import io.faircap.study.internal.session.Session;
import java.util.List;

/** The verb {@code allocate}. */
public final class AllocateVerb extends ModelAnalysis {
    private static final Keyword<Boolean> STAND_ALONE =
            Keyword.of("standAlone", "whether to show stand-alone capital; on for built-in estimators", Given::flag);

    public AllocateVerb() {
        super(
                "allocate",
                "Splits the capital among the constituents",
                "allocate using: 'nonparametric', alpha: 0.05",
                List.of(DefaultKeywords.WINDOW, STAND_ALONE));
    }

    @Override
    ModelChoice inherited(Session session) {
        return ModelChoice.of(session.settings());
    }

    @Override
    View analyse(Session session, Arguments arguments, Portfolio portfolio, Execution execution) {
        Model model = model(session, arguments);
        Attribution attribution = Attribution.of(
                arguments.get(DefaultKeywords.WINDOW).map(portfolio::last).orElse(portfolio), model);
        View view = new AllocationView(
                attribution, arguments.get(STAND_ALONE).orElse(Catalogue.isBuiltIn(model.name(), model.options())));
        session.setLastAllocated(choice(session, arguments));
        return view;
    }
}
