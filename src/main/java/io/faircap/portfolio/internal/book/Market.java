package io.faircap.portfolio.internal.book;

import io.faircap.portfolio.Portfolio;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one unit of position in each name earns, for names that a portfolio may not hold. */
public interface Market {
    /** An amount of an instrument, for a constituent; without one, for that of the instrument's own name. */
    record Trade(@Nullable String constituent, String instrument, double amount) {}

    /** A window of the portfolio, with these trades added to its positions. */
    Portfolio add(Portfolio window, Portfolio whole, List<Trade> trades);
}
