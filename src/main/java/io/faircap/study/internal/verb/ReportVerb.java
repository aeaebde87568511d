package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.report.internal.export.Foreword;
import io.faircap.report.internal.export.Report;
import io.faircap.report.internal.run.RunRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verb {@code report}. */
public final class ReportVerb extends Output {
    private static final Keyword<String> TITLE = Keyword.of("title", "the report's heading", Given::text);

    private static final Keyword<String> INTRO =
            Keyword.of("intro", "your own words under the heading, such as a recommendation", Given::text);

    public ReportVerb() {
        super(
                "report",
                "Writes the results so far as a page with charts",
                "report 'study.html', title: 'Equity desk'",
                List.of(TITLE, INTRO, OwnTables.KEYWORD),
                "faircap-report.html");
    }

    @Override
    BiConsumer<Path, RunRecord> writer(Arguments arguments, Optional<Recipient> recipient) {
        UnaryOperator<String> filled = text -> recipient
                .map(member -> text.replace(PLACEHOLDER, member.name()))
                .orElse(text);
        Foreword foreword = new Foreword(
                filled.apply(arguments
                        .get(TITLE)
                        .orElse(recipient.isPresent() ? "Statement for " + PLACEHOLDER : Foreword.USUAL_TITLE)),
                filled.apply(arguments.get(INTRO).orElse("")),
                arguments.get(OwnTables.KEYWORD).orElse(List.of()));
        recipient
                .filter(member -> Stream.of(TITLE, INTRO, OwnTables.KEYWORD).anyMatch(arguments::has))
                .ifPresent(member -> member.statements()
                        .otherNamedIn(foreword.texts().collect(Collectors.joining("\n")), member.name())
                        .ifPresent(other -> {
                            throw new FaircapException("The statement for '" + member.name() + "' would name '" + other
                                    + "' in your title:, intro: or tables:. Leave that out, or write " + PLACEHOLDER
                                    + " for the member's own name.");
                        }));
        return (path, run) -> Report.write(path, foreword, run);
    }
}
