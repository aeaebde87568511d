package io.faircap.study.internal.verb;

import io.faircap.Execution;
import io.faircap.internal.keyword.Arguments;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.View;
import io.faircap.report.internal.view.AuditView;
import io.faircap.simulation.Audit;
import io.faircap.study.internal.config.DefaultKeywords;
import io.faircap.study.internal.session.Session;
import java.util.List;

/** The verb {@code audit}. */
public final class AuditVerb extends ModelAnalysis {

    public AuditVerb() {
        super(
                "audit",
                "Checks by simulation whether an estimator is fair",
                "audit using: 'gaussian-fair', window: 50, trials: 20000",
                List.of(DefaultKeywords.WINDOW, DefaultKeywords.TRIALS, DefaultKeywords.SEED));
    }

    @Override
    View analyse(Session session, Arguments arguments, Portfolio portfolio, Execution execution) {
        return new AuditView(Audit.of(
                portfolio,
                model(session, arguments),
                arguments.get(DefaultKeywords.WINDOW).orElse(session.settings().window()),
                arguments.get(DefaultKeywords.TRIALS).orElse(session.settings().trials()),
                session.seed(this, arguments),
                execution));
    }
}
