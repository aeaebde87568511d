package io.faircap.study.internal.verb;

import static java.util.Objects.requireNonNull;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.Comparison;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.internal.RollAccess;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.run.Testable;
import io.faircap.internal.Access;
import io.faircap.internal.Chunks;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.View;
import io.faircap.report.internal.view.ComparisonView;
import io.faircap.study.internal.session.ModelChoice;
import io.faircap.study.internal.session.Session;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The verb {@code compare}. */
public final class CompareVerb extends Analysis {
    private static final Keyword<List<?>> USING = Keyword.<List<?>>of(
                    "using",
                    "a list of names, closures or maps such as [name: 'ewma', window: 500, grid: [decay: [0.94, 0.97]]] and [name: 'Ours', capital: 'a.csv']",
                    Given::filled)
            .offering(Keyword.Offer.ESTIMATORS);
    private static final List<String> CRITERIA = Arrays.stream(Comparison.Criterion.values())
            .map(ComparisonView::key)
            .toList();
    private static final Keyword<String> RANK_BY =
            Keyword.choice("rankBy", "'absoluteDeviation', 'score' or 'splitScore'", CRITERIA);
    private static final List<String> USUAL_RIVALS = List.of(
            "gaussian-fair", "student-t", "nonparametric", "historical", "nonparametric-adjusted", "ewma", "filtered");

    public CompareVerb() {
        super(
                "compare",
                "Backtests several estimators on the same days, and ranks them",
                "compare using: ['historical', [name: 'ewma', decay: 0.97]], window: 250",
                Keyword.join(
                        Keyword.join(List.of(USING, RANK_BY, Holdout.KEYWORD), BacktestSteps.KEYWORDS),
                        ModelChoice.OF_MEASURES));
    }

    @Override
    public Keyword.Offer entryValues() {
        return Keyword.Offer.ESTIMATORS;
    }

    @Override
    View analyse(Session session, Arguments arguments, Portfolio portfolio, Execution execution) {
        BacktestSteps steps = new BacktestSteps(this, session, arguments, execution);
        ModelChoice measured = session.lastAllocated().measuredBy(arguments);
        String key = arguments.get(RANK_BY).orElse(CRITERIA.get(0));
        Comparison.Criterion criterion = Arrays.stream(Comparison.Criterion.values())
                .filter(each -> ComparisonView.key(each).equals(key))
                .findFirst()
                .orElseThrow();
        List<?> entries = arguments.get(USING).orElse(USUAL_RIVALS);
        Map<Integer, ModelGrid> grids = new HashMap<>();
        for (int at = 0; at < entries.size(); at++) {
            if (!OutsideCapital.isEntry(entries.get(at))) {
                grids.put(at, new ModelGrid(measured.using(entries.get(at)), session.catalogue()));
            }
        }
        double count = entries.size()
                - grids.size()
                + grids.values().stream().mapToDouble(ModelGrid::size).sum();
        if (count > ModelGrid.MOST_MODELS) {
            throw new FaircapException("compare takes at most " + Phrases.count(ModelGrid.MOST_MODELS, "model")
                    + ", and these are " + Phrases.count((long) count, "model") + ". Try a coarser grid first.");
        }
        List<Rival> rivals = new ArrayList<>();
        for (int at = 0; at < entries.size(); at++) {
            ModelGrid grid = grids.get(at);
            if (grid == null) {
                rivals.add(new Rival(
                        null,
                        0,
                        OutsideCapital.readEntry((Map<?, ?>) entries.get(at), portfolio, measured.measure(), session)));
                continue;
            }
            for (ModelGrid.Point point : grid.points()) {
                int window = point.window().orElseGet(() -> steps.window(portfolio));
                if (arguments.has(USING) || canServe(point.model(), portfolio, window, session.console())) {
                    rivals.add(new Rival(point.model(), window, null));
                }
            }
        }
        List<DailyCapital> listed = onCommonDays(rivals, portfolio, arguments, steps, execution);
        int held = arguments
                .get(Holdout.KEYWORD)
                .map(holdout -> holdout.within(listed.get(0).pnl().timeline()))
                .orElse(0);
        List<Backtest> judged = listed.stream()
                .map(daily -> steps.judge(daily.first(daily.days() - held)))
                .toList();
        Comparison ranking = Comparison.of(judged).rankedBy(criterion);
        List<Backtest> onHoldout = held == 0
                ? List.of()
                : IntStream.of(judged.indexOf(ranking.ranked().get(0)), 0)
                        .distinct()
                        .mapToObj(at -> steps.judge(listed.get(at).last(held)))
                        .toList();
        return new ComparisonView(
                ranking, judged, onHoldout, grids.values().stream().anyMatch(ModelGrid::isGrid));
    }

    /** A model with its window, or else capital from elsewhere. */
    private record Rival(
            @Nullable Model model, int window, @Nullable DailyCapital given) {}

    /** In the order of the list. */
    private static List<DailyCapital> onCommonDays(
            List<Rival> rivals, Portfolio portfolio, Arguments arguments, BacktestSteps steps, Execution execution) {
        Map<Integer, List<Model>> byWindow = new TreeMap<>(Comparator.reverseOrder());
        rivals.stream()
                .filter(rival -> rival.model() != null)
                .forEach(rival -> byWindow.computeIfAbsent(rival.window(), first -> new ArrayList<>())
                        .add(rival.model()));
        boolean outside = rivals.stream().anyMatch(rival -> rival.given() != null);
        IdentityHashMap<Model, DailyCapital> rolled = new IdentityHashMap<>();
        byWindow.forEach((window, models) -> {
            // Beside capital from outside, which days are the last is only known once all have said which they have.
            int days = arguments
                    .get(BacktestSteps.DAYS)
                    .filter(given -> !outside)
                    .orElseGet(() -> DailyCapital.daysAfter(portfolio, Collections.max(byWindow.keySet())));
            List<DailyCapital> capital = ((RollAccess<DailyCapital>) Access.to(DailyCapital.class))
                    .roll(portfolio, models, window, days, execution);
            for (int at = 0; at < models.size(); at++) {
                rolled.put(models.get(at), capital.get(at));
            }
        });
        List<DailyCapital> all = rivals.stream()
                .map(rival -> rival.given() != null ? rival.given() : requireNonNull(rolled.get(rival.model())))
                .toList();
        if (!outside) {
            return all;
        }
        DailyCapital common =
                steps.lastDays(all.stream().reduce(DailyCapital::onDaysOf).orElseThrow());
        return all.stream().map(rival -> rival.onDaysOf(common)).toList();
    }

    /** An estimator that nobody asked for by name should not stop the comparison. */
    private static boolean canServe(Model model, Portfolio portfolio, int window, Notices notices) {
        DailyCapital.daysAfter(portfolio, window);
        Testable.requireShortfall(model.measure(), "a backtest");
        try {
            DailyCapital.roll(portfolio, model, window, 1, Chunks.allowed());
            return true;
        } catch (FaircapException unfit) {
            notices.note("Left out " + model + ": " + unfit.getMessage());
            return false;
        }
    }
}
