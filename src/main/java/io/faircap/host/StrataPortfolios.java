package io.faircap.host;

import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.currency.CurrencyAmount;
import com.opengamma.strata.basics.currency.MultiCurrencyAmount;
import com.opengamma.strata.calc.Results;
import com.opengamma.strata.collect.result.Result;
import com.opengamma.strata.data.scenario.ScenarioArray;
import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Portfolio;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes portfolios from OpenGamma Strata's calculation results. Strata itself must be on the class path. */
public final class StrataPortfolios {
    private StrataPortfolios() {}

    /**
     * One constituent per trade and one row per scenario: the trade's present value in the scenario, less its base value.
     * A failed trade is an error, and so is more than one currency.
     *
     * @param names of the trades, in the order of the results' rows
     * @param base from {@code CalculationRunner.calculate}, with one present value column
     * @param scenarios from {@code CalculationRunner.calculateMultiScenario}, for the same trades
     */
    public static Portfolio of(List<String> names, Results base, Results scenarios) {
        List<List<CurrencyAmount>> baseValues = presentValues(names, base, "base");
        List<List<CurrencyAmount>> scenarioValues = presentValues(names, scenarios, "scenario");
        checkOneCurrency(names, baseValues, scenarioValues);
        double[][] rows = new double[names.isEmpty() ? 0 : scenarioValues.get(0).size()][names.size()];
        for (int trade = 0; trade < names.size(); trade++) {
            if (baseValues.get(trade).size() != 1 || scenarioValues.get(trade).size() != rows.length) {
                throw new FaircapException("The trade '" + names.get(trade) + "' has "
                        + Phrases.count(baseValues.get(trade).size(), "base value") + " and "
                        + Phrases.count(scenarioValues.get(trade).size(), "scenario") + ", but needs 1 and "
                        + Phrases.grouped(rows.length) + ". The base results come first.");
            }
            for (int row = 0; row < rows.length; row++) {
                rows[row][trade] = scenarioValues.get(trade).get(row).getAmount()
                        - baseValues.get(trade).get(0).getAmount();
            }
        }
        return Portfolio.of(names, rows);
    }

    private static List<List<CurrencyAmount>> presentValues(List<String> names, Results results, String kind) {
        if (results.getRowCount() != names.size()) {
            throw new FaircapException("There are " + Phrases.count(names.size(), "name") + ", but the " + kind
                    + " results have " + Phrases.count(results.getRowCount(), "trade") + ".");
        }
        int[] columns = IntStream.range(0, results.getColumnCount())
                .filter(column ->
                        results.getColumns().get(column).getMeasure().getName().equals("PresentValue"))
                .toArray();
        if (columns.length != 1) {
            throw new FaircapException("The " + kind + " results need one column of Measures.PRESENT_VALUE, but have "
                    + columns.length + ".");
        }
        List<List<CurrencyAmount>> values = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (int trade = 0; trade < names.size(); trade++) {
            String name = names.get(trade);
            Result<?> result = results.get(trade, columns[0]);
            if (result.isFailure()) {
                failures.add("'" + name + "' (" + result.getFailure().getMessage() + ")");
            } else {
                Stream<?> amounts = result.getValue() instanceof ScenarioArray<?> array
                        ? array.stream()
                        : Stream.of(result.getValue());
                values.add(amounts.map(amount -> single(name, amount)).toList());
            }
        }
        if (!failures.isEmpty()) {
            throw new FaircapException("Strata could not price " + Phrases.count(failures.size(), "trade") + " in the "
                    + kind + " results: " + Phrases.list(failures) + ".");
        }
        return values;
    }

    private static CurrencyAmount single(String trade, Object value) {
        if (value instanceof CurrencyAmount amount) {
            return amount;
        }
        if (value instanceof MultiCurrencyAmount several && several.size() == 1) {
            return several.getAmounts().first();
        }
        throw mixed("'" + trade + "' is worth " + value);
    }

    private static void checkOneCurrency(
            List<String> names, List<List<CurrencyAmount>> base, List<List<CurrencyAmount>> scenarios) {
        Map<Currency, String> firstTradeIn = new LinkedHashMap<>();
        for (int trade = 0; trade < names.size(); trade++) {
            String name = names.get(trade);
            Stream.concat(base.get(trade).stream(), scenarios.get(trade).stream())
                    .forEach(amount -> firstTradeIn.putIfAbsent(amount.getCurrency(), name));
        }
        if (firstTradeIn.size() > 1) {
            throw mixed(Phrases.list(firstTradeIn.entrySet().stream()
                    .map(entry -> "'" + entry.getValue() + "' is in " + entry.getKey())
                    .toList()));
        }
    }

    private static FaircapException mixed(String detail) {
        return new FaircapException("The present values must all be in one currency, but " + detail
                + ". Give the calculation a reporting currency.");
    }
}
