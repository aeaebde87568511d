package io.faircap.report.internal.statement;

import io.faircap.portfolio.Group;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.Fields;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A constituent or a group of one portfolio.
 *
 * @param names its own, and those of all that is in it
 * @param columns of its constituents
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody writes to it.
record Member(String name, Set<String> names, int[] columns) {
    /** Empty where the portfolio has no such name. */
    static Optional<Member> of(Portfolio portfolio, String name) {
        Map<String, Group> groups = portfolio.groups().stream().collect(Collectors.toMap(Group::name, group -> group));
        Set<String> names = new HashSet<>();
        for (List<String> level = List.of(name); !level.isEmpty(); ) {
            level = level.stream()
                    .filter(names::add)
                    .flatMap(each -> Stream.ofNullable(groups.get(each)))
                    .flatMap(group -> group.members().stream())
                    .toList();
        }
        List<String> all = portfolio.names();
        int[] columns = IntStream.range(0, all.size())
                .filter(column -> names.contains(all.get(column)))
                .toArray();
        return columns.length == 0 ? Optional.empty() : Optional.of(new Member(name, names, columns));
    }

    static Stream<String> allNames(Portfolio portfolio) {
        return Stream.concat(portfolio.groups().stream().map(Group::name), portfolio.names().stream());
    }

    double sum(IntToDoubleFunction ofColumn) {
        return Arrays.stream(columns).mapToDouble(ofColumn).sum();
    }

    /** Its own among a result's rows, with itself first. */
    List<Fields> rows(Fields result, String key) {
        return result.rowsOf(key).stream()
                .filter(row -> names.contains(row.get("name")))
                .sorted(Comparator.comparing(row -> !name.equals(row.get("name"))))
                .toList();
    }
}
