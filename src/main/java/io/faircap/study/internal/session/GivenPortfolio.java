package io.faircap.study.internal.session;

import io.faircap.FaircapException;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.Fields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A portfolio as a study passes it: what {@code portfolio} returned, or the engine's own value. */
public final class GivenPortfolio {
    private GivenPortfolio() {}

    public static Optional<Portfolio> of(@Nullable Object value) {
        if (value instanceof Fields fields && fields.isFromVerb() && "portfolio".equals(fields.get("kind"))) {
            return Optional.of(fields.unwrap(Portfolio.class));
        }
        return value instanceof Portfolio portfolio ? Optional.of(portfolio) : Optional.empty();
    }

    public static Keyword<Portfolio> keyword(String about) {
        return Keyword.of(
                "portfolio",
                about,
                (name, value) ->
                        of(value).orElseThrow(() -> Given.wrong(name, "what portfolio { ... } returned", value)));
    }

    /** One beside the verb's own. Defining it has made it the last portfolio, which is easy to forget. */
    public static Optional<Portfolio> other(Keyword<?> keyword, Object value, Portfolio subject) {
        if (of(value).filter(subject::equals).isPresent()) {
            throw new FaircapException(
                    keyword.name()
                            + ": is the last portfolio defined, so it is also the one that the verb works on. Define it before the book, or name the book with portfolio:.");
        }
        return of(value);
    }
}
