package io.faircap.study.internal.block;

import io.faircap.FaircapException;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.Horizon;
import io.faircap.portfolio.internal.book.Market;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Takes other positions in the same simulated days, which keeps their law. */
record SimulatedMarket(Portfolio days, Map<String, Double> positions, Horizon horizon) implements Market {
    @Override
    public Portfolio add(Portfolio window, Portfolio whole, List<Trade> trades) {
        if (trades.stream().anyMatch(trade -> trade.constituent() != null)) {
            throw new FaircapException("A simulated portfolio has no holders. Give adding: amounts by name.");
        }
        Map<String, Double> after = new LinkedHashMap<>();
        Stream.concat(
                        positions.entrySet().stream().map(held -> new Trade(null, held.getKey(), held.getValue())),
                        trades.stream())
                .forEach(trade ->
                        after.merge(days.names().get(days.indexOf(trade.instrument())), trade.amount(), Double::sum));
        return horizon.periodsOf(days.withPositions(after)).last(window.days());
    }
}
