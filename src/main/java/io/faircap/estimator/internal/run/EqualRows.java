package io.faircap.estimator.internal.run;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.builtin.BuiltIn;
import io.faircap.portfolio.Portfolio;

/** The check of whatever treats each row as one day. */
public final class EqualRows {
    private EqualRows() {}

    /** The user is what needs them, as in "a backtest". */
    public static void require(Portfolio portfolio, String user) {
        if (portfolio.probabilities().isPresent()) {
            throw new FaircapException("These rows have probabilities, but " + user
                    + " needs rows that count alike, such as days. " + BuiltIn.whatTakesProbabilities());
        }
    }
}
