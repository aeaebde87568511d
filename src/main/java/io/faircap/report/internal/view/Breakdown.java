package io.faircap.report.internal.view;

import static java.util.Objects.requireNonNull;

import io.faircap.estimator.Attribution;
import io.faircap.portfolio.Group;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Fills a table with a result's constituents and groups. Few of them, or groups that overlap, come as two lists. A large
 * hierarchy comes as a tree of as many levels as there is room for, and a page holds further ones for its reader to open.
 */
final class Breakdown<T> {
    /** The cells of a row, and those of the sums of the rows that are left out. */
    record Lines<T>(BiFunction<T, Table.Role, Object[]> ofRow, Function<Shown<T>, Object[]> ofOthers) {}

    private static final int FEW = 30;
    private static final int MOST_CLOSED_ROWS = 2_000;

    private record Node<T>(T row, List<Node<T>> members) {}

    private final int most;
    private final ToDoubleFunction<T> size;
    private final Shown<T> constituents;
    private final Shown<T> groups;

    /** Empty unless this is a tree. */
    private final List<Node<T>> roots;

    /** The rows stand in the order of the portfolio's names and groups. */
    Breakdown(Portfolio portfolio, List<T> constituents, List<T> groups, int most, ToDoubleFunction<T> size) {
        this.most = most;
        this.size = size;
        this.constituents = new Shown<>(constituents, most, size);
        this.groups = new Shown<>(groups, most, size);
        this.roots = groups.isEmpty() || constituents.size() + groups.size() <= Math.min(most, FEW)
                ? List.of()
                : roots(portfolio, constituents, groups, most);
    }

    static Breakdown<Attribution.Charge> of(Attribution attribution, int most) {
        return new Breakdown<>(
                attribution.window(),
                attribution.constituents(),
                attribution.groups(),
                most,
                Attribution.Charge::capital);
    }

    private static <T> List<Node<T>> roots(Portfolio portfolio, List<T> constituents, List<T> groups, int most) {
        Map<String, Node<T>> nodes = new LinkedHashMap<>();
        for (int at = 0; at < groups.size(); at++) {
            nodes.put(portfolio.groups().get(at).name(), new Node<>(groups.get(at), new ArrayList<>()));
        }
        for (int at = 0; at < constituents.size(); at++) {
            nodes.put(portfolio.names().get(at), new Node<>(constituents.get(at), List.of()));
        }
        Map<String, Node<T>> orphans = new LinkedHashMap<>(nodes);
        for (Group group : portfolio.groups()) {
            for (String member : group.members()) {
                Node<T> node = orphans.remove(member);
                if (node == null) {
                    return List.of();
                }
                requireNonNull(nodes.get(group.name())).members().add(node);
            }
        }
        // A few groups beside many loose constituents are no hierarchy, and would be lost among them.
        long loose = orphans.values().stream()
                .filter(node -> node.members().isEmpty())
                .count();
        return loose > 0 && orphans.size() > most ? List.of() : List.copyOf(orphans.values());
    }

    /** The largest constituents, whose size sets the table's digits. */
    Shown<T> constituents() {
        return constituents;
    }

    /** The rows that the lengths of bars are measured against. */
    List<T> leading() {
        return roots.isEmpty()
                ? constituents.rows()
                : Stream.concat(constituents.rows().stream(), groups.rows().stream())
                        .toList();
    }

    /** Every row that the table may show. */
    Stream<T> shown() {
        return shownWithin(Math.max(most, MOST_CLOSED_ROWS));
    }

    /** Those that it shows before a reader opens a group. */
    Stream<T> open() {
        return shownWithin(most);
    }

    private Stream<T> shownWithin(int room) {
        return roots.isEmpty()
                ? Stream.concat(constituents.rows().stream(), groups.rows().stream())
                : within(roots, levelsWithin(room));
    }

    private Stream<T> within(List<Node<T>> siblings, int levels) {
        return levels == 0
                ? Stream.empty()
                : shown(siblings).stream()
                        .flatMap(node -> Stream.concat(Stream.of(node.row()), within(node.members(), levels - 1)));
    }

    boolean isTree() {
        return !roots.isEmpty();
    }

    void fill(Table table, Lines<T> lines) {
        if (roots.isEmpty()) {
            constituents
                    .rows()
                    .forEach(row -> table.row(Table.Role.ITEM, lines.ofRow().apply(row, Table.Role.ITEM)));
            if (constituents.folded()) {
                table.row(Table.Role.ITEM, lines.ofOthers().apply(constituents));
            }
            groups.rows()
                    .forEach(row -> table.row(Table.Role.GROUP, lines.ofRow().apply(row, Table.Role.GROUP)));
        } else {
            branches(table, lines, roots, 0, levelsWithin(most), levelsWithin(Math.max(most, MOST_CLOSED_ROWS)));
        }
    }

    /** Says what is left out. */
    void noteOn(Table table) {
        if (roots.isEmpty()) {
            constituents.noteOn(table, "constituent");
            groups.noteOn(table, "group");
        } else if (levelsWithin(most) < levelsWithin(Integer.MAX_VALUE) || constituents.folded()) {
            table.note(
                    "These are the top layers of the hierarchy. For the rest, open a group (in a report), add show: 'all' (in a terminal), or export the results.");
        }
    }

    /** At least one. */
    private int levelsWithin(int room) {
        int levels = 0;
        long rows = 0;
        for (List<List<Node<T>>> level = List.of(roots); !level.isEmpty(); levels++) {
            rows += level.stream()
                    .mapToLong(siblings -> Math.min(siblings.size(), most + 1L))
                    .sum();
            if (rows > room) {
                break;
            }
            level = level.stream()
                    .flatMap(siblings -> shown(siblings).stream())
                    .map(Node::members)
                    .filter(members -> !members.isEmpty())
                    .toList();
        }
        return Math.max(1, levels);
    }

    private Shown<T> rowsOf(List<Node<T>> siblings) {
        return new Shown<>(siblings.stream().map(Node::row).toList(), most, size);
    }

    private List<Node<T>> shown(List<Node<T>> siblings) {
        return Arrays.stream(rowsOf(siblings).indexes()).mapToObj(siblings::get).toList();
    }

    private void branches(Table table, Lines<T> lines, List<Node<T>> siblings, int depth, int open, int levels) {
        for (Node<T> node : shown(siblings)) {
            Table.Role role = node.members().isEmpty() ? Table.Role.ITEM : Table.Role.GROUP;
            table.branch(role, depth, depth >= open, () -> lines.ofRow().apply(node.row(), role));
            if (role == Table.Role.GROUP && depth + 1 < levels) {
                branches(table, lines, node.members(), depth + 1, open, levels);
            }
        }
        if (siblings.size() > most) {
            table.branch(
                    Table.Role.ITEM,
                    depth,
                    depth >= open,
                    () -> lines.ofOthers().apply(rowsOf(siblings)));
        }
    }
}
