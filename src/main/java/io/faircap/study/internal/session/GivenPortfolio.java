package io.faircap.study.internal.session;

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
}
