package io.faircap.study.internal.verb;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.internal.Chunks;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.View;
import io.faircap.report.internal.run.RunRecord;
import io.faircap.report.internal.statement.FileNames;
import io.faircap.report.internal.statement.Statements;
import io.faircap.study.internal.session.GivenPortfolio;
import io.faircap.study.internal.session.Session;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A verb that writes results to a file, or to one for each member, and returns the path or the paths. */
public abstract class Output extends Verb {
    static final String PLACEHOLDER = "{name}";

    private static final Keyword<Portfolio> PORTFOLIO =
            GivenPortfolio.keyword("write only the results on this portfolio");
    private static final Keyword<Object> RESULTS =
            Keyword.any("results", "the results to write, in this order, such as [before, after]");
    private static final Keyword<Object> FOR = Keyword.any(
            "for", "a statement for this constituent or group alone; or for 'each', with {name} in the path");

    /** Turns a path as it was written into a file, and says whether that may be written now. */
    public record Destination(Function<String, Path> file, Predicate<Path> isAllowed, Notices notices) {}

    /** Whom a statement is for. */
    record Recipient(String name, Statements statements) {}

    private final String usualFile;

    Output(String name, String about, String example, List<Keyword<?>> own, String usualFile) {
        super(name, about, example, Keyword.join(own, List.of(PORTFOLIO, RESULTS, FOR)));
        this.usualFile = usualFile;
    }

    /** Checks the options, and returns what writes the file. */
    abstract BiConsumer<Path, RunRecord> writer(Arguments arguments, Optional<Recipient> recipient);

    @Override
    public final Optional<Keyword<?>> subject() {
        return aPath();
    }

    @Override
    final Object act(Session session, List<?> raw) {
        Arguments arguments = Arguments.of(this, raw, 1);
        List<View> results = chosen(session, arguments);
        if (results.isEmpty() && !(arguments.has(RESULTS) && this instanceof ReportVerb)) {
            throw new FaircapException(
                    "There is nothing to " + name() + " yet. Put it after allocate, backtest or another verb.");
        }
        String written = arguments.values().isEmpty()
                ? usualFile
                : Given.path("The file of " + name(), arguments.values().get(0));
        RunRecord run = session.record(results);
        if (!arguments.has(FOR)) {
            (arguments.has(RESULTS) ? session.record(session.results()) : run).requireSameStudy();
        }
        return write(
                arguments,
                written,
                run,
                new Destination(
                        session.workspace()::output,
                        path -> session.outputs().allows(path, session.console()),
                        session.console()));
    }

    /** Returns the path, or the list of them. */
    public final Object write(Arguments arguments, String written, RunRecord run, Destination destination) {
        if (arguments.has(FOR)) {
            return writeStatements(arguments, written, run, destination);
        }
        Path path = destination.file().apply(written);
        BiConsumer<Path, RunRecord> writer = writer(arguments, Optional.empty());
        if (destination.isAllowed().test(path)) {
            writer.accept(path, run);
            destination.notices().note("Wrote " + path.normalize() + ".");
        }
        return path.toString();
    }

    private static List<View> chosen(Session session, Arguments arguments) {
        if (!arguments.has(RESULTS)) {
            return arguments.get(PORTFOLIO).map(session::resultsOn).orElseGet(session::results);
        }
        arguments.refuse(List.of(PORTFOLIO), "cannot go with results:, which already says what to write");
        return Given.list(arguments.get(RESULTS).orElseThrow()).stream()
                .map(result -> session.viewOf(result)
                        .orElseThrow(() -> Given.wrong(
                                "Each of results:",
                                "a whole result that a verb returned, such as today after def today = allocate()",
                                result)))
                .toList();
    }

    /** Nothing is written until every statement's path and words have passed. */
    private Object writeStatements(Arguments arguments, String written, RunRecord run, Destination destination) {
        Statements statements = new Statements(run);
        Object asked = arguments.get(FOR).orElseThrow();
        boolean each = asked instanceof CharSequence && asked.toString().equals("each");
        List<String> names = each
                ? statements.topLevel()
                : Given.names("for", asked).stream()
                        .map(statements::named)
                        .distinct()
                        .toList();
        if ((each || names.size() > 1) && !written.contains(PLACEHOLDER)) {
            throw new FaircapException("Each statement needs a file of its own, so the path must hold " + PLACEHOLDER
                    + ", as in 'statements/" + PLACEHOLDER + usualFile.substring(usualFile.lastIndexOf('.')) + "'.");
        }
        // A name's file must not depend on who else is written this time.
        Map<String, String> parts = FileNames.of(Stream.concat(statements.topLevel().stream(), names.stream())
                .distinct()
                .toList());
        Map<Path, Runnable> files = new LinkedHashMap<>();
        for (String name : names) {
            Path path = destination.file().apply(written.replace(PLACEHOLDER, requireNonNull(parts.get(name))));
            BiConsumer<Path, RunRecord> writer = writer(arguments, Optional.of(new Recipient(name, statements)));
            if (files.put(path.normalize(), () -> writer.accept(path, statements.of(name))) != null) {
                throw new FaircapException("'" + written + "' gives several statements one file.");
            }
        }
        List<Path> done = new ArrayList<>();
        files.forEach((path, write) -> {
            Chunks.stopIfInterrupted();
            if (destination.isAllowed().test(path)) {
                write.run();
                done.add(path);
            }
        });
        if (!done.isEmpty()) {
            destination
                    .notices()
                    .note("Wrote "
                            + Phrases.list(done.stream().map(Path::toString).toList()) + "."
                            + (statements.topLevel().size() == 2
                                    ? " With two members, each can tell the other's figures from the total."
                                    : ""));
        }
        if (statements.allocations() > 1) {
            destination
                    .notices()
                    .note("Each statement shows " + Phrases.count(statements.allocations(), "allocation")
                            + ". To send only the one that is billed, name it in results:.");
        }
        List<String> paths = files.keySet().stream().map(Path::toString).toList();
        return each || Given.isList(asked) ? paths : paths.get(0);
    }
}
