package io.faircap.study.internal;

import io.faircap.internal.Phrases;
import io.faircap.study.internal.block.BlockVocabulary;
import io.faircap.study.internal.session.Word;
import io.faircap.study.internal.verb.AllocateVerb;
import io.faircap.study.internal.verb.AuditVerb;
import io.faircap.study.internal.verb.BacktestVerb;
import io.faircap.study.internal.verb.CompareVerb;
import io.faircap.study.internal.verb.ConvergenceVerb;
import io.faircap.study.internal.verb.DescribeVerb;
import io.faircap.study.internal.verb.EsFunction;
import io.faircap.study.internal.verb.EstimatorVerb;
import io.faircap.study.internal.verb.ExportVerb;
import io.faircap.study.internal.verb.PortfolioVerb;
import io.faircap.study.internal.verb.ReportVerb;
import io.faircap.study.internal.verb.Verb;
import io.faircap.study.internal.verb.WeightedVarFunction;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every word of the language. */
public final class Vocabulary {
    public static final List<Verb> VERBS = List.of(
            new PortfolioVerb(),
            new DescribeVerb(),
            new AllocateVerb(),
            new BacktestVerb(),
            new CompareVerb(),
            new AuditVerb(),
            new ConvergenceVerb(),
            new EstimatorVerb(),
            new ReportVerb(),
            new ExportVerb(),
            new EsFunction(),
            new WeightedVarFunction());

    /** The verbs, and then the words of the portfolio block. */
    public static final List<Word> WORDS =
            Stream.<Word>concat(VERBS.stream(), BlockVocabulary.WORDS.stream()).toList();

    private Vocabulary() {}

    public static Optional<Word> find(@Nullable String name) {
        return WORDS.stream().filter(word -> word.name().equals(name)).findFirst();
    }

    public static Optional<Verb> verb(@Nullable String name) {
        return find(name).filter(Verb.class::isInstance).map(Verb.class::cast);
    }

    public static List<String> verbNames() {
        return VERBS.stream().map(Word::name).toList();
    }

    /** Why this is no verb. */
    public static String unknownVerb(String name) {
        return find(name)
                .map(word -> name + " belongs inside a portfolio block, as in: " + word.example())
                .orElseGet(() -> Phrases.unknown("verb", name, verbNames()));
    }
}
