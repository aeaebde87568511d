package io.faircap.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.product.payment.BulletPaymentTrade;
import io.faircap.estimator.Model;
import io.faircap.portfolio.Portfolio;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrataPortfoliosTest {
    /** The mean loss of a payment over the eleven highest rates, which are this book's tail. */
    private static double tailLoss(double amount, int years) {
        return IntStream.rangeClosed(90, 100)
                .mapToDouble(
                        points -> amount * Math.exp(-StrataBook.RATE * years) * (1 - Math.exp(-points / 1e4 * years)))
                .average()
                .orElseThrow();
    }

    private static Portfolio withThirdIn(Currency currency) {
        List<BulletPaymentTrade> trades =
                List.of(StrataBook.TRADES.get(0), StrataBook.TRADES.get(1), StrataBook.payment(currency, 1e6, 2));
        return StrataPortfolios.of(StrataBook.NAMES, StrataBook.price(trades, false), StrataBook.price(trades, true));
    }

    @Test
    void allocatesTheShortfallOfTradesUnderShiftedCurves() {
        Portfolio book = StrataPortfolios.of(StrataBook.NAMES, StrataBook.base(), StrataBook.scenarios());
        assertThat(book.days()).isEqualTo(201);
        assertThat(Model.of("nonparametric", 0.05).allocate(book).toArray())
                .containsExactly(new double[] {tailLoss(1e6, 1), tailLoss(2e6, 10), tailLoss(-1.5e6, 5)}, within(1e-6));
    }

    @Test
    void refusesFailedTradesMixedCurrenciesAndSwappedResults() {
        assertThatThrownBy(() -> withThirdIn(Currency.GBP))
                .hasMessageContaining("could not price 1 trade")
                .hasMessageContaining("'Funding'");
        assertThatThrownBy(() -> withThirdIn(Currency.EUR))
                .hasMessageContaining("'Short' is in USD and 'Funding' is in EUR");
        assertThatThrownBy(() -> StrataPortfolios.of(StrataBook.NAMES, StrataBook.scenarios(), StrataBook.base()))
                .hasMessageContaining("base results come first");
    }
}
