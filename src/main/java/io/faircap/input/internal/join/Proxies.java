package io.faircap.input.internal.join;

import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.data.Names;
import java.util.List;
import java.util.stream.Stream;

/** Finds the columns of {@code proxy:}, which may be in any of the sources. */
public final class Proxies {
    private Proxies() {}

    /** The wanted names, and after them their proxies. None stands for all. */
    public static List<String> added(List<Source> sources, List<String> wanted) {
        Stream<String> proxies = sources.stream()
                .flatMap(source -> wanted.stream().flatMap(name -> source.options().proxy.of(name).stream()));
        return Stream.concat(wanted.stream(), proxies).distinct().toList();
    }

    /** Gives each series its proxy. */
    public static void link(Join join, List<String> wanted) {
        if (join.parts.stream().allMatch(part -> part.options.proxy.entries.isEmpty())) {
            return;
        }
        List<Series> all = join.series().toList();
        Names names = Names.of(join.names());
        all.forEach(series -> series.isOnlyProxy = !wanted.isEmpty());
        wanted.forEach(name -> all.get(names.indexOf(name)).isOnlyProxy = false);
        for (Series series : all) {
            series.part
                    .options
                    .proxy
                    .of(series.name())
                    .filter(name -> !series.isOnlyProxy)
                    .ifPresent(name -> series.proxy = checked(series, all.get(names.indexOf(name))));
        }
    }

    private static Series checked(Series series, Series proxy) {
        if (proxy.equals(series)) {
            throw series.part.origin.refusal(0, Origin.quote(series.name()) + " cannot be its own proxy.");
        }
        if (hasReturns(proxy) != hasReturns(series) || !proxy.part.quantity.hasMoves()) {
            throw series.part.origin.refusal(
                    0,
                    Origin.quote(proxy.name()) + " cannot stand in for " + Origin.quote(series.name())
                            + ": both must give returns, or both the differences of change: 'absolute'.");
        }
        return proxy;
    }

    private static boolean hasReturns(Series series) {
        return series.hasReturnsOfPrices || series.part.quantity == Quantity.RETURNS;
    }
}
