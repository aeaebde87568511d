package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.View;
import io.faircap.report.internal.run.RunRecord;
import io.faircap.study.internal.session.GivenPortfolio;
import io.faircap.study.internal.session.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A verb that writes the results so far to a file, and returns its path. */
abstract class Output extends Verb {
    private static final Keyword<Portfolio> PORTFOLIO =
            GivenPortfolio.keyword("write only the results on this portfolio");

    private final String usualFile;

    Output(String name, String about, String example, Keyword<?> own, String usualFile) {
        super(name, about, example, List.of(own, PORTFOLIO));
        this.usualFile = usualFile;
    }

    abstract void write(Path path, Arguments arguments, RunRecord run);

    @Override
    public final Optional<Keyword<?>> subject() {
        return aPath();
    }

    @Override
    final String act(Session session, List<?> raw) {
        Arguments arguments = Arguments.of(this, raw, 1);
        List<View> results = arguments.get(PORTFOLIO).map(session::resultsOn).orElseGet(session::results);
        if (results.isEmpty()) {
            throw new FaircapException(
                    "There is nothing to " + name() + " yet. Put it after allocate, backtest or another verb.");
        }
        Path path = session.workspace()
                .output(
                        arguments.values().isEmpty()
                                ? usualFile
                                : Given.path(
                                        "The file of " + name(),
                                        arguments.values().get(0)));
        if (session.outputs().allows(path, session.console())) {
            RunRecord run = session.record(results);
            run.requireSameStudy();
            write(path, arguments, run);
            session.console().note("Wrote " + path.normalize() + ".");
        }
        return path.toString();
    }
}
