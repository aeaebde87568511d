package io.faircap.backtest;

import io.faircap.portfolio.Portfolio;

/** The unit in which a backtest weighs its days against each other. */
public enum Scale {
    /** As they are. In a book that grows, the worst days are then just the latest. */
    MONEY,

    /** Each day is divided by its total capital, so a deviation is a share of the capital. */
    CAPITAL;

    /** Capital where the book changes, and else money. */
    public static Scale usualFor(Portfolio portfolio) {
        return portfolio.changes() ? CAPITAL : MONEY;
    }
}
