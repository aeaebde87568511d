package io.faircap.portfolio.internal.book;

import io.faircap.portfolio.Portfolio;
import java.util.Map;

/** What one unit of position in each name earns, for names that a portfolio may not hold. */
public interface Market {
    /** A window of the portfolio, with these amounts added to its positions. */
    Portfolio add(Portfolio window, Portfolio whole, Map<String, Double> amounts);
}
