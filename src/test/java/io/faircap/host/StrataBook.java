package io.faircap.host;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.currency.CurrencyAmount;
import com.opengamma.strata.basics.date.AdjustableDate;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.calc.CalculationRules;
import com.opengamma.strata.calc.CalculationRunner;
import com.opengamma.strata.calc.Column;
import com.opengamma.strata.calc.Results;
import com.opengamma.strata.data.scenario.ImmutableScenarioMarketData;
import com.opengamma.strata.data.scenario.ScenarioMarketData;
import com.opengamma.strata.market.curve.ConstantCurve;
import com.opengamma.strata.market.curve.Curve;
import com.opengamma.strata.market.curve.CurveId;
import com.opengamma.strata.market.curve.Curves;
import com.opengamma.strata.measure.Measures;
import com.opengamma.strata.measure.StandardComponents;
import com.opengamma.strata.measure.rate.RatesMarketDataLookup;
import com.opengamma.strata.product.TradeInfo;
import com.opengamma.strata.product.common.PayReceive;
import com.opengamma.strata.product.payment.BulletPayment;
import com.opengamma.strata.product.payment.BulletPaymentTrade;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Three payments, priced by Strata on a flat curve that is shifted from −100 to +100 basis points. */
public final class StrataBook {
    static final double RATE = 0.03;
    static final List<String> NAMES = List.of("Short", "Long", "Funding");
    static final List<BulletPaymentTrade> TRADES =
            List.of(payment(Currency.USD, 1e6, 1), payment(Currency.USD, 2e6, 10), payment(Currency.USD, -1.5e6, 5));

    private static final LocalDate TODAY = LocalDate.of(2024, 1, 2);
    private static final CurveId CURVE = CurveId.of("Group", "Discount");

    private StrataBook() {}

    static BulletPaymentTrade payment(Currency currency, double amount, int years) {
        return BulletPaymentTrade.of(
                TradeInfo.empty(),
                BulletPayment.builder()
                        .payReceive(PayReceive.ofSignedAmount(amount))
                        .value(CurrencyAmount.of(currency, Math.abs(amount)))
                        .date(AdjustableDate.of(LocalDate.of(2024, 1, 2).plusDays(365L * years)))
                        .build());
    }

    public static Results base() {
        return price(TRADES, false);
    }

    public static Results scenarios() {
        return price(TRADES, true);
    }

    /** There are curves for dollars and euros only. */
    static Results price(List<BulletPaymentTrade> trades, boolean shifted) {
        List<Curve> curves = IntStream.rangeClosed(shifted ? -100 : 0, shifted ? 100 : 0)
                .<Curve>mapToObj(points ->
                        ConstantCurve.of(Curves.zeroRates("Discount", DayCounts.ACT_365F), RATE + points / 1e4))
                .toList();
        ScenarioMarketData market = ImmutableScenarioMarketData.builder(TODAY)
                .addScenarioValue(CURVE, curves)
                .build();
        CalculationRules rules = CalculationRules.of(
                StandardComponents.calculationFunctions(),
                RatesMarketDataLookup.of(Map.of(Currency.USD, CURVE, Currency.EUR, CURVE), Map.of()));
        List<Column> columns = List.of(Column.of(Measures.PV01_CALIBRATED_SUM), Column.of(Measures.PRESENT_VALUE));
        try (CalculationRunner runner = CalculationRunner.ofMultiThreaded()) {
            return shifted
                    ? runner.calculateMultiScenario(rules, trades, columns, market, ReferenceData.minimal())
                    : runner.calculate(rules, trades, columns, market.scenario(0), ReferenceData.minimal());
        }
    }
}
