package io.faircap.study.internal.block;

import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.Horizon;
import io.faircap.portfolio.internal.book.Market;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes other positions in the same simulated days, which keeps their law. */
record SimulatedMarket(Portfolio days, Map<String, Double> positions, Horizon horizon) implements Market {
    @Override
    public Portfolio add(Portfolio window, Portfolio whole, Map<String, Double> amounts) {
        Map<String, Double> after = new LinkedHashMap<>();
        for (Map<String, Double> part : List.of(positions, amounts)) {
            part.forEach((name, amount) -> after.merge(days.names().get(days.indexOf(name)), amount, Double::sum));
        }
        return horizon.periodsOf(days.withPositions(after)).last(window.days());
    }
}
