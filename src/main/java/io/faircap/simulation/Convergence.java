package io.faircap.simulation;

import io.faircap.Execution;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.Estimate;
import io.faircap.backtest.Fairness;
import io.faircap.backtest.Levels;
import io.faircap.backtest.Scale;
import io.faircap.estimator.Model;
import io.faircap.internal.Checks;
import io.faircap.portfolio.Portfolio;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** How Gⁱ, Wⁱ and Υ settle as a backtest lengthens. Every window is tested on the same days. */
public final class Convergence {
    /** The backtest of the first so many of the days, with one window. */
    public record Point(
            int window,
            int days,
            Estimate deviation,
            double upsilon,
            List<Fairness> constituents,
            List<Fairness> groups) {}

    private final Model model;
    private final Scale scale;
    private final List<Point> points;
    private final List<String> warnings;

    private Convergence(Model model, Scale scale, List<Point> points, List<String> warnings) {
        this.model = model;
        this.scale = scale;
        this.points = points;
        this.warnings = warnings;
    }

    /** The longest of the lengths sets the days: the portfolio's last so many. The seed is the bootstrap's. */
    public static Convergence of(
            Portfolio portfolio,
            Model model,
            List<Integer> windows,
            List<Integer> lengths,
            Levels levels,
            long seed,
            Execution execution) {
        return of(portfolio, model, windows, lengths, Scale.usualFor(portfolio), levels, seed, execution);
    }

    public static Convergence of(
            Portfolio portfolio,
            Model model,
            List<Integer> windows,
            List<Integer> lengths,
            Scale scale,
            Levels levels,
            long seed,
            Execution execution) {
        Checks.atLeast(1, windows.size(), "The number of windows");
        Checks.atLeast(1, lengths.size(), "The number of lengths");
        List<Point> points = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (int window : new LinkedHashSet<>(windows)) {
            DailyCapital daily = DailyCapital.roll(portfolio, model, window, Collections.max(lengths), execution);
            for (int days : new TreeSet<>(lengths)) {
                Backtest backtest = Backtest.of(daily.first(days), scale, levels, seed, execution);
                points.add(new Point(
                        window,
                        days,
                        backtest.deviation(),
                        backtest.upsilon(),
                        backtest.constituents(),
                        backtest.groups()));
                warnings.addAll(backtest.warnings());
            }
        }
        return new Convergence(model, scale, List.copyOf(points), List.copyOf(warnings));
    }

    /** 100, 200, 500, 1,000, … and at last the longest; at most ten of them. */
    public static List<Integer> lengthsUpTo(int longest) {
        List<Integer> lengths = new ArrayList<>();
        for (long decade = 100; decade < longest; decade *= 10) {
            for (int step : List.of(1, 2, 5)) {
                if (step * decade < longest) {
                    lengths.add((int) (step * decade));
                }
            }
        }
        lengths.add(longest);
        return List.copyOf(lengths.subList(Math.max(0, lengths.size() - 10), lengths.size()));
    }

    public Model model() {
        return model;
    }

    /** The unit of the deviations. */
    public Scale scale() {
        return scale;
    }

    /** Window by window, shortest backtest first. */
    public List<Point> points() {
        return points;
    }

    /** Reasons to doubt the numbers. */
    public List<String> warnings() {
        return warnings;
    }
}
