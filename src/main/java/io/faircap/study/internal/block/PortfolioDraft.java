package io.faircap.study.internal.block;

import io.faircap.FaircapException;
import io.faircap.input.internal.HierarchyFile;
import io.faircap.input.internal.Loader;
import io.faircap.input.internal.source.Source;
import io.faircap.portfolio.Group;
import io.faircap.portfolio.Portfolio;
import io.faircap.study.internal.session.Session;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers what the words of a portfolio block say, and builds the portfolio when the block ends. */
public final class PortfolioDraft {
    private enum Step {
        DATA,
        POSITIONS,
        GROUPS
    }

    private final Session session;
    private final List<Source> sources = new ArrayList<>();
    private final List<Source.FromFile> hierarchies = new ArrayList<>();
    private final Map<String, Double> positions = new LinkedHashMap<>();
    private final Map<String, List<String>> groups = new LinkedHashMap<>();

    /** Where each step's first word stood, since its faults only show later. */
    private final Map<Step, StackTraceElement[]> sites = new EnumMap<>(Step.class);

    private @Nullable Portfolio simulated;

    public PortfolioDraft(Session session) {
        this.session = session;
    }

    Session session() {
        return session;
    }

    public boolean isEmpty() {
        return sites.isEmpty();
    }

    void addSource(Source source) {
        refuseMixing(simulated != null);
        noteSite(Step.DATA);
        sources.add(source);
    }

    void setSimulated(Supplier<Portfolio> draw) {
        refuseMixing(sites.containsKey(Step.DATA));
        noteSite(Step.DATA);
        simulated = draw.get();
    }

    private static void refuseMixing(boolean mixed) {
        if (mixed) {
            throw new FaircapException("A simulated portfolio can have no other source.");
        }
    }

    Map<String, Double> positions() {
        noteSite(Step.POSITIONS);
        return positions;
    }

    Map<String, List<String>> groups() {
        noteSite(Step.GROUPS);
        return groups;
    }

    void addHierarchy(Source.FromFile file) {
        noteSite(Step.GROUPS);
        hierarchies.add(file);
    }

    private void noteSite(Step step) {
        sites.putIfAbsent(step, new Throwable().getStackTrace());
    }

    public Portfolio finish() {
        if (!sites.containsKey(Step.DATA)) {
            throw new FaircapException(
                    "The portfolio has no data. Name it with pnl, losses, returns, prices or simulate, as in: portfolio { pnl 'desk.csv' }");
        }
        Portfolio table = simulated != null
                ? simulated
                : at(
                        Step.DATA,
                        () -> Loader.load(
                                sources,
                                List.copyOf(positions.keySet()),
                                session.settings().limits(),
                                session.console()));
        Portfolio held = positions.isEmpty()
                ? table
                : at(Step.POSITIONS, () -> table.withGroups(Map.of()).withPositions(positions));
        return at(Step.GROUPS, () -> held.withGroups(allGroups(table.groups(), held.names())));
    }

    /** Those of the sources, which hold only constituents that have a position; of the files; and of the study. */
    private Map<String, List<String>> allGroups(List<Group> ofSources, List<String> constituents) {
        Map<String, List<String>> all = new LinkedHashMap<>();
        BiConsumer<String, List<String>> define = (name, members) -> {
            if (all.put(name, members) != null) {
                throw new FaircapException(
                        "The group '" + name
                                + "' is defined twice, among by:, the files of groups and the study's own. Keep one, or rename it.");
            }
        };
        ofSources.forEach(group -> define.accept(group.name(), group.members()));
        hierarchies.forEach(file -> HierarchyFile.read(
                        file, constituents, session.settings().limits(), session.console())
                .forEach(define));
        groups.forEach(define);
        return all;
    }

    private Portfolio at(Step step, Supplier<Portfolio> work) {
        try {
            return work.get();
        } catch (FaircapException problem) {
            // The loader is the first to notice a position without a column.
            boolean ofPosition = positions.keySet().stream()
                    .anyMatch(name -> String.valueOf(problem.getMessage()).contains("no column '" + name + "'"));
            Step blamed = step == Step.DATA && ofPosition ? Step.POSITIONS : step;
            // With several sources the message names the file, and the block as a whole takes the blame.
            if (sites.containsKey(blamed) && (blamed != Step.DATA || sources.size() == 1)) {
                FaircapException located = new FaircapException(String.valueOf(problem.getMessage()), problem);
                located.setStackTrace(sites.get(blamed));
                throw located;
            }
            throw problem;
        }
    }
}
